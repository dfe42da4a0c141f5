using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>Small sets of invented records.</summary>
internal static class InventedRecords
{
    /// <summary>
    /// Eighteen records of five events at five stations, whose statistics are in <see cref="Expected"/>.
    /// </summary>
    public static string Path { get; } = Repository.Data("residuals/flatfile.csv");

    /// <summary>A table that an independent program computed from those records, for BJF97 and OZ04.</summary>
    public static Csv[] Expected(string table) => Csv.Read(Repository.Data($"residuals/{table}.csv"));

    /// <summary>
    /// Records of M 6 with these residuals of PGA and of SA(1) against a median of 1 g. The first lies at 10 km, the
    /// second at 20 km, and so on.
    /// </summary>
    public static Flatfile WithResiduals(params (string EventId, double Residual)[] records)
    {
        List<(string, string?, Scenario, double[])> rows = [];
        foreach ((string eventId, double residual) in records)
        {
            var scenario = new Scenario { Magnitude = 6, Rjb = 10 * (rows.Count + 1) };
            double observed = Math.Exp(residual);
            rows.Add((eventId, null, scenario, [observed, observed]));
        }

        return Flatfile.Create(Component.GeometricMean, [Pga, Sa(1)], rows);
    }
}
