using GroundMotion.Analysis;
using MathNet.Numerics.Statistics;
using static GroundMotion.Tests.ReferenceSet;

namespace GroundMotion.Tests;

/// <summary>Residuals against OpenQuake, fits against lme4, and scores against gmpe-smtk.</summary>
public class ReferenceResidualTests
{
    private const double TableTolerance = 1e-6;

    // An optimiser's results get ten times the tables' tolerance, as they allow.
    private const double OptimiserTolerance = 1e-5;

    [ConformanceTheory]
    [InlineData("turkey")]
    [InlineData("balkans")]
    [InlineData("california")]
    public void Our_models_give_the_residuals(string set)
    {
        foreach (IGrouping<(string Model, IntensityMeasure Measure), Csv> expected in Named(set).Predictions)
        {
            // The expected values of BSSA14 have no basin term, so its depth is mapped out of the way.
            bool isBssa = expected.Key.Model == "BSSA14-CHTR";
            Dictionary<string, string>? mapping = isBssa ? new() { ["station_id"] = "z1pt0" } : null;
            Flatfile data = Flatfile.Read(PathOf(set + "-records"), new() { Columns = mapping });
            Residuals actual = Residuals.Compute(Gmpes.Get(expected.Key.Model), data, expected.Key.Measure);

            double tolerance = isBssa ? 1e-4 : TableTolerance;
            actual.Select(residual => residual.Record.Id).Should().Equal(expected.Select(row => row.Text("id")));
            actual.Zip(expected, (ours, row) => ours.Total - row["residual"]).Worst().Should().BeLessThan(tolerance);
            actual
                .Zip(expected, (ours, row) => ours.Prediction.Sigma - row["sigma"])
                .Worst()
                .Should()
                .BeLessThan(tolerance);
        }
    }

    [ConformanceFact]
    public void Mixed_effects_match_lme4()
    {
        foreach (Csv row in Table("mixed-effects"))
        {
            Likelihood likelihood = Enum.Parse<Likelihood>(row.Text("method"), ignoreCase: true);
            Residuals residuals = ResidualsOf(row);
            bool isCrossed = row.Text("effects") != "event";
            MixedEffectsFit fit = isCrossed
                ? residuals.FitCrossedEffects(likelihood)
                : residuals.FitEventEffects(likelihood);

            ShouldMatch(row, "c", fit.Bias, OptimiserTolerance);
            ShouldMatch(row, "se_c", fit.BiasStandardError, OptimiserTolerance);
            ShouldMatch(row, "tau", fit.Tau, OptimiserTolerance);
            ShouldMatch(row, "phi", fit.Phi, OptimiserTolerance);
            ShouldMatch(row, "phi_s2s", fit.PhiS2S, OptimiserTolerance);
            ShouldMatch(row, "phi_ss", fit.PhiSS, OptimiserTolerance);
            ShouldMatch(row, "loglik", fit.LogLikelihood, OptimiserTolerance);
            ShouldMatch(row, "se_tau", fit.TauStandardError, 0.02 * (fit.TauStandardError ?? 1));
            ShouldMatch(row, "se_phi", fit.PhiStandardError, 0.02 * (fit.PhiStandardError ?? 1));
        }
    }

    [ConformanceFact]
    public void Event_terms_match_lme4()
    {
        foreach (IGrouping<string, Csv> events in Table("event-terms").GroupBy(Case))
        {
            Residuals residuals = ResidualsOf(events.First());
            MixedEffectsFit oneWay = residuals.FitEventEffects();
            MixedEffectsFit crossed = residuals.FitCrossedEffects();
            foreach (Csv row in events)
            {
                string id = row.Text("event_id");
                ShouldMatch(row, "n", oneWay.EventTerms[id].Count, TableTolerance);
                ShouldMatch(row, "event_mean", residuals.EventMeans[id], TableTolerance);
                ShouldMatch(row, "event_term_model", residuals.ModelEventTerms[id], TableTolerance);
                ShouldMatch(row, "event_term", oneWay.EventTerms[id].Term, OptimiserTolerance);
                ShouldMatch(row, "event_term_sd", oneWay.EventTerms[id].StandardDeviation, OptimiserTolerance);
                ShouldMatch(row, "event_term_crossed", crossed.EventTerms[id].Term, OptimiserTolerance);
            }
        }
    }

