using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>
/// The invented residuals of <c>Data/fitting</c>, and how a separate NumPy and SciPy program split them. The events
/// have from 1 to 7 records, and two records have no station.
/// </summary>
internal static class ExpectedEffects
{
    private static readonly Csv[] Records = Csv.Read(Repository.Data("fitting/residuals.csv"));
    private static readonly Csv[] Rows = Csv.Read(Repository.Data("fitting/expected-effects.csv"));

    public static double[] Residuals { get; } = Array.ConvertAll(Records, record => record["residual"]);

    public static string[] EventIds { get; } = Array.ConvertAll(Records, record => record.Text("event_id"));

    public static string?[] StationIds { get; } = Array.ConvertAll(Records, StationOf);

    /// <summary>
    /// Checks that a fit has the numbers of the program's <c>event</c> or <c>crossed</c> fit, and no others.
    /// </summary>
    public static void ShouldMatch(this MixedEffectsFit fit, string effects, Likelihood likelihood, double tolerance)
    {
        string method = likelihood.ToString();
        IEnumerable<Csv> rows = Rows.Where(row => row.Text("effects") == effects && row.Text("likelihood") == method);
        Dictionary<string, double> expected = rows.ToDictionary(row => row.Text("name"), row => row["value"]);
        Dictionary<string, double?> actual = NumbersOf(fit);

        fit.Problem.Should().BeNull();
        actual.Keys.Where(name => actual[name] is not null).Should().BeEquivalentTo(expected.Keys);
        foreach ((string name, double value) in expected)
            actual[name].Should().BeApproximately(value, tolerance, "that is {0}", name);
    }

    private static string? StationOf(Csv record)
    {
        string id = record.Text("station_id");
        return id.Length > 0 ? id : null;
    }

    private static Dictionary<string, double?> NumbersOf(MixedEffectsFit fit)
    {
        Dictionary<string, double?> numbers = new()
        {
            ["bias"] = fit.Bias,
            ["se_bias"] = fit.BiasStandardError,
            ["tau"] = fit.Tau,
            ["se_tau"] = fit.TauStandardError,
            ["phi"] = fit.Phi,
            ["se_phi"] = fit.PhiStandardError,
            ["phi_s2s"] = fit.PhiS2S,
            ["phi_ss"] = fit.PhiSS,
            ["loglik"] = fit.LogLikelihood,
        };
        foreach ((string id, RandomEffect effect) in fit.EventTerms.Concat(fit.StationTerms))
        {
            numbers[id] = effect.Term;
            numbers["sd_" + id] = effect.StandardDeviation;
        }

        return numbers;
    }
}
