namespace GroundMotion.Analysis;

/// <summary>
/// A layout of flatfiles, as a renaming of its columns to those of the plain layout and to the <see cref="Roles"/>.
/// </summary>
internal sealed record Layout
{
    /// <summary>The name that users see.</summary>
    public required string Name { get; init; }

    /// <summary>The unit of accelerations; null if files differ in it.</summary>
    public required Unit? AccelerationUnit { get; init; }

    /// <summary>The component of columns that name none.</summary>
    public Channel Channel { get; init; } = Channel.Unstated;

    /// <summary>The columns that identify the layout. A file is in this layout if it has all of them.</summary>
    public string[] Signs { get; init; } = [];

    public ColumnRename[] Renames { get; init; } = [];

    /// <summary>Whether SA is known to be pseudo-acceleration, and not absolute acceleration.</summary>
    public bool HasPseudoSa { get; init; }

    /// <summary>
    /// Whether the layout's names are ordinary words, so that a user's own file can be mistaken for it. Columns of the
    /// plain layout are then read as well.
    /// </summary>
    public bool HasOrdinaryNames { get; init; }

    public bool IsPlain => ReferenceEquals(this, Layouts.Plain);

    /// <summary>
    /// What a name of the plain layout stands for, the same for all its spellings; empty for any other name.
    /// </summary>
    public static string Meaning(string name)
    {
        if (ObservedName.Parse(name) is { } observed)
            return observed.Column.ToString();
        if (Roles.Find(name) is { } role)
            return role.ToString();
        if (InputNames.Match(name) is { } column)
            return column.Input.ToString();
        return InputNames.IsMechanism(name) ? "mechanism" : "";
    }

    /// <summary>Our name for each column; empty for one that is not read.</summary>
    public string[] Rename(string[] header)
    {
        if (IsPlain)
            return [.. header];

        string[] names = Array.ConvertAll(header, name => ObservedName.Parse(name) is null ? "" : name);
        foreach (ColumnRename rename in Renames)
        {
            int column = IndexOfFirst(header, rename.Theirs);
            if (column >= 0)
                names[column] = rename.Ours;
        }

        if (HasOrdinaryNames)
            KeepPlainColumns(header, names);
        return names;
    }

    private static int IndexOfFirst(string[] header, string[] candidates) =>
        candidates.Select(name => Names.IndexOf(header, name)).FirstOrDefault(index => index >= 0, -1);

    /// <summary>Restores the name of each unread column that the plain layout would read.</summary>
    private static void KeepPlainColumns(string[] header, string[] names)
    {
        foreach ((int column, string ownName) in header.Index())
        {
            bool isUnread = names[column].Length == 0;
            if (isUnread && AddsPlainColumn(ownName, names))
                names[column] = ownName;
        }
    }

    /// <summary>Whether the plain layout reads a name, and no column that is read has the same meaning.</summary>
    private static bool AddsPlainColumn(string name, string[] namesRead)
    {
        if (Roles.Find(name) is { } role && role.IsOnlyInPublicLayouts())
            return false;

        string meaning = Meaning(name);
        if (meaning.Length == 0)
            return Roles.IsAlias(name);
        return namesRead.All(other => Meaning(other) != meaning);
    }
}
