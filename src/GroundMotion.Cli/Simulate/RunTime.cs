namespace GroundMotion.Cli;

/// <summary>Tells the user beforehand how long a simulation will take.</summary>
internal static class RunTime
{
    private const double ShortestAnnouncedSeconds = 10;

    // This is about what it takes to format a number, to write it, and to hash it for the folder's record.
    private const double SecondsPerWrittenNumber = 2e-7;

    private static readonly TimeUnit[] Units =
    [
        new("years", Seconds: 365.25 * 86_400),
        new("days", Seconds: 86_400),
        new("hours", Seconds: 3600),
        new("minutes", Seconds: 60),
        new("seconds", Seconds: 1),
    ];

    /// <summary>The seconds that it takes to write records with this many numbers in all.</summary>
    public static double SecondsToWrite(double numbers) => numbers * SecondsPerWrittenNumber;

    public static void Announce(double seconds, Terminal terminal)
    {
        if (seconds >= ShortestAnnouncedSeconds)
            terminal.Notice($"this run will take about {InWords(seconds)}; Ctrl-C stops it and changes no file");
    }

    /// <summary>A time of at least two seconds, in the largest unit of which it has two or more.</summary>
    public static string InWords(double seconds)
    {
        TimeUnit unit = Units.First(unit => seconds >= 2 * unit.Seconds);
        double count = seconds / unit.Seconds;

        // An estimate is not good for more than two digits.
        double lastPlace = Math.Max(1, Math.Pow(10, Math.Floor(Math.Log10(count)) - 1));
        double rounded = lastPlace * Math.Round(count / lastPlace);
        return Invariant($"{rounded:0} {unit.Name}");
    }

    private sealed record TimeUnit(string Name, double Seconds);
}
