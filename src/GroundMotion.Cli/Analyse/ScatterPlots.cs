using GroundMotion.Analysis;
using OxyPlot.Legends;

namespace GroundMotion.Cli;

/// <summary>Plots how residuals scatter: between events, and against the model's own sigma.</summary>
internal static class ScatterPlots
{
    private const int DataSeries = 0;
    private const int CurveSeries = 1;

    // The normal curve is drawn from -4 to 4 in steps of 0.1.
    private const int CurveStepsEachWay = 40;
    private const double CurveStep = 0.1;

    // This share of the highest bar is left free above it.
    private const double RoomForLegend = 0.25;

    /// <summary>A panel for each measure: the events' terms against their magnitudes.</summary>
    public static Figure EventTerms(IReadOnlyList<PlotData> measures)
    {
        Figure figure = ResidualPlots.Grid(measures.Count);
        foreach (PlotData data in measures)
            figure.Add(EventTermChart(data));
        return figure;
    }

    /// <summary>A panel for each measure: a histogram of the normalised residuals, under the normal curve.</summary>
    public static Figure Histograms(IReadOnlyList<PlotData> measures)
    {
        Figure figure = ResidualPlots.Grid(measures.Count);
        foreach (PlotData data in measures)
            figure.Add(HistogramChart(data));
        return figure;
    }

    private static Chart EventTermChart(PlotData data)
    {
        MixedEffectsFit fit = data.Summary.EventFit;
        string subtitle = "No terms can be fitted, so these include the bias";
        string quantity = "Mean residual of the event";
        if (fit.Tau is { } tau)
        {
            subtitle = Invariant($"Relative to the bias of {fit.Bias:F2}; τ = {tau:F2}");
            quantity = "Event term";
        }

        var chart = new Chart(data.Title, subtitle, Scale.Linear("Magnitude"), Scale.Linear(quantity));
        chart.Dots(name: null, DataSeries, data.EventDots, size: 3);
        ResidualPlots.FrameMagnitudes(chart, data.EventDots);
        chart.MarkZero();
        return chart;
    }

    private static Chart HistogramChart(PlotData data)
    {
        Scores scores = data.Summary.Scores!;
        string subtitle = Invariant($"n = {data.Summary.Count}, mean {scores.MeanZ:F2}");
        if (data.Summary.Count > 1)
            subtitle += Invariant($", standard deviation {scores.StandardDeviationZ:F2}");

        var chart = new Chart(data.Title, subtitle, Scale.Linear("Normalised residual"), Scale.Linear("Density"))
        {
            LegendCorner = LegendPosition.TopRight,
        };
        chart.Bars(DataSeries, data.Histogram.Select(bin => (bin.From, bin.To, bin.Density)));
        chart.Line("Normal", CurveSeries, StandardNormalCurve());
        chart.Y.Minimum = 0;
        chart.Y.MaximumPadding = RoomForLegend;
        return chart;
    }

    private static IEnumerable<(double X, double Y)> StandardNormalCurve()
    {
        for (int step = -CurveStepsEachWay; step <= CurveStepsEachWay; step++)
        {
            double z = step * CurveStep;
            yield return (z, Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI));
        }
    }
}
