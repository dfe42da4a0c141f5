namespace GroundMotion.Tables;

/// <summary>
/// The columns of the inputs that only a few models use. Files often have something else under these names, such as a
/// <c>region</c> that holds a province or the number of a zone. So nothing in them stops the reading of a file. What is
/// wrong goes into <see cref="Doubts"/>, and stops only a model that uses the input.
/// </summary>
internal sealed class SpecialColumns(TableReader table)
{
    private readonly List<MatchedColumn> _columns = [];

    public ColumnDoubts Doubts { get; } = new();

    /// <summary>The inputs that are read.</summary>
    public Input Inputs { get; private set; }

    /// <summary>The inputs whose cells in the last row could not be used, and count as unknown.</summary>
    public Input UnusableCells { get; private set; }

    public void Add(MatchedColumn column)
    {
        if (Doubts.Unreadable.HasAny(column.Input))
            return;

        int earlier = _columns.FindIndex(other => other.Input == column.Input);
        _columns.Add(column);
        Inputs |= column.Input;
        if (earlier >= 0)
            Drop(column.Input, column.GivenTwice(table, _columns[earlier]));
        else if (double.IsNaN(column.Factor))
            Drop(column.Input, column.UnknownUnit(table));
    }

    /// <summary>
    /// Looks through all the rows, and drops each column that has a wrong cell. Its other cells cannot be trusted: a 4
    /// among the zones 1 to 7 is not ESHM20's region 4.
    /// </summary>
    public void DropFaultyColumns()
    {
        if (_columns.Count > 0)
            table.Survey(CheckRow);
    }

    /// <summary>Adds the current row's values to a scenario.</summary>
    public void Read(ref ScenarioValues values)
    {
        UnusableCells = Input.None;
        foreach (MatchedColumn column in _columns)
        {
            if (TryRead(column, out double? value))
                values[column.Input] = value;
            else
                UnusableCells |= column.Input;
        }
    }

    /// <summary>Returns whether any column is left to check.</summary>
    private bool CheckRow()
    {
        for (int i = _columns.Count - 1; i >= 0; i--)
        {
            MatchedColumn column = _columns[i];
            try
            {
                column.RequirePossible(table, column.Read(table));
            }
            catch (InvalidDataException fault)
            {
                Drop(column.Input, fault);
            }
        }

        return _columns.Count > 0;
    }

    private void Drop(Input input, InvalidDataException fault)
    {
        _columns.RemoveAll(column => column.Input == input);
        Inputs &= ~input;
        Doubts.AddFault(input, fault.Message);
    }

    private bool TryRead(MatchedColumn column, out double? value)
    {
        value = null;

        // A public file may have a remark in every row of a column. An exception for each would be slow.
        ReadOnlySpan<char> text = table[column.Index];
        bool hasRightForm = column.IsFlag
            ? FlagText.TryParse(text, out _)
            : NumberText.IsMissing(text) || NumberText.TryParse(text, out _);
        if (!hasRightForm)
            return false;

        try
        {
            value = column.Read(table);
            return value is null || column.Input.Allows(value.Value);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }
}
