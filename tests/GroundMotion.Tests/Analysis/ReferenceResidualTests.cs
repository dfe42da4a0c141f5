using GroundMotion.Analysis;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Tests;

/// <summary>Residuals against OpenQuake, fits against lme4 and nlme, and scores against gmpe-smtk. An optimiser's results get ten times the tables' tolerance, as they allow.</summary>
public class ReferenceResidualTests
{
    private static readonly Dictionary<
        string,
        (Flatfile Data, ILookup<(string, IntensityMeasure), Csv> Predictions)
    > Sets = [];

    [ConformanceTheory]
    [InlineData("turkey")]
    [InlineData("balkans")]
    [InlineData("california")]
    public void Our_models_give_the_residuals(string set)
    {
        foreach (IGrouping<(string Model, IntensityMeasure Measure), Csv> expected in Set(set).Predictions)
        {
            bool isBssa = expected.Key.Model == "BSSA14-CHTR";
            var options = new FlatfileOptions
            {
                Columns = isBssa ? new Dictionary<string, string> { ["station_id"] = "z1pt0" } : null,
            };
            Residuals actual = Residuals.Compute(
                Gmpes.Get(expected.Key.Model),
                Flatfile.Read(Folder(set + "-records.csv"), options),
                expected.Key.Measure
            );
            actual.Select(row => row.Record.Id).Should().Equal(expected.Select(row => row.Text("id")));
            actual
                .Zip(expected)
                .SelectMany(pair =>
                    new[]
                    {
                        pair.First.Total - pair.Second["residual"],
                        pair.First.Prediction.Sigma - pair.Second["sigma"],
                    }
                )
                .Worst()
                .Should()
                .BeLessThan(isBssa ? 1e-4 : 1e-6);
        }
    }

    [ConformanceFact]
    public void Mixed_effects_match_lme4()
    {
        foreach (Csv row in Table("mixed-effects"))
        {
            Likelihood likelihood = Enum.Parse<Likelihood>(row.Text("method"), ignoreCase: true);
            MixedEffectsFit fit =
                row.Text("effects") == "event"
                    ? Given(row).FitEventEffects(likelihood)
                    : Given(row).FitCrossedEffects(likelihood);
            Match(
                row,
                1e-5,
                ("c", fit.Bias),
                ("se_c", fit.BiasStandardError),
                ("tau", fit.Tau),
                ("phi", fit.Phi),
                ("phi_s2s", fit.PhiS2S),
                ("phi_ss", fit.PhiSS),
                ("loglik", fit.LogLikelihood)
            );
            Match(row, 0.02 * (fit.TauStandardError ?? 1), ("se_tau", fit.TauStandardError));
            Match(row, 0.02 * (fit.PhiStandardError ?? 1), ("se_phi", fit.PhiStandardError));
        }
    }

    [ConformanceFact]
    public void Event_and_station_terms_match_lme4()
    {
        ILookup<string, Csv> stations = Table("station-terms").ToLookup(Case);
        foreach (IGrouping<string, Csv> events in Table("event-terms").GroupBy(Case))
        {
            Residuals residuals = Given(events.First());
            (MixedEffectsFit oneWay, MixedEffectsFit crossed) = (
                residuals.FitEventEffects(),
                residuals.FitCrossedEffects()
            );
            foreach ((Csv row, string id) in events.Select(row => (row, row.Text("event_id"))))
            {
                Match(
                    row,
                    1e-6,
                    ("n", oneWay.EventTerms[id].Count),
                    ("event_mean", residuals.EventMeans[id]),
                    ("event_term_model", residuals.ModelEventTerms[id])
                );
                Match(
                    row,
                    1e-5,
                    ("event_term", oneWay.EventTerms[id].Term),
                    ("event_term_sd", oneWay.EventTerms[id].StandardDeviation),
                    ("event_term_crossed", crossed.EventTerms[id].Term)
                );
            }

            stations[events.Key]
                .Select(row => crossed.StationTerms[row.Text("station_id")].Term - row["station_term"])
                .Worst()
                .Should()
                .BeLessThan(1e-5);
        }

        static string Case(Csv row) => row.Text("set") + row.Text("model") + row.Text("im");
    }

