using System.Diagnostics;

namespace GroundMotion.Simulation;

/// <summary>Times small pieces of a simulation, from which the time of the whole is estimated.</summary>
internal static class WorkSample
{
    // A sample of this length also shows how much of the processor other programs are taking.
    private const double EnoughSeconds = 0.25;
    private const double SlowSeconds = 1;

    // The sample of a small run is kept to this share of the run.
    private const double MostShareOfWork = 0.05;

    /// <summary>The mean seconds that a piece of work takes, which a run must do the given number of times.</summary>
    public static double Seconds(Action work, double pieces, SimulationOptions options)
    {
        // The first time includes compiling, so it counts only if the work is too slow for that to matter.
        double first = SecondsOnce(work, options);
        if (first > SlowSeconds)
            return first;

        double total = 0;
        int repeats = 0;
        do
        {
            total += SecondsOnce(work, options);
            repeats++;
        } while (total < EnoughSeconds && repeats < MostShareOfWork * pieces);

        return total / repeats;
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