    [ConformanceFact]
    public void Station_terms_match_lme4()
    {
        foreach (IGrouping<string, Csv> stations in Table("station-terms").GroupBy(Case))
        {
            MixedEffectsFit crossed = ResidualsOf(stations.First()).FitCrossedEffects();
            foreach (Csv row in stations)
                ShouldMatch(row, "station_term", crossed.StationTerms[row.Text("station_id")].Term, OptimiserTolerance);
        }
    }

    [ConformanceFact]
    public void Plain_statistics_match_gmpe_smtk()
    {
        foreach (Csv row in Table("scores"))
        {
            Residuals residuals = ResidualsOf(row);
            IEnumerable<double> eventMeans = residuals.EventMeans.Values;
            IEnumerable<double> withinEvent = residuals.Select(residuals.WithinEventByMean);

            ShouldMatch(row, "n", residuals.Count, TableTolerance);
            ShouldMatch(row, "mean", residuals.Totals.Mean(), TableTolerance);
            ShouldMatch(row, "sd", residuals.Totals.StandardDeviation(), TableTolerance);
            ShouldMatch(row, "mean_event_means", eventMeans.Mean(), TableTolerance);
            ShouldMatch(row, "sd_event_means", eventMeans.StandardDeviation(), TableTolerance);
            ShouldMatch(row, "sd_within", withinEvent.StandardDeviation(), TableTolerance);
        }
    }

    [ConformanceFact]
    public void Likelihood_scores_match_gmpe_smtk()
    {
        foreach (Csv row in Table("scores"))
        {
            Residuals residuals = ResidualsOf(row);
            Scores scores = residuals.Scores;
            double termInSigma = residuals.Average(residual => Math.Log2(residual.Prediction.Sigma));

            ShouldMatch(row, "mean_z", scores.MeanZ, TableTolerance);
            ShouldMatch(row, "median_z", scores.MedianZ, TableTolerance);
            ShouldMatch(row, "sd_z", scores.StandardDeviationZ, TableTolerance);
            ShouldMatch(row, "median_lh", scores.MedianLh, TableTolerance);
            ShouldMatch(row, "llh", scores.Llh, TableTolerance);
            ShouldMatch(row, "llh_normalised", scores.Llh - termInSigma, TableTolerance);
            ShouldMatch(row, "multivariate_nll", scores.MultivariateScore, 2e-4);
        }
    }

    [ConformanceFact]
    public void EDR_matches_gmpe_smtk()
    {
        foreach (Csv row in Table("scores"))
        {
            Residuals residuals = ResidualsOf(row);
            Scores scores = residuals.Scores;
            double sqrtKappa = scores.Edr.Value / scores.MdeNorm;
            double closedFormNorm = residuals.Select(ClosedFormMde).RootMeanSquare();

            ShouldMatch(row, "sqrt_kappa", sqrtKappa, TableTolerance);
            ShouldMatch(row, "mde_norm", scores.MdeNorm, TableTolerance);
            ShouldMatch(row, "edr", scores.Edr, TableTolerance);
            ShouldMatch(row, "edr_closed_form", sqrtKappa * closedFormNorm, TableTolerance);
        }
    }

    private static string Case(Csv row) => row.Text("set") + row.Text("model") + row.Text("im");

    private static double ClosedFormMde(Residual residual) =>
        EuclideanDistanceRanking.Mde(residual.Total, residual.Prediction.Sigma, farthest: 1000, bandWidth: 0);

    private static Residuals ResidualsOf(Csv row)
    {
        ReferenceSet set = Of(row);
        return Residuals.Compute(set.ModelOf(row), set.Data, row.Measure);
    }
}
