namespace GroundMotion.Tests;

/// <summary>Campbell's verification tables for the PEER NGA models, whose values have four digits.</summary>
public class PeerNgaTests
{
    [ConformanceTheory]
    [InlineData("AS08", 5)]
    [InlineData("BA08", 6)]
    [InlineData("CB08", 2)]
    [InlineData("CY08", 8)]
    public void Model_matches_every_cell(string id, int files)
    {
        string[] paths = Directory.GetFiles(Repository.Reference("reference/peer-nga"), id + "_*");
        paths.Should().HaveCount(files);
        foreach (string path in paths)
            LargestLnError(id, path).Should().BeLessThan(5e-4, path);
    }

    private static double LargestLnError(string id, string path)
    {
        var name = new TableName(Path.GetFileNameWithoutExtension(path).Split('_'));
        Csv[] rows = Csv.FromText(string.Join('\n', File.ReadLines(path).Select(WithCommas)));
        string[] columns = [.. rows[0].Columns.Where(column => TryParse(column, out _))];
        columns.Length.Should().BeGreaterThan(22);

        bool isCsv = path.EndsWith(".csv", StringComparison.Ordinal);
        Scenario[] scenarios = [.. rows.Select(row => isCsv ? FromCsv(row) : FromText(row, name))];
        PredictionTable table = Gmpes.Get(id).Prepare(columns.Select(Parse)).Run(ScenarioBatch.From(scenarios));

        List<double> errors = [];
        for (int row = 0; row < rows.Length; row++)
        {
            foreach ((int measure, string column) in columns.Index())
            {
                Prediction prediction = table[measure, row];
                double actual = name.Quantity == "MEDIAN" ? prediction.Median : prediction.Sigma;
                errors.Add(Math.Log(actual / rows[row][column]));
            }
        }

        return errors.Worst();
    }

    private static string WithCommas(string line) =>
        string.Join(',', line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static double? Rake(TableName name)
    {
        // This is the sigma of an unspecified mechanism.
        if (name.Quantity == "SIGTU")
            return null;

        return name.Mechanism switch
        {
            "SS" => 0,
            "RV" => 90,
            "NM" => -90,
            _ => null,
        };
    }

    private static Scenario FromText(Csv row, TableName name) =>
        new()
        {
            Magnitude = row["Mw"],
            Rake = Rake(name),
            Dip = row["Dip"] > 0 ? row["Dip"] : null,
            Width = row["W"],
            Ztor = row["Ztor"],
            Rrup = row["Rrup"],
            Rjb = row["Rjb"],

            // CY08's footwall tables print Rx without its sign.
            Rx = name.Model == "CY08" && name.IsFootwall ? -row["Rx"] : row["Rx"],
            Vs30 = row["Vs30"],
            Z1p0Meters = name.Model == "CB08" ? null : row["Zsed"],
            Z2p5Km = name.Model == "CB08" ? row["Zsed"] : null,
            IsAftershock = name.IsAftershock,
            IsVs30Measured = name.Quantity == "SIGMEAS",
        };

    private static Scenario FromCsv(Csv row) =>
        new()
        {
            Magnitude = row["rup_mag"],
            Rake = row["rup_rake"],
            Dip = row["rup_dip"],
            Ztor = row["rup_ztor"],
            Rrup = row["dist_rrup"],
            Rjb = row["dist_rjb"],
            Rx = row["dist_rx"],
            Vs30 = row["site_vs30"],
            IsVs30Measured = row["site_vs30measured"] == 1,
            Z1p0Meters = row["site_z1pt0"],
        };

    /// <summary>The words of a table's file name, which say what its columns do not.</summary>
    private sealed class TableName(string[] words)
    {
        public string Model => words[0];

        public string Quantity => words[1];

        public string Mechanism => words[^1];

        public bool IsFootwall => words.Contains("FW");

        public bool IsAftershock => words.Contains("AS");
    }
}
