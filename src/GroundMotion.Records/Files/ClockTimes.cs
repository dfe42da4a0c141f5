using System.Text.RegularExpressions;

namespace GroundMotion.Records;

/// <summary>Recognises times of day, such as 01:17:32.01 or 2023-02-06T01:17:32Z, which are not read.</summary>
internal static partial class ClockTimes
{
    public const string Problem =
        "the rows have clock times, which are not read. Replace them with seconds from the start, "
        + "or remove them and give the time step: --dt (in code, TimeStep).";

    // A title may give a time or two, so this many lines in a row must have one.
    private const int LinesInspected = 3;

    public static bool IsIn(string text) => TimeOfDay().IsMatch(text);

    public static bool AreInRows(RecordText text)
    {
        string[] lastLines = [.. text.Head.Where(line => !string.IsNullOrWhiteSpace(line)).TakeLast(LinesInspected)];
        return lastLines.Length == LinesInspected && lastLines.All(IsIn);
    }

    [GeneratedRegex("[0-9]:[0-5][0-9](:[0-9]{2}|[.,][0-9])")]
    private static partial Regex TimeOfDay();
}
