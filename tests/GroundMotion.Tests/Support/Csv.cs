using Microsoft.VisualBasic.FileIO;

namespace GroundMotion.Tests;

/// <summary>A row of a clean CSV file, read without the product's own reader.</summary>
internal sealed class Csv(Dictionary<string, string> cells)
{
    public IEnumerable<string> Columns => cells.Keys;

    public double this[string column] => double.Parse(cells[column], CultureInfo.InvariantCulture);

    public IntensityMeasure Measure => Parse(Text("im"));

    public static Csv[] Read(string path) => FromText(File.ReadAllText(path));

    public static Csv[] FromText(string text)
    {
        using var parser = new TextFieldParser(new StringReader(text)) { Delimiters = [","] };
        string[] header = parser.ReadFields();
        List<Csv> rows = [];
        while (parser.ReadFields() is { } fields)
        {
            Dictionary<string, string> cellsByColumn = header.Zip(fields).ToDictionary();
            rows.Add(new Csv(cellsByColumn));
        }

        return [.. rows];
    }

    public string Text(string column) => cells[column];

    /// <summary>The number in a column; null if the cell is empty or the file has no such column.</summary>
    public double? Optional(string column) => cells.GetValueOrDefault(column, "") is "" ? null : this[column];

    public Scenario ToScenario() =>
        new()
        {
            Magnitude = Optional("mag"),
            Rake = Optional("rake"),
            Dip = Optional("dip"),
            Ztor = Optional("ztor"),
            Width = Optional("width"),
            HypocenterDepth = Optional("hypo_depth"),
            IsAftershock = Optional("aftershock") == 1,
            Rrup = Optional("rrup"),
            Rjb = Optional("rjb"),
            Rx = Optional("rx"),
            Repi = Optional("repi"),
            Rhypo = Optional("rhypo"),
            Vs30 = Optional("vs30"),
            IsVs30Measured = Optional("vs30measured") == 1,
            Z1p0Meters = Optional("z1pt0"),
            Z2p5Km = Optional("z2pt5"),
            Ry0 = Optional("ry0"),
            CRjb = Optional("crjb"),
            Region = (int?)Optional("region"),
            IsBackarc = Optional("backarc") == 1,
            Xvf = Optional("xvf"),
        };
}
