namespace GroundMotion.Tables;

/// <summary>An <see cref="InputColumn"/> with its position in a table.</summary>
internal readonly record struct MatchedColumn(int Index, Input Input, double Factor)
{
    public bool IsFlag => InputRules.Flags.HasAny(Input);

    /// <summary>The current row's value in the library's unit. A flag is 1 or 0, and 0 in an empty cell.</summary>
    public double? Read(TableReader table)
    {
        if (IsFlag)
            return table.Flag(Index) == true ? 1 : 0;

        // An error shows the library's unit only if the column is in that unit.
        string unit = Factor == 1 ? Input.Rule().Unit : "";
        return table.Number(Index, unit) * Factor;
    }

    public void RequirePossible(TableReader table, double? value)
    {
        InputRule rule = Input.Rule();
        if (value is { } number && !rule.Allows(number))
            throw table.Error(Index, $"{rule.Show(number)} is impossible: it must be {rule.Limits}");
    }

    public InvalidDataException UnknownUnit(TableReader table)
    {
        InputRule rule = Input.Rule();
        string form = rule.Unit.Length > 0 ? $"in {rule.Unit}" : $"as {rule.Limits}";
        return table.Error(Index, $"the unit is not one that is known here; give {Input.ColumnName()} {form}");
    }

    public InvalidDataException GivenTwice(TableReader table, MatchedColumn earlier)
    {
        string firstName = Names.Quote(table.Columns[earlier.Index]);
        string secondName = Names.Quote(table.Columns[Index]);
        return table.Error($"{firstName} and {secondName} both give {Input.ColumnName()}; remove or rename one");
    }
}
