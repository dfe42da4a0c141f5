namespace GroundMotion.Tests;

public class SourceEstimateTests
{
    private const double Tolerance = 1e-6;

    private static readonly IGmpe As08 = Gmpes.Get("AS08");
    private static readonly Csv[] Rows = Csv.Read(Repository.Data("inputs/source.csv"));

    [Theory]
    [InlineData(Input.Dip, "dip")]
    [InlineData(Input.Width, "width")]
    [InlineData(Input.HypocenterDepth, "hypo_depth")]
    [InlineData(Input.Ztor, "ztor")]
    public void Source_estimates_match_nga(Input input, string column)
    {
        foreach (Csv row in Rows)
        {
            Scenario estimated = As08.Estimate(Given(row)).Scenario;
            estimated[input].Should().BeApproximately(row[column], Tolerance);
        }
    }

    [Fact]
    public void The_hypocentre_can_be_put_halfway_down_the_rupture()
    {
        var halfway = new EstimateOptions { HypocenterShareOfWidth = 0.5 };
        foreach (Csv row in Rows)
        {
            Scenario estimated = As08.Estimate(Given(row), halfway).Scenario;
            estimated.Ztor.Should().BeApproximately(row["ztor_kargioglu"], Tolerance);
        }
    }

    [Theory]
    [InlineData(-0.1)]
    [InlineData(1.1)]
    [InlineData(double.NaN)]
    public void A_hypocentre_outside_the_rupture_is_refused(double share)
    {
        Action act = () => _ = new EstimateOptions { HypocenterShareOfWidth = share };
        act.Should().Throw<ArgumentException>().WithMessage("*must be from 0 to 1*");
    }

    [Fact]
    public void Areas_match_OpenQuake()
    {
        foreach (Csv row in Rows)
            Relations.RuptureAreaKm2(row["mag"], row["rake"]).Should().BeApproximately(row["area"], Tolerance);
    }

    // At M 5, Wells & Coppersmith give -3.42 + 0.90 M = 1.08 for strike-slip, -3.99 + 0.98 M = 0.91 for reverse
    // faulting, -2.87 + 0.82 M = 1.23 for normal faulting, and -3.49 + 0.91 M = 1.06 for all.
    [Theory]
    [InlineData(null, 1.06)]
    [InlineData(45.0, 1.08)]
    [InlineData(46.0, 0.91)]
    [InlineData(134.0, 0.91)]
    [InlineData(135.0, 1.08)]
    [InlineData(-45.0, 1.08)]
    [InlineData(-46.0, 1.23)]
    [InlineData(-135.0, 1.08)]
    [InlineData(270.0, 1.23)]
    public void For_the_area_a_rake_within_45_degrees_is_strike_slip(double? rake, double log10Area) =>
        Math.Log10(Relations.RuptureAreaKm2(5, rake)).Should().BeApproximately(log10Area, 1e-12);

    // At M 5, Wells & Coppersmith give -0.76 + 0.27 M = 0.59 for strike-slip, -1.61 + 0.41 M = 0.44 for reverse
    // faulting, and -1.14 + 0.35 M = 0.61 for normal faulting.
    [Theory]
    [InlineData(29, 0.59)]
    [InlineData(30, 0.44)]
    [InlineData(150, 0.44)]
    [InlineData(151, 0.59)]
    [InlineData(-29, 0.59)]
    [InlineData(-30, 0.61)]
    [InlineData(-150, 0.61)]
    [InlineData(-151, 0.59)]
    [InlineData(270, 0.61)]
    public void For_the_width_a_rake_under_30_degrees_is_strike_slip(double rake, double log10Width) =>
        Math.Log10(Relations.RuptureWidthKm(5, rake)).Should().BeApproximately(log10Width, 1e-12);

    private static Scenario Given(Csv row) =>
        new()
        {
            Magnitude = row["mag"],
            Rake = row["rake"],
            Rjb = 10,
            Vs30 = 400,
        };
}
