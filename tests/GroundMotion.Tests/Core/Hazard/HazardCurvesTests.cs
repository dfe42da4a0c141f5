using GroundMotion.Hazard;

namespace GroundMotion.Tests;

public class HazardCurvesTests
{
    private static readonly IntensityMeasure[] Measures = [Pga, Sa(1)];

    // There are 15 levels in each decade, from 0.001 to 10 g.
    private static readonly double[] Levels = [.. Enumerable.Range(0, 61).Select(i => 1e-3 * Math.Pow(10, i / 15.0))];

    private static readonly Scenario Near = Samples.Full;
    private static readonly Scenario Far = Samples.Full with { Rjb = 40 };
    private static readonly Scenario Soft = Samples.Full with { Vs30 = 250 };
    private static readonly ScenarioBatch Batch = ScenarioBatch.From([Near, Far, Soft]);

    private static readonly IGmpe Ba08 = Gmpes.Get("BA08");
    private static readonly IGmpe Ac10 = Gmpes.Get("AC10");
    private static readonly LogicTree Tree = new((Ba08, 0.7), (Ac10, 0.3));

    private readonly HazardCurves _curves = new(sites: 3, Measures, Levels);

    [Fact]
    public void Each_rupture_adds_its_rate_times_its_probability()
    {
        // The medians of PGA are 0.2 g and 0.2 / e g, so 0.2 g lies at epsilons of 0 and 2.
        var curves = new HazardCurves(sites: 1, Measures, levels: [0.2]);

        curves.Add(RoundNumberModel.TableAt(10), annualRate: 0.01);
        curves.Add(RoundNumberModel.TableAt(10 * Math.E), annualRate: 0.1);

        curves[0, 0].AnnualRates[0].Should().BeApproximately(0.01 * 0.5 + 0.1 * 0.022750132, 1e-9);
    }

    [Fact]
    public void Each_measure_can_have_its_own_levels()
    {
        // Each measure's last level is its median, which is exceeded half the time.
        var curves = new HazardCurves(sites: 1, Measures, measure => measure == Pga ? [0.2] : [0.01, 0.1]);

        curves.Add(RoundNumberModel.TableAt(10), annualRate: 0.01);

        curves[1, 0].Measure.Should().Be(Sa(1));
        curves[1, 0].Levels.Should().Equal(0.01, 0.1);
        curves[1, 0].AnnualRates[1].Should().BeApproximately(0.005, 1e-9);
        curves[0, 0].AnnualRates[0].Should().BeApproximately(0.005, 1e-9);
    }

    [Fact]
    public void Ruptures_at_one_site_leave_the_other_sites_alone()
    {
        // Without scatter, only the rupture with a median of 0.2 g exceeds the second level.
        var curves = new HazardCurves(sites: 2, Measures, [0.05, 0.15, 0.3]) { Truncation = Truncation.NoScatter };

        curves.AddAtSite(1, RoundNumberModel.TableAt(10, 20), annualRates: [0.25, 0.5]);

        curves[0, 0].AnnualRates.Should().Equal(0, 0, 0);
        curves[0, 1].AnnualRates.Should().Equal(0.75, 0.25, 0);
    }

    [Fact]
    public void The_truncation_applies_to_a_rupture_at_many_sites()
    {
        var curves = new HazardCurves(sites: 2, Measures, [0.05, 0.15, 0.3]) { Truncation = Truncation.NoScatter };

        curves.Add(RoundNumberModel.TableAt(10, 20), annualRate: 0.25);

        curves[0, 0].AnnualRates.Should().Equal(0.25, 0.25, 0);
        curves[0, 1].AnnualRates.Should().Equal(0.25, 0, 0);
    }

