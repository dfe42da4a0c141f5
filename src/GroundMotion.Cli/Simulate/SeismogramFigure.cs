using GroundMotion.Records;
using GroundMotion.Simulation;

namespace GroundMotion.Cli;

/// <summary>The plot of the first simulated sites, each with its acceleration beside its velocity.</summary>
internal sealed class SeismogramFigure
{
    private const int MostSites = 6;

    private readonly HashSet<Site> _drawn = [];

    /// <summary>The plot; null if no record was offered.</summary>
    public Figure? Figure { get; private set; }

    /// <summary>Draws a record, if it is the first of its site and there is still room.</summary>
    public void Offer(Site site, Accelerogram[] components)
    {
        if (_drawn.Count == MostSites || !_drawn.Add(site))
            return;

        Figure ??= new(columns: 2, panelHeight: 280);
        Chart acceleration = Figure.Add(Panel($"{site.Name}: acceleration", "g"));
        Chart velocity = Figure.Add(Panel($"{site.Name}: velocity", "cm/s"));
        foreach ((int series, Accelerogram record) in components.Index())
        {
            acceleration.Trace(record.Metadata.Channel, series, record.Samples.ToArray(), record.TimeStep);
            velocity.Trace(record.Metadata.Channel, series, record.Velocity(), record.TimeStep);
        }
    }

    private static Chart Panel(string title, string unit) =>
        new(title, null, Scale.Linear("Time from the first sample (s)"), Scale.Linear(unit)) { LegendCorner = null };
}
