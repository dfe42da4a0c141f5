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

    private const int PageWidth = 1080;
    private const int PanelHeight = 380;
    private const int MostColumns = 3;
    private const double LeastDrawn = PlotData.LeastDrawn;

    private const double LeastMagnitudeSpan = 1;
    private const double LeastMagnitudeMargin = 0.05;

    private const double BiasMarkerSize = 3.5;
    private const double HollowSize = 2.2;

    private const int DotSeries = 0;
    private const int MeanSeries = 1;

    /// <summary>Whether the plot of the bias has a point for a summary. It shows PGA and SA only.</summary>
    public static bool IsInBiasPlot(ResidualSummary summary) => summary.Count > 0 && summary.Measure.Unit == Unit.G;

    /// <summary>An empty figure for this many panels. A single panel takes half the width of the page.</summary>
    public static Figure Grid(int panels, int panelHeight = PanelHeight)
    {
        // Four panels fill two rows of two.
        int columns = panels is 1 or 2 or 4 ? 2 : MostColumns;
        return new Figure(columns, PageWidth / columns, panelHeight);
    }

    /// <summary>Makes a magnitude axis one unit long if its dots span less. It would otherwise span several.</summary>
    public static void FrameMagnitudes(Chart chart, (double X, double Y)[] dots)
    {
        if (dots.Length == 0)
            return;

        double least = dots.Min(dot => dot.X);
        double greatest = dots.Max(dot => dot.X);
        if (greatest - least >= LeastMagnitudeSpan)
            return;

        double margin = Math.Max((LeastMagnitudeSpan - (greatest - least)) / 2, LeastMagnitudeMargin);
        chart.X.Minimum = least - margin;
        chart.X.Maximum = greatest + margin;
    }

    /// <summary>Each model's bias against period. PGA is drawn to the left of the shortest period.</summary>
    public static Figure Bias(IEnumerable<ModelSummaries> models)
    {
        ModelSummaries[] drawn = [.. models.Where(HasRecords)];
        ResidualSummary[] shown = [.. drawn.SelectMany(model => model.Summaries).Where(IsInBiasPlot)];
        IEnumerable<IntensityMeasure> measures = shown.Select(summary => summary.Measure);
        double[] periods = [.. measures.Where(measure => measure.IsSpectral).Select(measure => measure.Period)];
        double pgaPeriod = 0.5 * periods.DefaultIfEmpty(DefaultShortestPeriod).Min();

        var chart = new Chart(
            "Bias against period",
            $"Below 0 the model predicts too much. {DescribeMeans(shown)}",
            Scale.Log("Period (s)"),
            Scale.Linear("Bias (ln units)")
        )
        {
            LegendCorner = null,
        };
        foreach ((int series, ModelSummaries model) in drawn.Index())
            DrawBias(chart, series, model, pgaPeriod);

        double[] places = [.. measures.Select(measure => PlaceOf(measure, pgaPeriod))];
        chart.X.Minimum = 1 / PeriodMargin * places.Min();
        chart.X.Maximum = PeriodMargin * places.Max();
        if (measures.Contains(IntensityMeasure.Pga))
            chart.NameFirstTick(pgaPeriod, "PGA");
        chart.MarkZero();

        int height = Math.Max(LeastBiasHeight, HeightAroundLegend + LegendLineHeight * drawn.Length);
        var figure = new Figure(columns: 1, PageWidth, panelHeight: height);
        figure.Add(chart);
        return figure;
    }

    /// <summary>A row of panels for each measure: total residuals against magnitude, distance and Vs30.</summary>
    public static Figure Trends(IEnumerable<ResidualSummary> summaries, ResidualTrends trends)
    {
        Figure figure = Grid(MostColumns, panelHeight: 290);
        foreach (ResidualSummary summary in summaries)
        {
            foreach (ResidualTrend trend in trends[summary])
                figure.Add(TrendChart($"{summary.Model.Id}, {summary.Measure}", trend));
        }

        return figure;
    }

    private static bool HasRecords(ModelSummaries model) => model.Summaries.Any(IsInBiasPlot);

    private static double PlaceOf(IntensityMeasure measure, double pgaPeriod) =>
        measure.IsSpectral ? measure.Period : pgaPeriod;

    private static bool IsPlainMean(ResidualSummary summary) => summary.EventFit.Tau is null;

    private static string DescribeMeans(ResidualSummary[] shown)
    {
        if (shown.All(summary => summary.EventCount == 1))
            return "Each point is the mean residual of one earthquake, and includes that earthquake's own term.";
        if (shown.All(IsPlainMean))
            return "Each point is the plain mean of the residuals.";
        if (shown.Any(IsPlainMean))
            return "Filled points are fitted with event terms, and hollow points are plain means.";
        return "Each point is fitted with event terms.";
    }

    private static void DrawBias(Chart chart, int series, ModelSummaries model, double pgaPeriod)
    {
        ResidualSummary[] shown = [.. model.Summaries.Where(IsInBiasPlot)];
        bool isDifference = model.Model.Distribution == Distribution.Normal;
        string name = isDifference ? $"{model.Model.Id} (a difference, not ln)" : model.Model.Id;
        LineSeries line = chart.Line(name, series, shown.Select(PointOf).Order());
        line.MarkerType = MarkerType.Circle;
        line.MarkerSize = BiasMarkerSize;
        line.MarkerFill = line.Color;

        // A smaller white dot makes a marker hollow.
        IEnumerable<(double X, double Y)> plainMeans = shown.Where(IsPlainMean).Select(PointOf);
        chart.Dots(name: null, series, plainMeans, HollowSize).MarkerFill = OxyColors.White;

        (double X, double Y) PointOf(ResidualSummary summary) =>
            (PlaceOf(summary.Measure, pgaPeriod), summary.EventFit.Bias!.Value);
    }

    private static Chart TrendChart(string title, ResidualTrend trend)
    {
        Input input = trend.Input;
        Scale x = input == Input.Magnitude ? Scale.Linear("Magnitude") : Scale.Log($"{input} ({input.UnitSymbol()})");
        var chart = new Chart(title, subtitle: null, x, Scale.Linear("Residual"));

        IEnumerable<(double X, double Y)> dots = trend.Dots;
        if (x.IsLog)
            dots = dots.Select(dot => (Math.Max(dot.X, LeastDrawn), dot.Y));
        else
            FrameMagnitudes(chart, trend.Dots);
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
