namespace GroundMotion.Cli;

/// <summary>
/// The columns of <c>predict</c>: the results, then the site's position and inputs if there is a rupture, and then the
/// columns that are kept from the input file. The rupture's Ry0 comes last, if a model uses it.
/// </summary>
internal static class PredictionColumns
{
    private const int MostPrefixes = 30;

    private static readonly string[] ResultNames =
    [
        "id",
        "model",
        "im",
        "median",
        "unit",
        "ln_median",
        "sigma",
        "tau",
        "phi",
        "notices",
    ];
    private static readonly Input[] SiteInputs = [Input.Vs30, Input.Rrup, Input.Rjb, Input.Rx, Input.Repi, Input.Rhypo];

    /// <summary>The names of the columns. A kept column gets a prefix if its name is already in use.</summary>
    public static List<string> Header(ScenarioSource source, bool showsRy0)
    {
        List<string> columns = [.. ResultNames];
        if (source.Rupture is not null)
            columns.AddRange(["lon", "lat", .. SiteInputs.Select(InputNames.ColumnName)]);

        HashSet<string> used = [.. columns];
        foreach (string kept in source.KeptColumns)
        {
            // Where very many columns share a name, each is told by its position, so that the names stay short.
            string name = kept;
            for (int prefixes = 0; !used.Add(name); prefixes++)
                name = prefixes == MostPrefixes ? Invariant($"{kept}_{columns.Count + 1}") : "input_" + name;
            columns.Add(name);
        }

        if (showsRy0)
            columns.Add(used.Contains("ry0") ? "rupture_ry0" : "ry0");
        return columns;
    }

    /// <summary>Writes all the cells of a row but Ry0, and leaves the row open.</summary>
    public static void WriteCells(
        TableWriter output,
        ScenarioRow row,
        ModelInfo model,
        string measure,
        Unit unit,
        in Prediction? prediction,
        string notices
    )
    {
        output.Text(row.Id).Text(model.Id).Text(measure);
        output.Number(prediction?.Median).Text(unit.Symbol());
        double? sigma = model.Sigmas == Sigmas.None ? null : prediction?.Sigma;
        output.Numbers(prediction?.LnMedian, sigma, prediction?.Tau, prediction?.Phi);
        output.Text(notices);

        if (row.Position is { } site)
        {
            output.Numbers(site.Longitude, site.Latitude);
            foreach (Input input in SiteInputs)
                output.Number(row.Scenario[input]);
        }

        for (int cell = 0; cell < row.Cells.Count; cell++)
            output.Text(row.Cells[cell]);
    }
}
