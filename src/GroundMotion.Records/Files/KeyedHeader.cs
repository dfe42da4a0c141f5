namespace GroundMotion.Records;

/// <summary>A header of <c>KEY: value</c> lines. It ends at the first line that starts with a number.</summary>
internal sealed class KeyedHeader
{
    // An earlier year is a placeholder.
    private const int EarliestYear = 1801;

    private static readonly string[] TimeFormats =
    [
        "yyyyMMdd_HHmmss.FFFFFFF",
        "yyyyMMdd HHmmss.FFFFFFF",
        "yyyy/MM/dd HH:mm:ss.FFFFFFF",
        "yyyy-MM-dd HH:mm:ss.FFFFFFF",
        "dd/MM/yyyy HH:mm:ss.FFFFFFF",
    ];

    private readonly RecordText _text;

    public KeyedHeader(RecordText text)
    {
        _text = text;
        int line = text.First;
        while (line < text.Head.Length && !StartsWithNumber(text.Head[line]))
        {
            if (text.Head[line].Split(':', 2, StringSplitOptions.TrimEntries) is [string key, string value])
                Fields.TryAdd(key, value);
            line++;
        }

        DataLine = line;
    }

    public Dictionary<string, string> Fields { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The first line after the header.</summary>
    public int DataLine { get; }

    /// <summary>A field's value; null if it is absent or empty.</summary>
    public string? Text(string key) => Fields.GetValueOrDefault(key) is { Length: > 0 } value ? value : null;

    /// <summary>A field's number; null if it has none.</summary>
    public double? Number(string key) => RecordText.Number(Text(key));

    /// <summary>A number that the samples cannot be read without.</summary>
    public double RequiredNumber(string key)
    {
        if (!Fields.TryGetValue(key, out string? value))
            throw _text.Error($"the header has no {key}. Is the file truncated?");
        if (RecordText.Number(value) is not { } number)
            throw _text.Error($"{key} is {Names.Quote(value)}, which is not a number.");
        return number;
    }

    /// <summary>A field's date and time in UTC, by whichever of the providers' formats it has.</summary>
    public DateTime? Time(string key) => ParseTime(Text(key));

    /// <summary>The same for a date and a time that have a field each.</summary>
    public DateTime? Time(string dateKey, string timeKey) => ParseTime($"{Text(dateKey)} {Text(timeKey)}");

    private static DateTime? ParseTime(string? field)
    {
        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        string? text = field?.Replace("(GMT)", "", StringComparison.OrdinalIgnoreCase).Trim();
        bool isTime = DateTime.TryParseExact(text, TimeFormats, CultureInfo.InvariantCulture, Utc, out DateTime time);
        return isTime && time.Year >= EarliestYear ? time : null;
    }

    private static bool StartsWithNumber(string line) =>
        line.AsSpan().TrimStart() is [(>= '0' and <= '9') or '-' or '+' or '.', ..];
}
