namespace GroundMotion.Cli;

/// <summary>Draws what a model predicts on a chart.</summary>
internal static class ModelCurves
{
    /// <summary>The median spectrum at the tabulated periods, over a band of ±1 sigma if wanted and if there is one.</summary>
    public static void Spectrum(
        this Chart chart,
        IGmpe model,
        int series,
        Scenario scenario,
        Unit unit,
        bool band,
        string? name = null
    )
    {
        if (model.Info.Periods.Count == 0)
            return;

        Prediction[] spectrum =
        [
            .. model.PredictSpectrum(scenario).Select(prediction => prediction.WithAccelerationIn(unit)),
        ];
        chart.Line(
            name ?? model.Info.Id,
            series,
            spectrum.Select(prediction => (prediction.Measure.Period, prediction.Median))
        );
        if (band && model.Info.Sigmas != Sigmas.None)
        {
            chart.Band(
                series,
                [
                    .. spectrum.Select(prediction =>
                        (prediction.Measure.Period, prediction.AtEpsilon(-1), prediction.AtEpsilon(1))
                    ),
                ]
            );
        }
    }

    /// <summary>The median from 1 km to a greatest Rjb, with the other distances estimated from that.</summary>
    public static void AgainstDistance(
        this Chart chart,
        IGmpe model,
        int series,
        Scenario scenario,
        IntensityMeasure measure,
        Unit unit,
        double farthestKm,
        FaultSide side = FaultSide.HangingWall,
        bool band = false
    )
    {
        double[] distances = [.. Enumerable.Range(0, 81).Select(step => Math.Pow(farthestKm, step / 80.0))];
        Scenario[] moved = Array.ConvertAll(distances, rjb =>
            model
                .Estimate(
                    scenario with
                    {
                        Rjb = rjb,
                        Rx = null,
                        Rrup = null,
                        Repi = null,
                        Rhypo = null,
                    },
                    new() { Side = side }
                )
                .Scenario
        );
        chart.Line(model.Info.Id, series, distances.Zip(model.Medians(moved, measure, unit)));
        if (band && model.Info.Sigmas != Sigmas.None)
        {
            chart.Band(
                series,
                [
                    .. distances.Zip(
                        moved.Select(at => model.Predict(at, measure).WithAccelerationIn(unit)),
                        (rjb, prediction) => (rjb, prediction.AtEpsilon(-1), prediction.AtEpsilon(1))
                    ),
                ]
            );
        }
    }

    public static double[] Medians(this IGmpe model, Scenario[] scenarios, IntensityMeasure measure, Unit unit)
    {
        var table = new PredictionTable(1, scenarios.Length);
        model.Prepare([measure]).Predict(ScenarioBatch.From(scenarios), table);
        return [.. scenarios.Select((_, row) => table[0, row].WithAccelerationIn(unit).Median)];
    }
}
