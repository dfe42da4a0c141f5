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
        {
            string[] name = Path.GetFileNameWithoutExtension(path).Split('_');
            bool isCsv = path.EndsWith(".csv", StringComparison.Ordinal);
            Csv[] rows = Csv.FromText(
                string.Join(
                    '\n',
                    File.ReadLines(path)
                        .Select(line => string.Join(',', line.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
                )
            );
            string[] columns = [.. rows[0].Columns.Where(column => TryParse(column, out _))];
            columns.Length.Should().BeGreaterThan(22);

            PredictionTable table = Gmpes
                .Get(id)
                .Prepare(columns.Select(Parse))
                .Run(ScenarioBatch.From([.. rows.Select(row => isCsv ? FromCsv(row) : FromText(row, name))]));
            rows.SelectMany(
                    (row, r) =>
                        columns.Select(
                            (column, m) =>
                                Math.Log((name[1] == "MEDIAN" ? table[m, r].Median : table[m, r].Sigma) / row[column])
                        )
                )
                .Worst()
                .Should()
                .BeLessThan(5e-4, path);
        }
    }

    private static Scenario FromText(Csv row, string[] name) =>
        new()
        {
            Magnitude = row["Mw"],
            Rake =
                name[1] == "SIGTU"
                    ? null
                    : name[^1] switch
                    {
                        "SS" => 0,
                        "RV" => 90,
                        "NM" => -90,
                        _ => null,
                    },
            Dip = row["Dip"] > 0 ? row["Dip"] : null,
            Width = row["W"],
            Ztor = row["Ztor"],
            Rrup = row["Rrup"],
            Rjb = row["Rjb"],

            // CY08's footwall tables print Rx without its sign.
            Rx = name[0] == "CY08" && name.Contains("FW") ? -row["Rx"] : row["Rx"],
            Vs30 = row["Vs30"],
            Z1p0Meters = name[0] == "CB08" ? null : row["Zsed"],
            Z2p5Km = name[0] == "CB08" ? row["Zsed"] : null,
            IsAftershock = name.Contains("AS"),
            IsVs30Measured = name[1] == "SIGMEAS",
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
}
