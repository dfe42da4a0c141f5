namespace GroundMotion.Cli;

/// <summary>The plot of <c>predict</c>: spectra, and medians against distance. Ratios get a row of their own, having another unit.</summary>
internal static class PredictionFigure
{
    // With more models than this the bands hide one another.
    private const int MostBands = 8;
    private const double FarthestKm = 200;
    private const Input Distances = Input.Rjb | Input.Rrup | Input.Repi | Input.Rhypo;

    public static Figure Draw(PredictionRun run, Unit accelerationUnit)
    {
        var figure = new Figure(columns: 2, panelHeight: Math.Max(460, 100 + 13 * run.Models.Count));
        ScenarioRow first = run.FirstRows[0];
        FaultSide side = first.Scenario.Rx is { } rx
            ? (rx < 0 ? FaultSide.Footwall : FaultSide.HangingWall)
            : run.Estimates?.Side ?? FaultSide.HangingWall;
        foreach (
            var group in run
                .Models.Index()
                .GroupBy(model => model.Item.Model.Info.Component == Component.VerticalToHorizontalRatio)
                .OrderBy(group => group.Key)
        )
        {
            bool bands = group.Count() <= MostBands;
            IntensityMeasure measure = group.First().Item.Predictor.Measures[0];
            Unit unit = group.Key ? Unit.Ratio : accelerationUnit;
            Chart spectra = figure.Add(
                new(
                    (bands ? "Median spectra ± sigma" : "Median spectra")
                        + (run.RowCount > 1 ? $" of id {first.Id}" : ""),
                    first.Scenario.Summary(Input.Magnitude | Input.Rake | Input.Vs30 | Distance(run)),
                    Scale.Log("Period (s)"),
                    new(Display.Title("SA", unit), IsLog: !group.Key)
                )
            );
            Chart decay = figure.Add(
                new(
                    $"Median {measure} against distance",
                    run.RowCount == 1
                        ? first.Scenario.Summary(Input.Magnitude | Input.Rake | Input.Vs30)
                            + "; other distances estimated"
                        : Invariant(
                            $"One point a row{(run.RowCount > run.FirstRows.Count ? $", for the first {PredictionRun.RowsPlotted}" : "")}; distances under 0.1 km are drawn at 0.1"
                        ),
                    Scale.Log($"{(run.RowCount == 1 ? Input.Rjb : Distance(run))} (km)"),
                    new(
                        Display.Title(measure.ToString(), measure.Unit == Unit.G || group.Key ? unit : measure.Unit),
                        IsLog: !group.Key
                    )
                )
            );

            foreach ((int series, (IGmpe model, _)) in group)
            {
                spectra.Spectrum(model, series, run.For(model, first.Scenario), accelerationUnit, bands);
                if (!model.Info.Supports(measure))
                    continue;

                Scenario[] scenarios = [.. run.FirstRows.Select(row => run.For(model, row.Scenario))];
                if (run.RowCount == 1)
                {
                    decay.AgainstDistance(model, series, scenarios[0], measure, accelerationUnit, FarthestKm, side);
                }
                else
                {
                    decay.Dots(
                        model.Info.Id,
                        series,
                        run.FirstRows.Select(row => Math.Max(row.Scenario[Distance(run)] ?? double.NaN, 0.1))
                            .Zip(model.Medians(scenarios, measure, accelerationUnit))
                    );
                }
            }
        }

        return figure;
    }

    /// <summary>The distance to show: Rjb if the rows have it, else another that they have.</summary>
    private static Input Distance(PredictionRun run) =>
        (run.FirstRows[0].Scenario.KnownInputs & Distances) is var given
        && given is not Input.None
        && !given.HasFlag(Input.Rjb)
            ? given.Each().First()
            : Input.Rjb;
}
