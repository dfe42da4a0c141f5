namespace GroundMotion.Tables;

/// <summary>The columns of a table that make up a scenario.</summary>
internal sealed class ScenarioColumns
{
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

        foreach (string header in table.Columns.Intersect(names))
            NoteIfMisspelt(header);
    }

    /// <summary>The inputs that have a column.</summary>
    public Input Inputs { get; private set; }

    public static bool IsKnown(string header) => InputNames.Match(header) is not null || InputNames.IsMechanism(header);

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

        if (_mechanismColumn >= 0 && values[Input.Rake] is null)
            values[Input.Rake] = ReadMechanism();
        return new Scenario(values);
    }

    private static bool StartsWithLetter(ReadOnlySpan<char> text) => !text.IsEmpty && char.IsLetter(text[0]);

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
