using GroundMotion.Geometry;

namespace GroundMotion.Cli;

/// <summary>The plot of <c>predict --rupture</c>: a map of the first measure for each model. Maps in one unit share a colour scale.</summary>
internal static class RuptureFigure
{
    private const int MostMaps = 6;

    public static Figure Draw(PredictionRun run, Rupture rupture, Unit accelerationUnit, Terminal terminal)
    {
        IntensityMeasure measure = run.Models[0].Predictor.Measures[0];
        IGmpe[] models = [.. run.Models.Select(model => model.Model).Where(model => model.Info.Supports(measure))];
        if (models.Length > MostMaps)
            terminal.Notice(Invariant($"the plot has maps of the first {MostMaps} models only"));

        var maps = models
            .Take(MostMaps)
            .Select(model =>
                (
                    model.Info.Id,
                    Unit: model.Info.UnitOf(measure) is var unit && unit == Unit.G ? accelerationUnit : unit,
                    Values: model.Medians(
                        [.. run.FirstRows.Select(row => run.For(model, row.Scenario))],
                        measure,
                        accelerationUnit
                    )
                )
            )
            .ToArray();
        string sites =
            run.RowCount > run.FirstRows.Count
                ? Invariant($"the first {run.FirstRows.Count} of {run.RowCount} sites")
                : Invariant($"{run.RowCount} sites");

        var figure = new Figure(columns: 2, ShakingMap.Width, ShakingMap.Height);
        foreach ((string id, Unit unit, double[] values) in maps)
        {
            double[] alike = [.. maps.Where(map => map.Unit == unit).SelectMany(map => map.Values)];
            figure.Add(
                ShakingMap.Draw(
                    $"{id}: median {measure}",
                    Invariant($"M {rupture.Magnitude} at {sites}"),
                    Display.Title(measure.ToString(), unit),
                    [.. run.FirstRows.Select(row => row.Position!.Value).Zip(values)],
                    new(rupture.Planes, rupture.Hypocenter),
                    (alike.Min(), alike.Max())
                )
            );
        }

        return figure;
    }
}
