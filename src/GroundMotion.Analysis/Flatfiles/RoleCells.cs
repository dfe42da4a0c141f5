namespace GroundMotion.Analysis;

/// <summary>The cells of the row being read, by role. A cell is null if it is unknown or has no column.</summary>
internal sealed class RoleCells(TableReader table, FlatfileHeader header)
{
    public string? Text(Role role)
    {
        int column = header[role];
        if (column < 0 || table[column] is "" or "-999")
            return null;

        // A network's code can be a word that elsewhere stands for a missing value, such as NA.
        if (role != Role.Network && NumberText.IsMissing(table[column]))
            return null;
        return table.Text(column);
    }

    public double? Number(Role role)
    {
        int column = header[role];
        return column < 0 ? null : table.Number(column, unit: "");
    }

    public bool IsTrue(Role role)
    {
        int column = header[role];
        return column >= 0 && table.Flag(column) == true;
    }
}
