using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>What the report's plots need of one model and measure.</summary>
/// <param name="Summary">The statistics.</param>
/// <param name="Groups">The observations against distance.</param>
/// <param name="EventDots">
/// The magnitude and the fitted term of events. Where no terms were fitted, an event's mean residual takes its place.
/// </param>
/// <param name="Histogram">The normalised residuals.</param>
internal sealed record PlotData(
    ResidualSummary Summary,
    ObservedGroup[] Groups,
    (double X, double Y)[] EventDots,
    IReadOnlyList<HistogramBin> Histogram
)
{
    /// <summary>The greatest number of records or events that a panel shows.</summary>
    public const int MostDots = 800;

    /// <summary>A logarithmic axis cannot show a distance of 0, so smaller values are drawn at this one.</summary>
    public const double LeastDrawn = 1;

    public string Title => $"{Summary.Model.Id}, {Summary.Measure}";

    public static PlotData Of(Residuals residuals, ResidualSummary summary)
    {
        ObservedGroup[] groups = [.. residuals.AgainstDistance().Select(group => ObservedGroup.Of(group, residuals))];
        return new(summary, groups, FindEventDots(residuals, summary.EventFit), residuals.Histogram());
    }

    /// <summary>At most <see cref="MostDots"/> items, at even steps through a list.</summary>
    public static IEnumerable<T> Thin<T>(IReadOnlyList<T> items)
    {
        int step = (items.Count + MostDots - 1) / MostDots;
        for (int index = 0; index < items.Count; index += step)
            yield return items[index];
    }

    private static (double X, double Y)[] FindEventDots(Residuals residuals, MixedEffectsFit fit)
    {
        string[] eventIds = [.. residuals.RecordsPerEvent.Keys];
        List<(double X, double Y)> dots = [];
        foreach (string eventId in Thin(eventIds))
        {
            double magnitude = residuals.EventMagnitudes[eventId];
            double term = fit.EventTerms.GetValueOrDefault(eventId)?.Term ?? residuals.EventMeans[eventId];
            if (!double.IsNaN(magnitude))
                dots.Add((magnitude, term));
        }

        return [.. dots];
    }
}

/// <summary>A group of records and its curve.</summary>
/// <param name="Attenuation">The group.</param>
/// <param name="Dots">The records that a plot shows, as the distance and the observed value.</param>
internal sealed record ObservedGroup(Attenuation Attenuation, (double X, double Y)[] Dots)
{
    public static ObservedGroup Of(Attenuation group, Residuals residuals)
    {
        List<(double X, double Y)> dots = [];
        foreach (int index in PlotData.Thin(group.RecordIndices))
        {
            Residual residual = residuals[index];
            double distance = residual.Scenario[residuals.Info.Distance]!.Value;
            dots.Add((Math.Max(distance, PlotData.LeastDrawn), residual.Observed));
        }

        return new(group, [.. dots]);
    }
}
