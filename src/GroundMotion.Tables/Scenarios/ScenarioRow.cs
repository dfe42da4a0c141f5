using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>One row of a <see cref="ScenarioFile"/>.</summary>
public sealed record ScenarioRow
{
    internal ScenarioRow(string id, int row, Scenario scenario, IReadOnlyList<string> cells)
    {
        Id = id;
        Row = row;
        Scenario = scenario;
        Cells = cells;
    }

    /// <summary>The row's <c>id</c> cell or, if it has none, its position among the rows of data, from 1.</summary>
    public string Id { get; internal init; }

    /// <summary>
    /// The row's number in the file, as an editor or a spreadsheet shows it. In ShakeMap's station list, it is the
    /// station's position among the features, from 1.
    /// </summary>
    public int Row { get; }

    /// <summary>The inputs, in the library's units.</summary>
    public Scenario Scenario { get; internal init; }

    /// <summary>The site's position, if the file was opened by <see cref="ScenarioFile.OpenSites(string)"/>.</summary>
    public GeoPoint? Position { get; internal init; }

    /// <summary>What to tell the user about this row, such as a rake that contradicts its mechanism.</summary>
    public IReadOnlyList<string> Notices { get; internal init; } = [];

    /// <summary>The part of a JSON or XML file that the row was made from; null if the file has rows.</summary>
    internal string? MappedPlace { get; init; }

    /// <summary>What an error calls the row.</summary>
    internal string Place => MappedPlace ?? Invariant($"row {Row}");

    /// <summary>The inputs that the row lacked, and that took a fallback value.</summary>
    internal Input Fallbacks { get; init; }

    /// <summary>
    /// The text of the columns that <see cref="ScenarioFile.ReadRows"/> was asked to keep, in that order.
    /// </summary>
    public IReadOnlyList<string> Cells { get; internal init; }
}
