using System.Text.RegularExpressions;

namespace GroundMotion.Records;

/// <summary>Columns of numbers under any titles and an optional header, separated by blanks, tabs, semicolons or commas.</summary>
internal sealed partial class NumberColumns
{
    private const int MostTitleLines = 100;

    private readonly RecordText _text;
    private readonly char _separator;

    public NumberColumns(RecordText text)
    {
        _text = text;
        int first = Array.FindIndex(text.Lines, 0, Math.Min(text.Lines.Length, text.First + MostTitleLines), line =>
            Numeric().IsMatch(line)
        );
        if (first < 0)
        {
            throw text.Error(
                "this is not a PEER, ESM or AFAD record, and it has no rows of numbers alone. Remove any column of text."
            );
        }

        string[] titles =
        [
            .. text
                .Lines.Take(first)
                .Where(line => line.Any(char.IsLetter))
                .Select(line => line.TrimStart('#', '%', ' '))
                .Prepend("")
                .Prepend(""),
        ];
        string above = titles[^1];
        _separator = SeparatorOf([.. text.Lines.Skip(first).Take(200).Where(line => Numeric().IsMatch(line))], above);
        Columns = [.. Cells(text.Lines[first]).Select(_ => new List<double>())];
        Header = NamesIn(above);

        // A row of units belongs to the row of names above it.
        string[] units = Array.ConvertAll(Header, name => name.Trim('(', ')', '[', ']'));
        if (
            units.Any(unit => UnitNames.Find(unit) is not null)
            && units.All(unit => unit.Length <= 9)
            && NamesIn(titles[^2]) is var names
            && (Columns.Length == 1 || names[^1].Length > 0 || Names.Key(units[0]) is "s" or "sec" or "sn")
        )
        {
            Header = [.. names.Zip(units, (name, unit) => $"{(name.Length > 0 ? name : "column")} ({unit})")];
        }

        if (first > 0 && IsDamagedSample(text.Lines[first - 1]))
            first--;
        for (int line = first; line < text.Lines.Length; line++)
            Read(line);
    }

    /// <summary>Each column's name; empty where it has none.</summary>
    public string[] Header { get; }

    public List<double>[] Columns { get; }

    /// <summary>The line of each row.</summary>
    public List<int> Lines { get; } = [];

    /// <summary>A comma separates only where nothing else does, and where it cannot be the decimal mark of a single column.</summary>
    private static char SeparatorOf(string[] rows, string header) =>
        rows.Any(row => row.Contains(';', StringComparison.Ordinal)) ? ';'
        : rows.Any(row => row.Contains('\t', StringComparison.Ordinal))
        && header.Contains('\t', StringComparison.Ordinal)
            ? '\t'
        : rows.Any(row => Blanks().IsMatch(row)) ? ' '
        : rows.Any(row =>
            row.Contains('.', StringComparison.Ordinal)
            || row.Count(',') > 1
            || row.Contains(",-", StringComparison.Ordinal)
        )
        || header.Count(',') == 1
            ? ','
        : ';';

    [GeneratedRegex(@"^[\s""]*[-+−]?[.,]?\d[-+−\d.,;eE\s""]*$")]
    private static partial Regex Numeric();

    [GeneratedRegex(@"[\d""]\s+[-+−.\d""]")]
    private static partial Regex Blanks();

    // A unit in brackets belongs to the word before it.
    [GeneratedRegex(@"[^\s(\[]+(\s*[(\[][^)\]]*[)\]])?")]
    private static partial Regex Words();

    [GeneratedRegex(@",(?=([^""]*""[^""]*"")*[^""]*$)")]
    private static partial Regex CommaOutsideQuotes();

    /// <summary>Whether the line above the first good row is partly numbers, and so no title or header.</summary>
    private bool IsDamagedSample(string line)
    {
        string[] cells = Cells(line);
        if (cells.Length != Columns.Length || !line.Any(char.IsDigit))
            return false;

        bool startsAsNumber =
            line.TrimStart(' ', '\t', '"') is [var start, ..] && (char.IsDigit(start) || start is '-' or '.');
        return cells is [var only]
            ? startsAsNumber && !only.Contains(' ', StringComparison.Ordinal)
            : (startsAsNumber || NumberText.IsMissing(cells[0]))
                && cells.Any(cell => RecordText.Number(cell) is not null);
    }

    private string[] NamesIn(string line)
    {
        string[] names = _separator == ' ' ? [.. Words().Matches(line).Select(word => word.Value)] : Cells(line);
        return names.Length == Columns.Length ? names
            : Columns.Length == 1 ? [line]
            : [.. Columns.Select(_ => "")];
    }

    private string[] Cells(string line)
    {
        string[] cells =
            _separator == ' ' ? line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            : _separator == ',' && line.Length < 1000 && line.Contains('"', StringComparison.Ordinal)
                ? [.. CommaOutsideQuotes().Replace(line, "\n").Split('\n')]
            : line.Split(_separator);
        cells = Array.ConvertAll(cells, cell => cell.Trim().Trim('"').Trim());
        return cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];
    }

    private void Read(int line)
    {
        string[] cells = Cells(_text.Lines[line]);
        if (cells is [] or [['#', ..], ..])
            return;
        if (cells.Length != Columns.Length)
        {
            throw _text.Error(
                line,
                Invariant($"there are {cells.Length} values, where the first row has {Columns.Length}.")
                    + (line == _text.Lines.Length - 1 ? " Is the file truncated?" : "")
            );
        }

        for (int column = 0; column < cells.Length; column++)
        {
            Columns[column]
                .Add(
                    RecordText.Number(cells[column])
                        ?? throw _text.Error(
                            line,
                            Invariant($"column {column + 1}: {Names.Quote(cells[column])} is not a number.")
                        )
                );
        }

        Lines.Add(line);
    }
}
