using GroundMotion.Records;

namespace GroundMotion.Tests;

/// <summary>Finds the real records of the conformance tests, and compares with other programs' values.</summary>
internal static class ReferenceRecords
{
    public static string PathIn(string name) => Repository.Reference("data/records/" + name);

    public static Csv[] Table(string name) => Csv.Read(Repository.Reference($"reference/records/{name}.csv"));

    /// <summary>Reads a file of one component, or the component that "file#channel" names.</summary>
    public static Accelerogram Read(string name)
    {
        string[] fileAndChannel = name.Split('#');
        IReadOnlyList<Accelerogram> components = RecordFile.Read(PathIn(fileAndChannel[0]));
        return fileAndChannel is [_, string channel]
            ? components.Single(record => record.Metadata.Channel == channel)
            : components.Single();
    }

    /// <summary>Compares with a cell, to a relative tolerance. Published values are not there for every row.</summary>
    public static void Match(Csv row, string column, double actual, double tolerance = 1e-5)
    {
        if (column.Contains("published") && row.Optional(column) is null)
            return;

        string rowName = string.Join(' ', row.Columns.Take(2).Select(row.Text));
        (actual / row[column]).Should().BeApproximately(1, tolerance, "{0} of {1}", column, rowName);
    }
}
