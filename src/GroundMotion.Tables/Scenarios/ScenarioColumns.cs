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
    private readonly SpecialColumns _special;
    private Input _usualInputs;

    // It is -1 if the table has no column for the style of faulting.
    private readonly int _mechanismColumn;

    /// <summary>Matches the header, and adds a notice for each column that looks like a misspelt input.</summary>
    /// <param name="table">The table.</param>
    /// <param name="names">What to take each column's name to be, where that is not what the header says.</param>
    public ScenarioColumns(TableReader table, string[]? names = null)
    {
        _table = table;
        _special = new SpecialColumns(table);
        names ??= table.Columns;
        foreach ((int index, string name) in names.Index())
        {
            if (InputNames.Match(name) is { } match)
                Add(new MatchedColumn(index, match.Input, match.Factor));
        }

        _mechanismColumn = Array.FindIndex(names, InputNames.IsMechanism);
        if (_mechanismColumn >= 0)
            _usualInputs |= Input.Rake;

        int lastMechanism = Array.FindLastIndex(names, InputNames.IsMechanism);
        if (lastMechanism != _mechanismColumn)
        {
            string used = Names.Quote(table.Columns[_mechanismColumn]);
            table.Notices.Add($"{table.Path}: several columns give the mechanism; only {used} is read");
        }

        foreach (string header in table.Columns.Intersect(names))
            NoteIfMisspelt(header);

        // No value can show that the numbers are ESHM20's, so the user is always told.
        if (Inputs.HasAny(Input.Region))
            Doubts.AddNote(Input.Region, "the column for region is taken as ESHM20's attenuation region, 0 to 5");
    }

    /// <summary>The inputs that have a column which is read.</summary>
    public Input Inputs => _usualInputs | _special.Inputs;

    public ColumnDoubts Doubts => _special.Doubts;

    /// <inheritdoc cref="SpecialColumns.UnusableCells"/>
    public Input UnusableCells => _special.UnusableCells;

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

    /// <inheritdoc cref="SpecialColumns.DropFaultyColumns"/>
    public void DropFaultyColumns() => _special.DropFaultyColumns();

    /// <summary>The current row's scenario. If the row has both a rake and a mechanism, the rake is used.</summary>
    public Scenario Read(bool refuseImpossible = true)
    {
        ScenarioValues values = default;
        foreach (MatchedColumn column in _columns)
        {
            double? value = ReadValue(column);
            if (refuseImpossible)
                column.RequirePossible(_table, value);
            values[column.Input] = value;
        }

        _special.Read(ref values);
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
        if (column.Input.HasAny(InputText.Special))
        {
            _special.Add(column);
            return;
        }

        if (double.IsNaN(column.Factor))
            throw column.UnknownUnit(_table);
        if (_usualInputs.HasFlag(column.Input))
            throw column.GivenTwice(_table, _columns.Find(earlier => earlier.Input == column.Input));

        _columns.Add(column);
        _usualInputs |= column.Input;
    }

    private void NoteIfMisspelt(string header)
    {
        if (IsKnown(header))
            return;

        if (InputNames.NearMatch(header) is not { } meant || Inputs.HasFlag(meant))
            return;

        string note = $"the column {Names.Quote(header)} is not read as an input; did you mean {meant.ColumnName()}?";
        if (meant.HasAny(InputText.Special))
            Doubts.AddNote(meant, note);
        else
            _table.Notices.Add($"{_table.Path}: {note}");
    }

    private double? ReadValue(MatchedColumn column)
    {
        // A column of rakes may also hold words such as "normal".
        if (column.Input == Input.Rake)
        {
            _table.RequireValue(column.Index);
            ReadOnlySpan<char> cell = _table[column.Index];
            if (StartsWithLetter(cell) && InputNames.TryParseMechanism(cell, out double? rake))
                return rake;
        }

        return column.Read(_table);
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
}
