namespace GroundMotion.Analysis;

/// <summary>
/// A layout of flatfiles, as a renaming of its columns to those of the plain layout and to the <see cref="Roles"/>.
/// </summary>
internal sealed record Layout
{
    /// <summary>The name that users see.</summary>
    public required string Name { get; init; }

    /// <summary>Whether a header has the columns that mark this layout.</summary>
    public required Func<HeaderIndex, bool> IsMarkedBy { get; init; }

    /// <summary>The unit of accelerations; null if files differ in it.</summary>
    public required Unit? AccelerationUnit { get; init; }

    /// <summary>Whether the unit is only a default, so that the user may name another.</summary>
    public bool IsUnitOnlyUsual { get; init; }

    /// <summary>The component of columns that name none.</summary>
    public Channel Channel { get; init; } = Channel.Unstated;

    public ColumnRename[] Renames { get; init; } = [];

    /// <summary>
    /// The inputs whose names mean something else in this layout, so that only a mapping gives them. Databases number
    /// their regions in their own ways.
    /// </summary>
    public Input OnlyByMapping { get; init; } = Input.Region;

    /// <summary>Whether SA is known to be pseudo-acceleration, and not absolute acceleration.</summary>
    public bool HasPseudoSa { get; init; }

    public bool IsPlain => ReferenceEquals(this, Layouts.Plain);

    public bool IsStationList => ReferenceEquals(this, Layouts.StationList);
}
