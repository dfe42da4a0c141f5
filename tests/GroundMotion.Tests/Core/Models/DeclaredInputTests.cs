using GroundMotion.Engine;
using GroundMotion.Lanes;
using GroundMotion.Models;

namespace GroundMotion.Tests;

/// <summary>What every model says of its inputs and their ranges is what it does.</summary>
public class DeclaredInputTests
{
    private const int ScenarioCount = 500;

    public static TheoryData<string> Ids => Samples.ModelIds;

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_equations_read_no_input_that_is_not_declared(string id)
    {
        // The loops fill in only the declared inputs, so another would hold whatever was in memory before. With this
        // description they fill in all inputs, and the others can be changed.
        IGmpe model = Gmpes.Get(id);
        ModelInfo takingAll = model.Info with { OptionalInputs = InputRules.All & ~model.Info.RequiredInputs };
        var plan = new MeasurePlan(takingAll, [.. model.Info.Measures]);
        var predictor = new Predictor(plan, Gmpe.KernelFor(model, plan, LaneWidths.Best));
        Scenario[] scenarios = DrawnScenarios.For(model)[..ScenarioCount];

        Scenario[] changed = Exchange(scenarios, InputRules.All & ~model.Info.UsedInputs);

        Results(predictor, changed).SequenceEqual(Results(predictor, scenarios)).Should().BeTrue();
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Each_declared_input_changes_some_result(string id)
    {
        IGmpe model = Gmpes.Get(id);
        Predictor predictor = model.Prepare(model.Info.Measures);
        Scenario[] scenarios = DrawnScenarios.For(model)[..ScenarioCount];
        double[] unchanged = Results(predictor, scenarios);

        model.Info.UsedInputs.Each().Where(HasNoEffect).Should().BeEmpty();

        bool HasNoEffect(Input input) => Results(predictor, Exchange(scenarios, input)).SequenceEqual(unchanged);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_inputs_that_came_after_the_first_release_are_never_required(string id) =>
        (Gmpes.Get(id).Info.RequiredInputs & ScenarioGenerator.AlwaysOptional).Should().Be(Input.None);

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_required_inputs_alone_give_finite_results(string id)
    {
        IGmpe model = Gmpes.Get(id);
        Input others = InputRules.All & ~model.Info.RequiredInputs;
        Scenario[] bare =
        [
            .. DrawnScenarios.For(model).Take(ScenarioCount).Select(scenario => Without(scenario, others)),
        ];

        double[] results = Results(model.Prepare(model.Info.Measures), bare);

        results.Count(double.IsFinite).Should().Be(results.Length);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_required_input_that_is_unknown_is_refused_by_name(string id)
    {
        IGmpe model = Gmpes.Get(id);
        foreach (Input input in (model.Info.RequiredInputs & ~InputRules.Flags).Each())
        {
            Action predict = () => model.Predict(Samples.Full.With(input, null), Pga);

            predict.Should().Throw<ArgumentException>().WithMessage($"{id} needs {input}, which is not given.*");
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_value_beyond_a_stated_limit_gets_a_notice_that_names_the_input(string id)
    {
        const double Step = 0.01;
        IGmpe model = Gmpes.Get(id);
        IEnumerable<InputRange> ranges = model.Info.Ranges.Where(range =>
            range is { Condition: null, IsExclusion: false }
        );
        foreach (InputRange range in ranges)
        {
            double[] beyond = [range.Min - Step, range.Max + Step];
            foreach (double value in beyond.Where(range.Input.Rule().Allows))
            {
                IReadOnlyList<Notice> notices = model.Check(default(Scenario).With(range.Input, value));

                Notice notice = notices.Should().ContainSingle(one => one.Kind == NoticeKind.OutOfRange).Subject;
                notice.Message.Should().Match($"{range.Input} * is outside the range of {id} (*)");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_drawn_scenarios_reach_every_stated_limit(string id)
    {
        IGmpe model = Gmpes.Get(id);
        foreach (InputRange range in model.Info.Ranges)
        {
            HashSet<double?> drawn = [.. DrawnScenarios.For(model).Select(scenario => scenario[range.Input])];
            double[] limits = [range.Min, range.Max];

            limits
                .Where(range.Input.Rule().Allows)
                .Where(limit => !drawn.Contains(limit))
                .Should()
                .BeEmpty("of {0}", range);
        }
    }

    /// <summary>Gives each scenario the values that the next one has for some inputs.</summary>
    private static Scenario[] Exchange(Scenario[] scenarios, Input inputs)
    {
        Scenario[] changed = [.. scenarios];
        foreach (Input input in inputs.Each())
        {
            for (int row = 0; row < changed.Length; row++)
                changed[row] = changed[row].With(input, scenarios[(row + 1) % scenarios.Length][input]);
        }

        return changed;
    }

    private static Scenario Without(Scenario scenario, Input inputs) =>
        inputs.Each().Aggregate(scenario, (rest, input) => rest.With(input, null));

    /// <summary>Every median and standard deviation that a predictor gives for the scenarios.</summary>
    private static double[] Results(Predictor predictor, Scenario[] scenarios)
    {
        PredictionTable table = predictor.Run(ScenarioBatch.From(scenarios));
        List<double> results = [];
        for (int measure = 0; measure < table.MeasureCount; measure++)
        {
            results.AddRange(table.LnMedians(measure));
            results.AddRange(table.Sigmas(measure));
            results.AddRange(table.Taus(measure));
            results.AddRange(table.Phis(measure));
        }

        return [.. results];
    }
}
