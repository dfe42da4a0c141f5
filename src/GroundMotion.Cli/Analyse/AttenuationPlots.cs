using GroundMotion.Analysis;
using OxyPlot;
using OxyPlot.Series;

namespace GroundMotion.Cli;

/// <summary>Plots observed values against distance, under a model's median curve and its band of ±1 sigma.</summary>
internal static class AttenuationPlots
{
    private const int DotSeries = 0;
    private const int CurveSeries = 1;

    // At this size, the longest scenario fits over a panel that is a third of the page wide.
    private const double ScenarioFontSize = 10.5;

    // The id of an event is cut to this length, so that a title fits its panel.
    private const int LongestEventId = 24;

    /// <summary>A panel for each measure and group of records.</summary>
    public static Figure Draw(IReadOnlyList<PlotData> measures)
    {
        Figure figure = ResidualPlots.Grid(measures.Sum(data => data.Groups.Length));
        foreach (PlotData data in measures)
        {
            foreach (ObservedGroup group in data.Groups)
                figure.Add(Panel(data, group));
        }

        return figure;
    }

    private static Chart Panel(PlotData data, ObservedGroup group)
    {
        ModelInfo model = data.Summary.Model;
        IntensityMeasure measure = data.Summary.Measure;
        string quantity = Display.Title(measure.ToString(), model.UnitOf(measure));
        Scale y = model.Distribution == Distribution.Normal ? Scale.Linear(quantity) : Scale.Log(quantity);
        string title = data.Groups.Length > 1 ? $"{model.Id}: {NameOf(group.Attenuation)}" : data.Title;
        var chart = new Chart(title, DescribeCurve(group.Attenuation, model), Scale.Log($"{model.Distance} (km)"), y)
        {
            HasLegendBelow = true,
        };
        chart.Model.SubtitleFontSize = ScenarioFontSize;

        IReadOnlyList<AttenuationPoint> curve = group.Attenuation.Curve;
        if (model.Sigmas != Sigmas.None)
        {
            double[] distances = [.. curve.Select(point => point.Distance)];
            chart.SigmaBand(CurveSeries, distances, [.. curve.Select(point => point.Prediction)]);
        }

        chart.Dots("Records", DotSeries, group.Dots);
        DrawMedian(chart, curve, model.Sigmas == Sigmas.None ? "Median" : "Median ± 1σ");
        return chart;
    }

    /// <summary>Draws the curve in pieces, which are dashed where the scenario is outside the model's range.</summary>
    private static void DrawMedian(Chart chart, IReadOnlyList<AttenuationPoint> curve, string name)
    {
        HashSet<LineStyle> inLegend = [];
        LineSeries? piece = null;
        foreach ((AttenuationPoint start, AttenuationPoint end) in curve.Zip(curve.Skip(1)))
        {
            LineStyle style = start.IsOutOfRange || end.IsOutOfRange ? LineStyle.Dash : LineStyle.Solid;
            if (piece?.LineStyle != style)
            {
                string entry = style == LineStyle.Solid ? name : "Out of range";
                (double X, double Y) first = (start.Distance, start.Prediction.Median);
                piece = chart.Line(inLegend.Add(style) ? entry : null, CurveSeries, [first]);
                piece.LineStyle = style;
            }

            piece.Points.Add(new DataPoint(end.Distance, end.Prediction.Median));
        }
    }

    private static string NameOf(Attenuation group)
    {
        if (group.EventId is { } id)
            return id.Length <= LongestEventId ? $"event {id}" : $"event ...{id[^LongestEventId..]}";
        if (double.IsNaN(group.MinMagnitude))
            return "unknown magnitude";
        return Invariant($"M {group.MinMagnitude:0.0#} to {group.MaxMagnitude:0.0#}");
    }

    private static string DescribeCurve(Attenuation group, ModelInfo model)
    {
        List<string> parts = [];
        if (group.Scenario.Magnitude is { } magnitude)
            parts.Add(Invariant($"M {magnitude:0.0#}"));
        if (group.Scenario.Rake is { } rake)
            parts.Add(Invariant($"rake {(int)Math.Round(rake)}°"));
        if (group.Scenario.Vs30 is { } vs30)
            parts.Add(Invariant($"Vs30 {vs30:0} m/s"));
        if (model.RequiredInputs.HasFlag(Input.Rx))
            parts.Add(group.Side == FaultSide.Footwall ? "footwall" : "hanging wall");
        return $"Curve: {string.Join(", ", parts)}";
    }
}
