using GroundMotion.Hazard;

namespace GroundMotion.Tests;

public class HazardRefusalTests
{
    private static readonly IntensityMeasure[] Measures = [Pga, Sa(1)];
    private static readonly double[] Levels = [0.1, 0.2];
    private static readonly ScenarioBatch OneSite = ScenarioBatch.From([Samples.Full]);

    private readonly HazardCurves _curves = new(sites: 1, Measures, Levels);

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.3)]
    public void Levels_must_ascend(double last)
    {
        Action act = () => _ = new HazardCurves(sites: 1, Measures, [0.1, 0.3, last]);
        act.Should().Throw<ArgumentException>().WithMessage("The levels must ascend, but * follows 0.3.");
    }

    [Fact]
    public void Too_many_cells_are_refused_before_memory_is_taken()
    {
        Action act = () => _ = new HazardCurves(sites: 100_000_000, Measures, Levels);
        act.Should().Throw<ArgumentException>().WithMessage("*from 1 to 250000000, not 400000000.");
    }

    [Theory]
    [InlineData(2, 0, "There are 2 measures, so there is none at 2.*")]
    [InlineData(0, 1, "There are 1 sites, so there is none at 1.*")]
    public void A_curve_that_does_not_exist_is_refused(int measure, int site, string message)
    {
        Action act = () => _ = _curves[measure, site];
        act.Should().Throw<ArgumentOutOfRangeException>().WithMessage(message);
    }

    [Fact]
    public void A_negative_rate_is_refused()
    {
        Action act = () => _curves.Add(Predict("BA08"), annualRate: -1);
        act.Should().Throw<ArgumentException>().WithMessage("An annual rate of -1 is impossible*");
    }

    [Fact]
    public void A_table_of_other_sites_is_refused()
    {
        Action act = () => _curves.Add(RoundNumberModel.TableAt(10, 20), annualRate: 1);
        act.Should().Throw<ArgumentException>().WithMessage("There are 2 scenarios for 1 sites*");
    }

    [Fact]
    public void Each_rupture_at_a_site_needs_a_rate()
    {
        Action act = () => _curves.AddAtSite(0, RoundNumberModel.TableAt(10, 20), [1, 1, 1]);
        act.Should().Throw<ArgumentException>().WithMessage("There are 2 scenarios for 3 annual rates*");
    }

    [Fact]
    public void A_table_of_other_measures_is_refused()
    {
        PredictionTable reversed = Gmpes.Get("BA08").Prepare([Sa(1), Pga]).Run(OneSite);
        Action act = () => _curves.Add(reversed, annualRate: 1);
        act.Should().Throw<ArgumentException>().WithMessage("The table holds SA(1), PGA*");
    }

    [Fact]
    public void A_model_without_a_sigma_is_refused()
    {
        Action act = () => _curves.Add(Predict("MS-IST"), annualRate: 1);
        act.Should().Throw<InvalidOperationException>().WithMessage("MS-IST has no standard deviation*");
    }

    [Fact]
    public void A_model_of_another_direction_is_refused()
    {
        _curves.Add(new LogicTree((Gmpes.Get("BA08"), 1)), OneSite, annualRate: 1);
        Action act = () => _curves.Add(Predict("KG04-VH"), annualRate: 1);
        act.Should().Throw<ArgumentException>().WithMessage("*KG04-VH is a ratio*");
    }

    [Fact]
    public void Curves_are_not_merged_with_themselves() => MergeIsRefused(_curves, "*are the same object.");

    [Fact]
    public void Curves_of_other_sites_are_not_merged() =>
        MergeIsRefused(new HazardCurves(sites: 2, Measures, Levels), "*have 1 and 2 sites.");

    [Fact]
    public void Curves_of_other_measures_are_not_merged() =>
        MergeIsRefused(new HazardCurves(sites: 1, [Pga, Sa(2)], Levels), "*have different measures.");

    [Fact]
    public void Curves_of_other_levels_are_not_merged()
    {
        var other = new HazardCurves(sites: 1, Measures, measure => measure == Pga ? Levels : [0.1, 0.3]);
        MergeIsRefused(other, "*have different levels.");
    }

    [Fact]
    public void Curves_of_another_truncation_are_not_merged()
    {
        var other = new HazardCurves(sites: 1, Measures, Levels) { Truncation = Truncation.Above(3) };
        MergeIsRefused(other, "*untruncated and cut at +3*");
    }

    [Fact]
    public void Curves_keep_their_direction_through_bytes_and_merging()
    {
        _curves.Merge(HazardCurves.FromBytes(CurvesOf("BA08").ToBytes()));
        MergeIsRefused(CurvesOf("KG04-V"), "BA08 is a horizontal model and KG04-V is a vertical one*");
    }

    private static PredictionTable Predict(string id) => Gmpes.Get(id).Prepare(Measures).Run(OneSite);

    private static HazardCurves CurvesOf(string id)
    {
        var curves = new HazardCurves(sites: 1, Measures, Levels);
        curves.Add(Predict(id), annualRate: 1);
        return curves;
    }

    private void MergeIsRefused(HazardCurves other, string message)
    {
        Action act = () => _curves.Merge(other);
        act.Should().Throw<ArgumentException>().WithMessage(message);
    }
}
