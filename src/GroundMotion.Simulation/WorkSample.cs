using System.Diagnostics;

namespace GroundMotion.Simulation;

/// <summary>Times small pieces of a simulation, from which the time of the whole is estimated.</summary>
internal static class WorkSample
{
    private const int MostRepeats = 3;
    private const double EnoughSeconds = 0.05;

    /// <summary>The seconds that work takes. Quick work is repeated, since its first run includes compiling.</summary>
    public static double Seconds(Action work, SimulationOptions options)
    {
        double fastest = double.PositiveInfinity;
        for (int repeat = 0; repeat < MostRepeats; repeat++)
        {
            fastest = Math.Min(fastest, SecondsOnce(work, options));
            if (repeat > 0 && fastest > EnoughSeconds)
                break;
        }

        return fastest;
    }

    /// <summary>The seconds of work that is too costly to repeat.</summary>
    public static double SecondsOnce(Action work, SimulationOptions options)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>The site at the median distance from the hypocentre, whose motion has a typical length.</summary>
    public static int TypicalSite(IReadOnlyList<Site> sites, Place hypocenter)
    {
        int[] nearestFirst = [.. Enumerable.Range(0, sites.Count).OrderBy(site => hypocenter.Range(sites[site]))];
        return nearestFirst[sites.Count / 2];
    }
}
