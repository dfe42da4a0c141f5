namespace GroundMotion.Records;

/// <summary>The lines of a record's file, and what all formats do with them. Lines count from 0 here, and from 1 in messages.</summary>
internal sealed class RecordText(string path, string text)
{
    public string Path => path;

    public string[] Lines { get; } = text.ReplaceLineEndings("\n").Split('\n');

    /// <summary>The first line that is not blank.</summary>
    public int First => Math.Max(Array.FindIndex(Lines, line => !string.IsNullOrWhiteSpace(line)), 0);

    public static double? Number(ReadOnlySpan<char> text) =>
        NumberText.TryParse(text.Trim(), out double value) && double.IsFinite(value) ? value : null;

    /// <summary>A date and time in UTC, by whichever of the providers' formats it has.</summary>
    public static DateTime? Time(string text) =>
        DateTime.TryParseExact(
            text.Replace("(GMT)", "", StringComparison.OrdinalIgnoreCase).Trim(),
            [
                "yyyyMMdd_HHmmss.FFFFFFF",
                "yyyy/MM/dd HH:mm:ss.FFFFFFF",
                "yyyy-MM-dd HH:mm:ss.FFFFFFF",
                "dd/MM/yyyy HH:mm:ss.FFFFFFF",
            ],
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal,
            out DateTime time
        )
        && time.Year > 1800
            ? time
            : null;

    public InvalidDataException Error(string problem) => new($"{path}: {problem}");

    public InvalidDataException Error(int line, string problem) =>
        new(Invariant($"{path}: line {line + 1}: {problem}"));

    /// <summary>The error for a file that is sound, but holds something else. A folder's reader passes over such files.</summary>
    public InvalidDataException NotAcceleration(string what) =>
        new($"{path}: the file holds {what}, not acceleration.", new NotSupportedException());

    /// <summary>The <c>KEY: value</c> fields of the lines before the first that starts with a number, and that line.</summary>
    public (Dictionary<string, string> Fields, int DataLine) Fields()
    {
        var fields = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        int line = First;
        for (
            ;
            line < Lines.Length
                && !(
                    Lines[line].TrimStart() is [var start, ..]
                    && (char.IsAsciiDigit(start) || start is '-' or '+' or '.')
                );
            line++
        )
        {
            if (Lines[line].Split(':', 2, StringSplitOptions.TrimEntries) is [var key, var value])
                fields.TryAdd(key, value);
        }

        return (fields, line);
    }

    /// <summary>A field that the samples cannot be read without.</summary>
    public double Required(Dictionary<string, string> fields, string key) =>
        !fields.TryGetValue(key, out string? value)
            ? throw Error($"the header has no {key}. Is the file truncated?")
            : Number(value) ?? throw Error($"{key} is {Names.Quote(value)}, which is not a number.");

    /// <summary>The numbers from a line to the end, which must be as many as the header says. Memory follows the file, and not that claim.</summary>
    public double[] Samples(int firstLine, double claimed, int columns = 1)
    {
        List<double> values = [];
        int shortestTail = int.MaxValue,
            lastTail = int.MaxValue;
        for (int line = firstLine; line < Lines.Length; line++)
        {
            int before = values.Count;
            for (ReadOnlySpan<char> rest = Lines[line].AsSpan().Trim(); !rest.IsEmpty; )
            {
                // Fortran's fixed fields can leave no blank before a minus sign.
                int end = 1;
                while (
                    end < rest.Length
                    && !char.IsWhiteSpace(rest[end])
                    && !(rest[end] == '-' && char.IsAsciiDigit(rest[end - 1]))
                )
                {
                    end++;
                }

                values.Add(
                    Number(rest[..end])
                        ?? throw Error(
                            line,
                            $"{Names.Quote(rest[..end])} is not a number{(line == Lines.Length - 1 ? ". Is the file truncated?" : ".")}"
                        )
                );
                (shortestTail, lastTail) = (
                    Math.Min(shortestTail, lastTail),
                    rest[..end].IndexOfAny('.', ',') is >= 0 and int point ? end - point : 0
                );
                rest = rest[end..].TrimStart();
            }

            if (columns > 1 && values.Count > before && values.Count - before != columns && line < Lines.Length - 1)
            {
                throw Error(
                    line,
                    Invariant($"there are {values.Count - before} numbers, where each row has {columns}.")
                );
            }
        }

        if (values.Count < claimed * columns)
        {
            throw Error(
                Invariant(
                    $"the file is truncated: its header promises {claimed} samples, and it holds {values.Count / columns}."
                )
            );
        }

        if (
            !(claimed >= 0 && double.IsInteger(claimed)) || values.Skip((int)claimed * columns).Any(value => value != 0)
        )
        {
            throw Error(
                Invariant($"the header promises {claimed} samples, but the file holds {values.Count / columns}.")
            );
        }

        return Lines[^1] is [.., not ' '] && lastTail < shortestTail && values.Count > 1
            ? throw Error(Lines.Length - 1, "the file is truncated in the middle of its last number.")
            : [.. values.Take((int)claimed * columns)];
    }

    public Accelerogram Record(double[] samples, double timeStep, Unit unit, RecordMetadata metadata)
    {
        Accelerogram record;
        try
        {
            record = new(samples, timeStep, unit, metadata);
        }
        catch (ArgumentException error)
        {
            throw Error(error.Message);
        }

        return record.Pga <= RecordedMotion.HighestPga
            ? record
            : throw Error(
                Invariant(
                    $"a peak of {record.Pga:G4} g is more than was ever recorded. Is the unit really {unit.Symbol()}?"
                )
            );
    }
}