    [Fact]
    public void A_tree_mixes_probabilities_and_not_medians()
    {
        Prediction ba08 = Ba08.Predict(Soft, Sa(1));
        Prediction ac10 = Ac10.Predict(Soft, Sa(1));

        _curves.Add(Tree, Batch, annualRate: 0.01);

        foreach ((double level, double rate) in Levels.Zip(_curves[1, 2].AnnualRates))
        {
            double probability = 0.7 * ba08.ExceedanceProbability(level) + 0.3 * ac10.ExceedanceProbability(level);
            double expected = 0.01 * probability;
            rate.Should().BeApproximately(expected, 1e-7 * expected);
        }
    }

    [Fact]
    public void Split_sums_merge_through_bytes_to_the_sum_at_one_site()
    {
        Scenario[] ruptures = Samples.Scenarios.Draw(200);
        double[] rates = Samples.Uniform(0, 0.01).Draw(200);
        Predictor predictor = Ba08.Prepare(Measures);
        var whole = new HazardCurves(sites: 1, Measures, Levels);
        whole.AddAtSite(0, predictor.Run(ScenarioBatch.From(ruptures)), rates);

        var even = new HazardCurves(sites: 1, Measures, Levels);
        var odd = new HazardCurves(sites: 1, Measures, Levels);
        foreach ((int index, Scenario rupture) in ruptures.Index())
        {
            HazardCurves half = int.IsEvenInteger(index) ? even : odd;
            half.Add(predictor.Run(ScenarioBatch.From([rupture])), rates[index]);
        }

        even.Merge(HazardCurves.FromBytes(odd.ToBytes()));

        foreach ((double merged, double expected) in even[1, 0].AnnualRates.Zip(whole[1, 0].AnnualRates))
            merged.Should().BeApproximately(expected, 1e-9 * expected);
    }

    [Fact]
    public void The_uniform_hazard_spectrum_of_one_rupture_is_a_quantile()
    {
        _curves.Add(Ba08.Prepare(Measures).Run(Batch), annualRate: 0.01);

        IReadOnlyList<double> spectrum = _curves.UniformHazardSpectrum(site: 1, returnPeriodYears: 1000);

        // The rupture comes once in 100 years, so one in ten exceeds the level of 1000 years.
        spectrum.Should().HaveSameCount(Measures);
        foreach ((IntensityMeasure measure, double level) in Measures.Zip(spectrum))
        {
            double expected = Ba08.Predict(Far, measure).Quantile(0.9);
            level.Should().BeApproximately(expected, 0.004 * expected);
        }
    }

    [Theory]
    [InlineData(50, "*50 years is off the end of the curve of PGA at site 1*")]
    [InlineData(1e30, "*off the end*Add levels above 10*")]
    public void A_spectrum_off_the_end_of_a_curve_is_refused(double years, string message)
    {
        _curves.Add(Ba08.Prepare(Measures).Run(Batch), annualRate: 0.01);
        Action act = () => _curves.UniformHazardSpectrum(site: 1, years);
        act.Should().Throw<ArgumentException>().WithMessage(message);
    }

    [Fact]
    public void A_curve_is_a_copy_that_later_ruptures_do_not_change()
    {
        HazardCurve before = _curves[0, 0];
        _curves.Add(Tree, Batch, annualRate: 1);
        before.AnnualRates.Should().OnlyContain(rate => rate == 0);
    }

    [Fact]
    public void A_rupture_that_one_branch_refuses_adds_nothing()
    {
        var withoutRake = new ScenarioBatch(3)
        {
            Magnitude = 7,
            Rjb = 10,
            Vs30 = 400,
        };

        Action act = () => _curves.Add(Tree, withoutRake, annualRate: 1);

        act.Should().Throw<ArgumentException>().WithMessage("AC10 needs Rake*");
        _curves[0, 0].AnnualRates.Should().OnlyContain(rate => rate == 0);
    }

    [Fact]
    public void Adding_a_rupture_allocates_nothing()
    {
        _curves.Add(Tree, Batch, annualRate: 1);

        long before = GC.GetAllocatedBytesForCurrentThread();
        _curves.Add(Tree, Batch, annualRate: 1);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        allocated.Should().Be(0);
    }
}
