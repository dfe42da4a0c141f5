namespace GroundMotion.Tables;

/// <summary>The columns of a table that make up a scenario.</summary>
internal sealed class ScenarioColumns
{
    // Models part dip-slip from strike-slip where the slip is 30° or 45° from the horizontal. Between these angles,
    // either name fits a rake.
    private const double FlattestDipSlip = 30;
    private const double SteepestStrikeSlip = 45;

    private readonly TableReader _table;
    private readonly List<MatchedColumn> _columns = [];

    // It is -1 if the table has no column for the style of faulting.
    private readonly int _mechanismColumn;

    /// <summary>Matches the header, and adds a notice for each column that looks like a misspelt input.</summary>
    /// <param name="table">The table.</param>
    /// <param name="names">What to take each column's name to be, where that is not what the header says.</param>
    public ScenarioColumns(TableReader table, string[]? names = null)
    {
        _table = table;
        names ??= table.Columns;
        foreach ((int index, string name) in names.Index())
        {
            if (InputNames.Match(name) is { } match)
                Add(new MatchedColumn(index, match.Input, match.Factor));
        }

        _mechanismColumn = Array.FindIndex(names, InputNames.IsMechanism);
        if (_mechanismColumn >= 0)
            Inputs |= Input.Rake;

        int lastMechanism = Array.FindLastIndex(names, InputNames.IsMechanism);
        if (lastMechanism != _mechanismColumn)
        {
            string used = Names.Quote(table.Columns[_mechanismColumn]);
            table.Notices.Add($"{table.Path}: several columns give the mechanism; only {used} is read");
        }

        foreach (string header in table.Columns.Intersect(names))
            NoteIfMisspelt(header);
    }

    /// <summary>The inputs that have a column.</summary>
    public Input Inputs { get; private set; }

    /// <summary>Says that the rake of the row last read contradicts its mechanism; null if it does not.</summary>
    public string? RakeNotice { get; private set; }

    public static bool IsKnown(string header) => InputNames.Match(header) is not null || InputNames.IsMechanism(header);

    /// <summary>Whether a rake can belong to a style of faulting, which is one of <see cref="Mechanism"/>.</summary>
    public static bool Fits(double rake, double style)
    {
        double wrapped = InputRules.WrapRake(rake);
        double fromHorizontal = Math.Min(Math.Abs(wrapped), 180 - Math.Abs(wrapped));
        if (style == Mechanism.StrikeSlip)
            return fromHorizontal <= SteepestStrikeSlip;
        return fromHorizontal >= FlattestDipSlip && Math.Sign(wrapped) == Math.Sign(style);
    }

    /// <summary>The current row's scenario. If the row has both a rake and a mechanism, the rake is used.</summary>
    public Scenario Read(bool refuseImpossible = true)
    {
        ScenarioValues values = default;
        foreach (MatchedColumn column in _columns)
        {
            InputRule rule = column.Input.Rule();
            double? value = ReadValue(column, rule);
            if (refuseImpossible && value is { } number && !rule.Allows(number))
                throw _table.Error(column.Index, $"{rule.Show(number)} is impossible: it must be {rule.Limits}");
            values[column.Input] = value;
        }

        RakeNotice = CheckRake(values[Input.Rake]);
        if (_mechanismColumn >= 0 && values[Input.Rake] is null)
            values[Input.Rake] = ReadMechanism();
        return new Scenario(values);
    }

    private static bool StartsWithLetter(ReadOnlySpan<char> text) => !text.IsEmpty && char.IsLetter(text[0]);

    /// <summary>Beside a rake, a mechanism that we cannot read, such as "oblique", contradicts nothing.</summary>
    private string? CheckRake(double? given)
    {
        if (_mechanismColumn < 0 || given is not { } rake)
            return null;

        ReadOnlySpan<char> mechanism = _table[_mechanismColumn];
        if (!InputNames.TryParseMechanism(mechanism, out double? style) || style is null || Fits(rake, style.Value))
            return null;

        string quoted = Names.Quote(mechanism);
        return Invariant($"the rake of {rake:G6} degrees is used, but it contradicts the mechanism {quoted}");
    }

    private void Add(MatchedColumn column)
    {
        if (double.IsNaN(column.Factor))
            throw UnknownUnit(column);
        if (Inputs.HasFlag(column.Input))
            throw GivenTwice(column);

        _columns.Add(column);
        Inputs |= column.Input;
    }

    private void NoteIfMisspelt(string header)
    {
        if (IsKnown(header))
            return;

        if (InputNames.NearMatch(header) is { } meant && !Inputs.HasFlag(meant))
        {
            string problem = $"the column {Names.Quote(header)} is not read as an input";
            _table.Notices.Add($"{_table.Path}: {problem}; did you mean {meant.ColumnName()}?");
        }
    }

    private double? ReadValue(MatchedColumn column, InputRule rule)
    {
        if (InputRules.Flags.HasFlag(column.Input))
            return _table.Flag(column.Index) == true ? 1 : 0;

        // A column of rakes may also hold words such as "normal".
        if (column.Input == Input.Rake)
        {
            _table.RequireValue(column.Index);
            ReadOnlySpan<char> cell = _table[column.Index];
            if (StartsWithLetter(cell) && InputNames.TryParseMechanism(cell, out double? rake))
                return rake;
        }

        // An error shows the library's unit only if the column is in that unit.
        string unit = column.Factor == 1 ? rule.Unit : "";
        return _table.Number(column.Index, unit) * column.Factor;
    }

    private double? ReadMechanism()
    {
        _table.RequireValue(_mechanismColumn);
        ReadOnlySpan<char> cell = _table[_mechanismColumn];
        if (InputNames.TryParseMechanism(cell, out double? rake))
            return rake;

        string problem = $"{Names.Quote(cell)} is not {InputNames.MechanismChoices}; for oblique faulting give a rake";
        throw _table.Error(_mechanismColumn, problem);
    }

    private InvalidDataException UnknownUnit(MatchedColumn column)
    {
        InputRule rule = column.Input.Rule();
        string form = rule.Unit.Length > 0 ? $"in {rule.Unit}" : $"as {rule.Limits}";
        string problem = $"the unit is not one that is known here; give {column.Input.ColumnName()} {form}";
        return _table.Error(column.Index, problem);
    }

    private InvalidDataException GivenTwice(MatchedColumn second)
    {
        MatchedColumn first = _columns.Find(column => column.Input == second.Input);
        string firstName = Names.Quote(_table.Columns[first.Index]);
        string secondName = Names.Quote(_table.Columns[second.Index]);
        string input = second.Input.ColumnName();
        return _table.Error($"{firstName} and {secondName} both give {input}; remove or rename one");
    }

    /// <summary>An <see cref="InputColumn"/> with its position in the table.</summary>
    private readonly record struct MatchedColumn(int Index, Input Input, double Factor);
}
