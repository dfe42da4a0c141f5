using GroundMotion.Analysis;
using OxyPlot;
using OxyPlot.Series;

namespace GroundMotion.Cli;

/// <summary>The plots of the residual report.</summary>
internal static class ResidualPlots
{
    // PGA is drawn at half the shortest period. If there is no SA, this value stands for the shortest period.
    private const double DefaultShortestPeriod = 0.02;

    // The period axis reaches this factor beyond the points at either end.
    private const double PeriodMargin = 1.25;

    // The panel of the bias grows with its legend. These are in pixels.
    private const int LeastBiasHeight = 420;
    private const int HeightAroundLegend = 110;
    private const int LegendLineHeight = 14;

    // A logarithmic axis cannot show a distance of 0, so smaller values are drawn at this one.
    private const double LeastDrawn = 1;

    private const int DotSeries = 0;
    private const int MeanSeries = 1;

    /// <summary>Whether the plot of the bias has a point for a summary. It shows PGA and SA only.</summary>
    public static bool IsInBiasPlot(ResidualSummary summary) => summary.Count > 0 && summary.Measure.Unit == Unit.G;

    /// <summary>Each model's bias against period. PGA is drawn to the left of the shortest period.</summary>
    public static Figure Bias(IEnumerable<ModelSummaries> models)
    {
        ModelSummaries[] drawn = [.. models.Where(HasRecords)];
        IEnumerable<IntensityMeasure> measures = drawn
            .SelectMany(model => model.Summaries)
            .Select(summary => summary.Measure);
        double[] periods = [.. measures.Where(measure => measure.IsSpectral).Select(measure => measure.Period)];
        double pgaPeriod = 0.5 * periods.DefaultIfEmpty(DefaultShortestPeriod).Min();

        var chart = new Chart(
            "Bias against period",
            Invariant($"Below 0 the model predicts too much. PGA is drawn at {pgaPeriod} s"),
            Scale.Log("Period (s)"),
            Scale.Linear("Bias (ln units)")
        )
        {
            LegendCorner = null,
        };
        foreach ((int series, ModelSummaries model) in drawn.Index())
            DrawBias(chart, series, model, pgaPeriod);

        chart.X.Minimum = 1 / PeriodMargin * pgaPeriod;
        chart.X.Maximum = PeriodMargin * periods.Append(pgaPeriod).Max();
        chart.MarkZero();

        int height = Math.Max(LeastBiasHeight, HeightAroundLegend + LegendLineHeight * drawn.Length);
        var figure = new Figure(columns: 1, panelWidth: 1080, panelHeight: height);
        figure.Add(chart);
        return figure;
    }

    /// <summary>A row of panels for each measure: total residuals against magnitude, distance and Vs30.</summary>
    public static Figure Trends(IEnumerable<ResidualSummary> summaries, ResidualTrends trends)
    {
        var figure = new Figure(columns: 3, panelWidth: 360, panelHeight: 290);
        foreach (ResidualSummary summary in summaries)
        {
            foreach (ResidualTrend trend in trends[summary])
                figure.Add(TrendChart($"{summary.Model.Id}, {summary.Measure}", trend));
        }

        return figure;
    }

    private static bool HasRecords(ModelSummaries model) => model.Summaries.Any(summary => summary.Count > 0);

    private static void DrawBias(Chart chart, int series, ModelSummaries model, double pgaPeriod)
    {
        List<(double X, double Y)> points = [];
        foreach (ResidualSummary summary in model.Summaries.Where(IsInBiasPlot))
        {
            double period = summary.Measure.IsSpectral ? summary.Measure.Period : pgaPeriod;

            // With one event, or very few records, there is no fitted bias.
            double bias = summary.EventFit.Bias ?? summary.Mean!.Value;
            points.Add((period, bias));
        }

        LineSeries line = chart.Line(model.Model.Id, series, points.Order());
        line.MarkerType = MarkerType.Circle;
        line.MarkerSize = 3;
        line.MarkerFill = line.Color;
    }

    private static Chart TrendChart(string title, ResidualTrend trend)
    {
        Input input = trend.Input;
        Scale x = input == Input.Magnitude ? Scale.Linear("Magnitude") : Scale.Log($"{input} ({input.UnitSymbol()})");
        var chart = new Chart(title, subtitle: null, x, Scale.Linear("Residual"));

        IEnumerable<(double X, double Y)> dots = trend.Dots;
        if (x.IsLog)
            dots = dots.Select(dot => (Math.Max(dot.X, LeastDrawn), dot.Y));
        chart.Dots(name: null, DotSeries, dots, size: 2, opacity: 80);
        chart.Model.Series.Add(BinnedMeans(trend, x.IsLog));
        chart.MarkZero();
        return chart;
    }

    /// <summary>Draws a square for each bin, in the middle of the part of the bin where there are dots.</summary>
    private static ScatterErrorSeries BinnedMeans(ResidualTrend trend, bool isLog)
    {
        var means = new ScatterErrorSeries
        {
            MarkerType = MarkerType.Square,
            MarkerSize = 3.5,
            MarkerFill = Chart.Color(MeanSeries),
            ErrorBarColor = Chart.Color(MeanSeries),
            ErrorBarStrokeThickness = 1.5,
        };

        double[] places = [.. trend.Dots.Select(dot => Math.Max(dot.X, LeastDrawn)).DefaultIfEmpty(LeastDrawn)];
        double leftmost = places.Min();
        double rightmost = places.Max();
        foreach (TrendBin bin in trend.Bins)
        {
            double from = Math.Clamp(bin.From, leftmost, rightmost);
            double to = Math.Clamp(bin.To, leftmost, rightmost);
            double middle = isLog ? Math.Sqrt(from * to) : (from + to) / 2;

            // OxyPlot takes a bar's whole length, and NaN for no bar.
            double barLength = 2 * (bin.StandardDeviation ?? double.NaN);
            means.Points.Add(new ScatterErrorPoint(middle, bin.Mean, errorX: double.NaN, errorY: barLength));
        }

        return means;
    }
}
