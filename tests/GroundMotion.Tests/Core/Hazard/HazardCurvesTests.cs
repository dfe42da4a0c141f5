using GroundMotion.Hazard;

namespace GroundMotion.Tests;

public class HazardCurvesTests
{
    private static readonly IntensityMeasure[] Measures = [Pga, Sa(1)];
    private static readonly double[] Levels = [.. Enumerable.Range(0, 61).Select(i => 1e-3 * Math.Pow(10, i / 15.0))];
    private static readonly Scenario[] Sites =
    [
        Samples.Full,
        Samples.Full with
        {
            Rjb = 40,
        },
        Samples.Full with
        {
            Vs30 = 250,
        },
    ];
    private static readonly ScenarioBatch Batch = ScenarioBatch.From(Sites);
    private static readonly IGmpe Ba08 = Gmpes.Get("BA08"),
        Ac10 = Gmpes.Get("AC10");
    private static readonly LogicTree Tree = new((Ba08, 0.7), (Ac10, 0.3));

    [Fact]
    public void A_tree_mixes_probabilities_and_not_medians()
    {
        HazardCurves curves = Empty();
        curves.Add(Tree, Batch, 0.01);
        double[] expected =
        [
            .. Levels.Select(level =>
                0.7 * Ba08.Predict(Sites[2], Sa(1)).ExceedanceProbability(level)
                + 0.3 * Ac10.Predict(Sites[2], Sa(1)).ExceedanceProbability(level)
            ),
        ];
        curves[1, 2]
            .AnnualRates.Zip(expected, (rate, probability) => rate / 0.01 / probability - 1)
            .Worst()
            .Should()
            .BeLessThan(1e-7);
        Tree.ExceedanceProbability(Sites[2], Sa(1), Levels[40]).Should().BeApproximately(expected[40], 1e-8);
    }

    [Fact]
    public void Split_sums_merge_through_bytes_to_the_sum_at_one_site()
    {
        Scenario[] ruptures = Samples.Scenarios.Draw(200);
        double[] rates = Samples.Uniform(0, 0.01).Draw(200);
        HazardCurves even = Empty(1),
            odd = Empty(1),
            whole = Empty(1);
        Predictor predictor = Ba08.Prepare(Measures);
        foreach ((int index, Scenario rupture) in ruptures.Index())
            (index % 2 == 0 ? even : odd).Add(predictor.Run(ScenarioBatch.From([rupture])), rates[index]);

        even.Merge(HazardCurves.FromBytes(odd.ToBytes()));
        whole.AddAtSite(0, predictor.Run(ScenarioBatch.From(ruptures)), rates);

        even[1, 0].AnnualRates.Zip(whole[1, 0].AnnualRates, (a, b) => a / b - 1).Worst().Should().BeLessThan(1e-9);
    }

    [Fact]
    public void The_first_stored_form_still_opens_and_damage_is_refused()
    {
        byte[] bytes = Convert.FromHexString(
            "474D485A"
                + "01000000"
                + "01000000"
                + "01000000"
                + "0000000000000840"
                + "0442413038"
                + "01000000"
                + "01000000"
                + "03504741"
                + "01000000"
                + "000000000000E03F"
                + "000000000000D03F"
        );
        var curves = HazardCurves.FromBytes(bytes);
        (curves.Truncation, curves.Measures[0], curves[0, 0].Levels[0], curves[0, 0].AnnualRates[0])
            .Should()
            .Be((Truncation.Above(3), Pga, 0.5, 0.25));
        for (int length = 0; length < bytes.Length; length++)
        {
            FluentActions
                .Invoking(() => HazardCurves.FromBytes(bytes[..length]))
                .Should()
                .Throw<InvalidDataException>();
        }
    }

    [Fact]
    public void The_uniform_hazard_spectrum_of_one_rupture_is_a_quantile()
    {
        HazardCurves curves = Empty();
        curves.Add(Ba08.Prepare(Measures).Run(Batch), 0.01);
        curves
            .UniformHazardSpectrum(1, 1000)
            .Zip(Measures, (level, measure) => level / Ba08.Predict(Sites[1], measure).Quantile(0.9) - 1)
            .Worst()
            .Should()
            .BeLessThan(0.004);
        FluentActions
            .Invoking(() => curves.UniformHazardSpectrum(1, 50))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*50 years is off the end of the curve of PGA at site 1*");
        FluentActions
            .Invoking(() => curves[0, 0].LevelAt(1e30))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*off the end*Add levels above 10*");
    }

    [Fact]
    public void Wrong_weights_and_mixed_directions_are_refused_by_name()
    {
        FluentActions
            .Invoking(() => new LogicTree((Ba08, 0.5), (Ac10, 0.4)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("The weights sum to 0.9, not to 1: BA08 0.5, AC10 0.4.");
        FluentActions
            .Invoking(() => new LogicTree((Ba08, 1.5), (Ac10, -0.5)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("AC10 has a weight*");
        FluentActions
            .Invoking(() => new LogicTree((Ba08, 0.5), (Gmpes.Get("KG04-V"), 0.5)))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("BA08 is a horizontal model and KG04-V is a vertical*");

        HazardCurves curves = Empty();
        curves.Add(Tree, Batch, 1);
        FluentActions
            .Invoking(() => curves.Add(Gmpes.Get("KG04-VH").Prepare(Measures).Run(Batch), 1))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*KG04-VH is a ratio*");
        FluentActions
            .Invoking(() => curves.Add(Ba08.Prepare([Sa(1), Pga]).Run(Batch), 1))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("The table holds SA(1), PGA*");
        FluentActions
            .Invoking(() => curves.Merge(new(3, Measures, Levels) { Truncation = Truncation.Above(3) }))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*untruncated and cut at +3*");
    }

    [Fact]
    public void A_rupture_that_one_branch_refuses_adds_nothing()
    {
        HazardCurves curves = Empty();
        FluentActions
            .Invoking(() =>
                curves.Add(
                    Tree,
                    new(3)
                    {
                        Magnitude = 7,
                        Rjb = 10,
                        Vs30 = 400,
                    },
                    1
                )
            )
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("AC10 needs Rake*");
        curves[0, 0].AnnualRates.Should().OnlyContain(rate => rate == 0);
    }

    [Fact]
    public void Adding_a_rupture_allocates_nothing()
    {
        HazardCurves curves = Empty();
        curves.Add(Tree, Batch, 1);
        long before = GC.GetAllocatedBytesForCurrentThread();
        curves.Add(Tree, Batch, 1);
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().Be(0);
    }

    private static HazardCurves Empty(int sites = 3) => new(sites, Measures, Levels);
}
