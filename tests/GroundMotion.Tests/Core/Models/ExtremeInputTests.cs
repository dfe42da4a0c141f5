using GroundMotion.Lanes;

namespace GroundMotion.Tests;

/// <summary>Every input that is allowed gives finite results, however far it is from a real earthquake.</summary>
public class ExtremeInputTests
{
    private const int ScenarioCount = 4000;

    public static TheoryData<string> Ids => Samples.ModelAndBranchIds;

    public static TheoryData<string> LogNormalIds => [.. Gmpes.Ids.Where(id => id != "KG04-VH")];

    [Fact]
    public void Cb08_at_the_least_distance_above_zero_equals_that_at_zero()
    {
        var atZero = new Scenario
        {
            Magnitude = 7,
            Rake = 90,
            Dip = 45,
            Ztor = 2,
            Rrup = 0,
            Rjb = 0,
            Vs30 = 400,
            Z2p5Km = 2,
        };
        IGmpe model = Gmpes.Get("CB08");

        double lnMedian = model.Predict(atZero with { Rjb = double.Epsilon }, Pga).LnMedian;

        lnMedian.Should().Be(model.Predict(atZero, Pga).LnMedian);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Results_are_finite_at_every_width(string id)
    {
        IGmpe model = Gmpes.Get(id);
        Scenario[] scenarios = ScenariosFor(model);
        var batch = ScenarioBatch.From(scenarios);
        foreach (LaneWidth width in Samples.Widths)
        {
            PredictionTable table = model.Prepare(model.Info.Measures, width).Run(batch);

            FirstBadResult(table, scenarios).Should().BeNull("the width is {0}", width);
        }
    }

    [Theory]
    [MemberData(nameof(LogNormalIds))]
    public void Estimates_give_finite_results(string id)
    {
        IGmpe model = Gmpes.Get(id);
        var random = new Random(Seed: 2);
        IEnumerable<Scenario> thinned = Draw(model).Select(scenario => Thin(scenario, random));

        // An estimate can lie beyond what an input allows, such as Rx at a dip near 0. A prediction refuses that.
        Scenario[] estimated = [.. thinned.Select(scenario => model.Estimate(scenario).Scenario).Where(IsPossible)];
        estimated.Length.Should().BeGreaterThan(ScenarioCount / 2);

        PredictionTable table = model.Prepare(model.Info.Measures).Run(ScenarioBatch.From(estimated));

        FirstBadResult(table, estimated).Should().BeNull();
    }

    /// <summary>A ratio that is not positive is refused, so the model of a ratio stays near its range.</summary>
    private static Scenario[] ScenariosFor(IGmpe model)
    {
        Scenario[] scenarios = Draw(model);
        if (model.Info.Distribution == Distribution.LogNormal)
            return scenarios;
        return [.. scenarios.Where(scenario => scenario is { Magnitude: >= 5 and <= 7.5, Rjb: < 1 })];
    }

    private static string FirstBadResult(PredictionTable table, Scenario[] scenarios)
    {
        for (int measure = 0; measure < table.MeasureCount; measure++)
        {
            for (int row = 0; row < table.ScenarioCount; row++)
            {
                Prediction result = table[measure, row];
                bool hasFiniteMedian = double.IsFinite(result.LnMedian) && double.IsFinite(result.Median);
                bool hasSpreads = IsSpread(result.SigmaOrNull) && IsSpread(result.Tau) && IsSpread(result.Phi);
                if (!hasFiniteMedian || !hasSpreads)
                    return Invariant($"{result.Measure} is e^{result.LnMedian} at {scenarios[row]}");
            }
        }

        return null;
    }

    private static bool IsPossible(Scenario scenario) =>
        scenario.KnownInputs.Each().All(input => input.Rule().Allows(scenario[input].Value));

    private static bool IsSpread(double? sigma) => sigma is null or (>= 0 and < double.PositiveInfinity);

    /// <summary>Makes about half of the inputs unknown, but none that the estimates start from.</summary>
    private static Scenario Thin(Scenario scenario, Random random)
    {
        Input[] distances = [Input.Rrup, Input.Rjb, Input.Repi, Input.Rhypo];
        Input kept = Input.Magnitude | Input.Vs30 | InputRules.Flags | distances[random.Next(distances.Length)];
        foreach (Input input in (InputRules.All & ~kept).Each())
        {
            if (random.Next(2) == 0)
                scenario = scenario.With(input, null);
        }

        return scenario;
    }

    private static Scenario[] Draw(IGmpe model)
    {
        var random = new Random(Seed: 1);
        Scenario[] scenarios = ScenarioGenerator.For(model.Info).Draw(ScenarioCount);
        foreach (Input input in (InputRules.All & ~InputRules.Flags).Each())
        {
            double[] extremes = ExtremesOf(input.Rule());
            for (int row = 0; row < scenarios.Length; row++)
            {
                // A third of the values stay ordinary, since a term is often switched off at an extreme.
                if (random.Next(3) > 0)
                    scenarios[row] = scenarios[row].With(input, extremes[random.Next(extremes.Length)]);
            }
        }

        return scenarios;
    }

    private static double[] ExtremesOf(InputRule rule)
    {
        double[] tiny = [0, double.Epsilon, 1e-310, 1e-160, 1e-30];
        double[] limits = [rule.Min, rule.Max, Math.BitDecrement(rule.Max)];
        return [.. tiny.Concat(tiny.Select(value => -value)).Concat(limits).Where(rule.Allows)];
    }
}
