using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace GroundMotion.Consumer
{
    /// <summary>Holds every model to its table, through each of the three calls.</summary>
    internal sealed class ExpectedValues
    {
        private const double Tolerance = 2e-6;

        private readonly string _folder;

        public ExpectedValues(string folder) => _folder = folder;

        /// <summary>Returns the largest error.</summary>
        public double CheckAllModels() => Gmpes.All.Max(model => Check(model));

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
                z2p5Km: Number(row, "z2pt5")
            );

        private static double? Number(Row row, string column)
        {
            if (!row.TryGetValue(column, out string cell) || cell.Length == 0)
                return null;

            return double.Parse(cell, CultureInfo.InvariantCulture);
        }

        /// <summary>The largest error of one prediction; NaN if it has a number that the table lacks, or lacks one.</summary>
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

        private double Check(IGmpe model)
        {
            List<Row> scenarioRows = Read("scenarios.csv");
            List<Scenario> scenarios = scenarioRows.ConvertAll(ToScenario);
            List<IntensityMeasure> measures = model.Info.Measures.ToList();
            Predictor predictor = model.Prepare(measures);
            var single = new PredictionTable(measures.Count, 1);
            var batch = new PredictionTable(measures.Count, scenarios.Count);
            predictor.Predict(ScenarioBatch.From(scenarios), batch);

            var errors = new List<double>();
            foreach (Row expected in Read(model.Info.Id + ".csv"))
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

        private List<Row> Read(string file)
        {
            string[] lines = File.ReadAllLines(Path.Combine(_folder, file));
            string[] header = lines[0].Split(',');
            var rows = new List<Row>();
            foreach (string line in lines.Skip(1))
            {
                string[] cells = line.Split(',');
                rows.Add(Enumerable.Range(0, header.Length).ToDictionary(i => header[i], i => cells[i]));
            }

            return rows;
        }
    }
}