    [ConformanceFact]
    public void Scores_match_gmpe_smtk()
    {
        foreach (Csv row in Table("scores"))
        {
            Residuals r = Given(row);
            Scores s = r.Scores;
            double sqrtKappa = s.Edr.Value / s.MdeNorm;
            Match(
                row,
                1e-6,
                ("n", r.Count),
                ("mean", r.Totals.Mean()),
                ("sd", r.Totals.StandardDeviation()),
                ("mean_event_means", r.EventMeans.Values.Mean()),
                ("sd_event_means", r.EventMeans.Values.StandardDeviation()),
                ("sd_within", r.Select(one => one.Total - r.EventMeans[one.Record.EventId]).StandardDeviation()),
                ("mean_z", s.MeanZ),
                ("median_z", s.MedianZ),
                ("sd_z", s.StandardDeviationZ),
                ("median_lh", s.MedianLh),
                ("llh", s.Llh),
                ("llh_normalised", s.Llh - r.Average(one => Math.Log2(one.Prediction.Sigma))),
                ("sqrt_kappa", sqrtKappa),
                ("mde_norm", s.MdeNorm),
                ("edr", s.Edr),
                (
                    "edr_closed_form",
                    sqrtKappa
                        * r.Select(one => EuclideanDistanceRanking.Mde(one.Total, one.Prediction.Sigma, 1000, 0))
                            .RootMeanSquare()
                )
            );
            Match(row, 2e-4, ("multivariate_nll", s.MultivariateScore));
        }
    }

    [ConformanceFact]
    public void Ozbeys_form_matches_nls_and_nlme()
    {
        foreach (Csv row in Table("ozbey-form"))
        {
            IReadOnlyDictionary<string, double> fit = FittedModel
                .Fit(
                    row.Text("fit") == "mixed-ML" ? ModelForm.OzbeyMixedEffects : ModelForm.OzbeyLeastSquares,
                    Set(row.Text("set")).Data,
                    [row.Measure]
                )
                .Coefficients(row.Measure);
            Match(
                row,
                2e-5,
                ("loglik", fit["loglik"]),
                ("sigma", fit["sigma_log10"]),
                ("tau", fit.TryGetValue("tau_log10", out double tau) ? tau : null),
                ("n", fit["n"])
            );
            Match(row, 4e-5, ("aic", fit["aic"]));
            foreach (string name in "a b c d h e f".Split().Where(name => row.Optional(name) is not null))
            {
                Match(row, name == "h" ? 0.01 : 5e-4, (name, fit[name]));
                Match(row, 1e-3 * fit["se_" + name], ("se_" + name, fit["se_" + name]));
            }
        }
    }

    [ConformanceFact]
    public void Hinge_terms_match_lme4()
    {
        foreach (Csv row in Table("hinge-joint"))
        {
            AdjustmentTerms terms = row.Text("terms")
                .Split('+')
                .Aggregate(AdjustmentTerms.None, (all, term) =>
                    all | (AdjustmentTerms)(1 << "mrvc".IndexOf(term, StringComparison.Ordinal))
                );
            IReadOnlyDictionary<string, double> fit = Adjust(
                row,
                new() { Terms = terms, Likelihood = Enum.Parse<Likelihood>(row.Text("method"), ignoreCase: true) }
            );
            foreach (
                (string theirs, string ours) in new[]
                {
                    ("c", "constant"),
                    ("b_m", "c_mag"),
                    ("b_r", "c_dist"),
                    ("b_v", "c_site"),
                }.Where(pair => row.Optional(pair.Item1) is not null)
            )
            {
                Match(row, 1e-5, (theirs, fit[ours]), ("se_" + theirs, fit["se_" + ours]));
            }

            Match(row, 1e-5, ("tau", fit["tau"]), ("phi", fit["phi"]), ("loglik", fit["loglik"]));
        }

        foreach (Csv row in Table("hinge-stepwise"))
        {
            IReadOnlyDictionary<string, double> fit = Adjust(row, new() { Stepwise = true });
            Match(
                row,
                1e-5,
                ("c_before", fit["bias_before"]),
                ("b_m", fit["c_mag"]),
                ("b_r", fit["c_dist"]),
                ("b_v", fit["c_site"]),
                ("c_after", fit["bias_after"]),
                ("tau_after", fit["tau"]),
                ("phi_after", fit["phi"])
            );
        }

        static IReadOnlyDictionary<string, double> Adjust(Csv row, AdjustOptions options) =>
            FittedModel
                .Adjust(
                    new Tabulated(row),
                    Set(row.Text("set")).Data,
                    [row.Measure],
                    options with
                    {
                        Distance = Input.Rrup,
                        Vs30Hinge = row["vs30_hinge"],
                    }
                )
                .Coefficients(row.Measure);
    }

