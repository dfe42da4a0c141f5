using GroundMotion.Geometry;

namespace GroundMotion.Cli;

/// <summary>
/// The plot of <c>predict --rupture</c>: a map of the first measure for each model. Maps in one unit share a colour
/// scale.
/// </summary>
internal static class RuptureFigure
{
    private const int MostMaps = 6;

    public static Figure Draw(PredictionRun run, Rupture rupture, Terminal terminal)
    {
        IntensityMeasure measure = run.Models[0].Measures[0];
        IGmpe[] models = [.. run.Models.Select(batch => batch.Model).Where(model => model.Info.Supports(measure))];
        if (models.Length > MostMaps)
            terminal.Notice(Invariant($"the plot has maps of the first {MostMaps} models only"));

        Shaking[] maps = [.. models.Take(MostMaps).Select(model => Predict(run, model, measure))];
        GeoPoint[] sites = [.. run.FirstRows.Select(row => row.Position!.Value)];
        var source = new MapSource(rupture.Planes, rupture.Hypocenter);
        string subtitle = Invariant($"M {rupture.Magnitude} at {CountOfSites(run)}");

        var figure = new Figure(columns: 2, ShakingMap.Width, ShakingMap.Height);
        foreach (Shaking map in maps)
        {
            string title = $"{map.ModelId}: median {measure}";
            string scaleTitle = Display.Title(measure.ToString(), map.Unit);
            (double Min, double Max) range = RangeIn(map.Unit, maps);
            (GeoPoint Site, double Value)[] points = [.. sites.Zip(map.Medians)];
            figure.Add(ShakingMap.Draw(title, subtitle, scaleTitle, points, source, range));
        }

        return figure;
    }

    private static Shaking Predict(PredictionRun run, IGmpe model, IntensityMeasure measure)
    {
        Unit unit = run.Shown(model.Info.UnitOf(measure));
        return new Shaking(model.Info.Id, unit, run.MediansOfFirstRows(model, measure));
    }

    private static string CountOfSites(PredictionRun run)
    {
        string all = Display.Count(run.RowCount, "site");
        return run.HasUnplottedRows ? Invariant($"the first {run.FirstRows.Count} of {all}") : all;
    }

    private static (double Min, double Max) RangeIn(Unit unit, Shaking[] maps)
    {
        double[] medians = [.. maps.Where(map => map.Unit == unit).SelectMany(map => map.Medians)];
        double[] known = [.. medians.Where(double.IsFinite).DefaultIfEmpty(1)];
        return (known.Min(), known.Max());
    }

    /// <summary>One model's median at each site; NaN where it has none.</summary>
    private sealed record Shaking(string ModelId, Unit Unit, double[] Medians);
}
