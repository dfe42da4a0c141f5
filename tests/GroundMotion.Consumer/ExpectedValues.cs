using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace GroundMotion.Consumer
{
    /// <summary>Holds every model and branch to its tables, through each of the three calls.</summary>
    internal sealed class ExpectedValues
    {
        private const double Tolerance = 2e-6;
        private const string Subduction = "subduction";

        // These columns of a table hold a number for a setting of the model.
        private static readonly Dictionary<string, string> Settings = new Dictionary<string, string>
        {
            ["epsilon"] = "sigma_mu_epsilon",
            ["sigma_mu_epsilon"] = "sigma_mu_epsilon",
            ["c3_epsilon"] = "c3_epsilon",
            ["dc1_shift"] = "dc1_shift",
            ["dtheta6"] = "dtheta6",
        };

        private readonly string _folder;

        public ExpectedValues(string folder) => _folder = folder;

        /// <summary>Returns the largest error.</summary>
        public double CheckAllModels()
        {
            var errors = new List<double>();
            foreach (IGmpe model in Gmpes.All)
            {
                string folder = model.Info.TectonicSetting == TectonicSetting.ShallowCrust ? "" : Subduction;
                errors.Add(CheckTable(Path.Combine(_folder, folder, model.Info.Id + ".csv"), ScenariosIn(folder)));
            }

            errors.Add(TablesIn("absent-inputs").Max(path => CheckTable(path, ScenariosWithoutInput(path))));
            errors.Add(TablesIn("extra-inputs").Max(path => CheckTable(path, Read(path))));
            errors.Add(TablesIn(Subduction + "/branches").Max(path => CheckTable(path, ScenariosIn(Subduction))));
            return errors.Max();
        }

        /// <summary>The id of the branch that has the settings of a row.</summary>
        private static string BranchOf(string id, Row row)
        {
            foreach (string column in Settings.Keys.Where(name => Number(row, name).HasValue))
                id += $"@{Settings[column]}={row[column]}";
            return Number(row, "ergodic") == 0 ? id + "@ergodic=no" : id;
        }

        private static Scenario ToScenario(Row row) =>
            new Scenario(
                magnitude: Number(row, "mag"),
                rake: Number(row, "rake"),
                dip: Number(row, "dip"),
                ztor: Number(row, "ztor"),
                width: Number(row, "width"),
                hypocenterDepth: Number(row, "hypo_depth"),
                isAftershock: Number(row, "aftershock") == 1,
                rrup: Number(row, "rrup"),
                rjb: Number(row, "rjb"),
                rx: Number(row, "rx"),
                repi: Number(row, "repi"),
                rhypo: Number(row, "rhypo"),
                vs30: Number(row, "vs30"),
                isVs30Measured: Number(row, "vs30measured") == 1,
                z1p0Meters: Number(row, "z1pt0"),
                z2p5Km: Number(row, "z2pt5"),
                ry0: Number(row, "ry0"),
                cRjb: Number(row, "crjb"),
                region: (int?)Number(row, "region"),
                isBackarc: Number(row, "backarc") == 1,
                xvf: Number(row, "xvf")
            );

        private static double? Number(Row row, string column)
        {
            if (!row.TryGetValue(column, out string cell) || cell.Length == 0)
                return null;

            return double.Parse(cell, CultureInfo.InvariantCulture);
        }

        /// <summary>The largest error of one prediction; NaN if only it or the table has some number.</summary>
        private static double Error(Prediction actual, Row expected, ModelInfo model)
        {
            // The table of a normally distributed ratio holds the ratio itself.
            bool isRatio = expected.ContainsKey("ratio");
            double median = isRatio
                ? Gap(actual.Median, Number(expected, "ratio"))
                : Gap(actual.LnMedian, Number(expected, "ln_median"));
            double sigma = Gap(model.Sigmas == Sigmas.None ? (double?)null : actual.Sigma, Number(expected, "sigma"));
            double tau = Gap(actual.Tau, Number(expected, "tau"));
            double phi = Gap(actual.Phi, Number(expected, "phi"));
            return Math.Max(Math.Max(median, sigma), Math.Max(tau, phi));
        }

        private static double Gap(double? actual, double? expected) =>
            actual is null && expected is null ? 0 : Math.Abs(actual - expected ?? double.NaN);

        /// <summary>Checks a table whose name starts with a model's id, a branch at a time.</summary>
        private static double CheckTable(string path, List<Row> scenarioRows)
        {
            string id = Path.GetFileName(path).Split('.')[0];
            IEnumerable<IGrouping<string, Row>> branches = Read(path).GroupBy(row => BranchOf(id, row));
            return branches.Max(branch => Check(Gmpes.Get(branch.Key), branch, scenarioRows));
        }

        private static double Check(IGmpe model, IEnumerable<Row> table, List<Row> scenarioRows)
        {
            List<Scenario> scenarios = scenarioRows.ConvertAll(ToScenario);
            List<IntensityMeasure> measures = model.Info.Measures.ToList();
            Predictor predictor = model.Prepare(measures);
            var single = new PredictionTable(measures.Count, 1);
            var batch = new PredictionTable(measures.Count, scenarios.Count);
            predictor.Predict(ScenarioBatch.From(scenarios), batch);

            var errors = new List<double>();
            foreach (Row expected in table)
            {
                int scenario = scenarioRows.FindIndex(row => row["id"] == expected["id"]);
                int measure = measures.IndexOf(IntensityMeasure.Parse(expected["im"]));
                predictor.Predict(scenarios[scenario], single);
                Prediction direct = model.Predict(scenarios[scenario], measures[measure]);
                foreach (Prediction actual in new[] { direct, single[measure, 0], batch[measure, scenario] })
                {
                    double error = Error(actual, expected, model.Info);
                    if (!(error < Tolerance))
                    {
                        string place = $"scenario {expected["id"]}, {expected["im"]}";
                        throw new InvalidDataException($"{model} is off by {error} in {place}.");
                    }

                    errors.Add(error);
                }
            }

            return errors.Max();
        }

        private static List<Row> Read(string path)
        {
            string[] lines = File.ReadAllLines(path);
            string[] header = lines[0].Split(',');
            var rows = new List<Row>();
            foreach (string line in lines.Skip(1))
            {
                string[] cells = line.Split(',');
                rows.Add(Enumerable.Range(0, header.Length).ToDictionary(i => header[i], i => cells[i]));
            }

            return rows;
        }

        private string[] TablesIn(string folder) => Directory.GetFiles(Path.Combine(_folder, folder), "*.csv");

        private List<Row> ScenariosIn(string folder) => Read(Path.Combine(_folder, folder, "scenarios.csv"));

        /// <summary>The scenarios for a table such as BSSA14.no-rake.csv.</summary>
        private List<Row> ScenariosWithoutInput(string path)
        {
            string absent = Path.GetFileName(path).Split('.')[1].Substring("no-".Length);
            List<Row> rows = ScenariosIn("");
            foreach (Row row in rows)
                row.Remove(absent);
            return rows;
        }
    }
}
