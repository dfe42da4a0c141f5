using GroundMotion.Analysis;
using OxyPlot;
using OxyPlot.Series;

namespace GroundMotion.Cli;

/// <summary>The plots of the residual report.</summary>
internal static class ResidualPlots
{
    /// <summary>Each model's bias against period. PGA stands apart, to the left of the shortest period.</summary>
    public static Figure Bias(IGrouping<ModelInfo, ResidualSummary>[] models)
    {
        double pgaAt =
            0.5
            * models
                .SelectMany(model => model)
                .Where(result => result.Measure.IsSpectral)
                .Select(result => result.Measure.Period)
                .DefaultIfEmpty(0.02)
                .Min();
        var figure = new Figure(columns: 1, panelWidth: 1080, panelHeight: Math.Max(420, 110 + 14 * models.Length));
        Chart chart = figure.Add(
            new(
                "Bias against period",
                Invariant($"Below 0 the model predicts too much. PGA is drawn at {pgaAt} s"),
                Scale.Log("Period (s)"),
                Scale.Linear("Bias (ln units)")
            )
            {
                LegendCorner = null,
            }
        );
        foreach ((int series, IGrouping<ModelInfo, ResidualSummary> model) in models.Index())
        {
            (double X, double Y)[] points =
            [
                .. model
                    .Where(result => result.Count > 0 && result.Measure.Unit == Unit.G)
                    .Select(result =>
                        (
                            result.Measure.IsSpectral ? result.Measure.Period : pgaAt,
                            result.Events.Bias ?? result.Mean!.Value
                        )
                    )
                    .Order(),
            ];
            LineSeries line = chart.Line(model.Key.Id, series, points);
            (line.MarkerType, line.MarkerSize, line.MarkerFill) = (MarkerType.Circle, 3, line.Color);
        }

        chart.X.Minimum = 0.8 * pgaAt;
        chart.X.Maximum =
            1.25 * models.SelectMany(model => model).Max(result => Math.Max(result.Measure.Period, pgaAt));
        chart.MarkZero();
        return figure;
    }

    /// <summary>A row of panels for each measure: total residuals against magnitude, distance and Vs30.</summary>
    public static Figure Trends(IEnumerable<ResidualSummary> results)
    {
        var figure = new Figure(columns: 3, panelWidth: 360, panelHeight: 290);
        foreach (ResidualSummary result in results)
        {
            foreach ((Input input, IReadOnlyList<TrendBin> bins, (double X, double Y)[] dots) in result.Trends)
            {
                bool isLog = input != Input.Magnitude;
                Chart chart = figure.Add(
                    new(
                        $"{result.Model.Id}, {result.Measure}",
                        null,
                        new(isLog ? $"{input} ({input.UnitSymbol()})" : "Magnitude", isLog),
                        Scale.Linear("Residual")
                    )
                );
                chart.Dots(
                    null,
                    0,
                    dots.Select(dot => (isLog ? Math.Max(dot.X, 1) : dot.X, dot.Y)),
                    size: 2,
                    opacity: 80
                );
                (double least, double most) = dots is []
                    ? (1, 1)
                    : (Math.Max(dots.Min(dot => dot.X), 1), Math.Max(dots.Max(dot => dot.X), 1));
                var means = new ScatterErrorSeries
                {
                    MarkerType = MarkerType.Square,
                    MarkerSize = 3.5,
                    MarkerFill = Chart.Color(1),
                    ErrorBarColor = Chart.Color(1),
                    ErrorBarStrokeThickness = 1.5,
                };

                // The library takes a bar's whole length.
                means.Points.AddRange(
                    bins.Select(bin =>
                            (From: Math.Clamp(bin.From, least, most), To: Math.Clamp(bin.To, least, most), bin)
                        )
                        .Select(span => new ScatterErrorPoint(
                            isLog ? Math.Sqrt(span.From * span.To) : (span.From + span.To) / 2,
                            span.bin.Mean,
                            double.NaN,
                            2 * span.bin.StandardDeviation ?? double.NaN
                        ))
                );
                chart.Model.Series.Add(means);
                chart.MarkZero();
            }
        }

        return figure;
    }
}
