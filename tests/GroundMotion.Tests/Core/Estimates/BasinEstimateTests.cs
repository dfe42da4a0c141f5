namespace GroundMotion.Tests;

public class BasinEstimateTests
{
    private const double Tolerance = 1e-6;

    private static readonly Csv[] Rows = Csv.Read(Repository.Data("inputs/site.csv"));

    [Theory]
    [InlineData("AS08", Input.Z1p0Meters, "z1pt0_as08")]
    [InlineData("CY08-TR", Input.Z1p0Meters, "z1pt0_cy08")]
    [InlineData("CB08", Input.Z2p5Km, "z2pt5_from_as08")]
    public void Each_model_gets_its_own_basin_depth(string id, Input depth, string column)
    {
        foreach (Csv row in Rows)
        {
            Scenario estimated = Gmpes.Get(id).Estimate(Given(row)).Scenario;
            estimated[depth].Should().BeApproximately(row[column], Tolerance);
        }
    }

    [Fact]
    public void Z2p5_comes_from_Z1p0_where_that_is_given()
    {
        foreach (Csv row in Rows)
        {
            Scenario given = Given(row) with { Z1p0Meters = row["z1pt0_cy08"] };
            Scenario estimated = Gmpes.Get("CB08").Estimate(given).Scenario;
            estimated.Z2p5Km.Should().BeApproximately(row["z2pt5_from_cy08"], Tolerance);
        }
    }

    [Theory]
    [InlineData(Z1Relation.ChiouYoungs2014, "z1pt0_cy14")]
    [InlineData(Z1Relation.ChiouYoungs2014Japan, "z1pt0_cy14_japan")]
    public void The_Z1p0_relations_of_2014_match_OpenQuake(Z1Relation relation, string column)
    {
        foreach (Csv row in Rows)
            Relations.Z1p0Meters(row["vs30"], relation).Should().BeApproximately(row[column], Tolerance);
    }

    [Fact]
    public void The_Z2p5_relation_of_2014_matches_OpenQuake()
    {
        foreach (Csv row in Rows)
            Relations.Z2p5KmFromVs30(row["vs30"]).Should().BeApproximately(row["z2pt5_cb14"], Tolerance);
    }

    [Fact]
    public void Z1p0_needs_a_relation()
    {
        Action act = () => Relations.Z1p0Meters(400, Z1Relation.None);
        act.Should().Throw<ArgumentException>().WithMessage("Name a relation for Z1.0, not None.");
    }

    private static Scenario Given(Csv row) =>
        new()
        {
            Magnitude = 6,
            Rjb = 10,
            Vs30 = row["vs30"],
        };
}