    private static void Match(Csv row, double tolerance, params (string Column, double? Actual)[] cells)
    {
        foreach ((string column, double? actual) in cells)
        {
            Samples
                .Gap(actual, row.Optional(column))
                .Should()
                .BeLessThan(
                    tolerance,
                    "{0} of {1} is {2}",
                    column,
                    string.Join(' ', row.Columns.Take(5).Select(row.Text)),
                    actual
                );
        }
    }

    private static string Folder(string name) => Repository.Reference("reference/residuals/" + name);

    private static Csv[] Table(string name) =>
        Csv.Read(Folder(name + ".csv")) is [_, ..] rows ? rows : throw new InvalidDataException(name);

    private static Residuals Given(Csv row) =>
        Residuals.Compute(new Tabulated(row), Set(row.Text("set")).Data, row.Measure);

    /// <summary>A record set in which Rx is each record's position, by which <see cref="Tabulated"/> finds it.</summary>
    private static (Flatfile Data, ILookup<(string, IntensityMeasure), Csv> Predictions) Set(string name) =>
        Sets.TryGetValue(name, out var set)
            ? set
            : Sets[name] = (
                Flatfile.Create(
                    Component.GeometricMean,
                    [Pga, Sa(0.2), Sa(1)],
                    Table(name + "-records")
                        .Select(
                            (row, index) =>
                                (
                                    row.Text("event_id"),
                                    row.Text("station_id"),
                                    row.ToScenario() with
                                    {
                                        Rx = index,
                                    },
                                    "PGA SA(0.2) SA(1)".Split().Select(im => row.Optional(im) ?? double.NaN).ToArray()
                                )
                        )
                ),
                Table(name + "-predictions").ToLookup(row => (row.Text("model"), row.Measure))
            );

    /// <summary>A model that gives exactly the rounded residuals and sigmas from which the expected statistics were computed.</summary>
    private sealed class Tabulated : IGmpe
    {
        private readonly Dictionary<double, (Csv Row, double Observed)> _byRx;

        public Tabulated(Csv row)
        {
            Info = new()
            {
                Id = "TABLE",
                Component = Component.GeometricMean,
                Sigmas = Sigmas.TotalTauPhi,
                Measures = [row.Measure],
                RequiredInputs = Input.Rx,
            };
            (Flatfile data, var predictions) = Set(row.Text("set"));
            int column = data.Measures.ToList().IndexOf(row.Measure);
            _byRx = data
                .Records.Where(record => record.Values[column] > 0)
                .Zip(predictions[(row.Text("model"), row.Measure)])
                .ToDictionary(pair => pair.First.Scenario.Rx.Value, pair => (pair.Second, pair.First.Values[column]));
        }

        public ModelInfo Info { get; }

        public Prediction Predict(Scenario scenario, IntensityMeasure measure)
        {
            (Csv row, double observed) = _byRx[scenario.Rx.Value];
            return new(Info, measure, Math.Log(observed) - row["residual"], row["sigma"], row["tau"], row["phi"]);
        }
    }
}
