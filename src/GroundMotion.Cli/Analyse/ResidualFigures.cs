namespace GroundMotion.Cli;

/// <summary>A figure of the report.</summary>
/// <param name="Name">The name for its file, without an extension. It may hold users' text.</param>
/// <param name="Caption">What it shows.</param>
/// <param name="Figure">The picture.</param>
internal sealed record ReportFigure(string Name, string Caption, Figure Figure);

/// <summary>Decides which figures a model gets in the report.</summary>
internal sealed class ResidualFigures(ResidualTrends trends, PlottedMeasures plotted)
{
    public IEnumerable<ReportFigure> Of(ModelInfo model)
    {
        PlotData[] measures = plotted.Of(model);
        if (measures.Length == 0)
            yield break;

        foreach (ReportFigure figure in AgainstDistance(model, [.. measures.Where(data => data.Groups.Length > 0)]))
            yield return figure;

        PlotData[] withScores = [.. measures.Where(data => data.Histogram.Count > 0)];
        if (withScores.Length > 0)
            yield return new($"{model.Id}-histogram", "Normalised residuals", ScatterPlots.Histograms(withScores));

        // The term of a single event cannot be told from the bias.
        PlotData[] withEvents = [.. measures.Where(data => data.EventDots.Length > 1)];
        if (withEvents.Length > 0)
            yield return new($"{model.Id}-event-terms", "Event terms", ScatterPlots.EventTerms(withEvents));

        Figure ofTrends = ResidualPlots.Trends(measures.Select(data => data.Summary), trends);
        yield return new($"{model.Id}-trends", "Trends of the residuals", ofTrends);
    }

    /// <summary>One figure for all the measures if each has one panel, and otherwise a figure for each.</summary>
    private static IEnumerable<ReportFigure> AgainstDistance(ModelInfo model, PlotData[] measures)
    {
        if (measures.Length > 0 && measures.All(data => data.Groups.Length == 1))
        {
            Figure ofAll = AttenuationPlots.Draw(measures);
            yield return new($"{model.Id}-distance", "Observed values against distance", ofAll);
            yield break;
        }

        foreach (PlotData data in measures)
        {
            IntensityMeasure measure = data.Summary.Measure;
            string name = measure.IsSpectral ? Invariant($"SA{measure.Period}") : measure.ToString();
            string caption = $"Observed {measure} against distance";
            yield return new($"{model.Id}-distance-{name}", caption, AttenuationPlots.Draw([data]));
        }
    }
}
