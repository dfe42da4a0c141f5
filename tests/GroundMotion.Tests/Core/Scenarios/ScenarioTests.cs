namespace GroundMotion.Tests;

public class ScenarioTests
{
    [Fact]
    public void An_input_that_is_unset_again_leaves_no_trace()
    {
        var scenario = new Scenario
        {
            Magnitude = 7,
            Rjb = 3,
            IsAftershock = true,
        };
        var expected = new Scenario { Magnitude = 7 };

        Scenario cleared = scenario with { Rjb = null, IsAftershock = false };

        cleared.Should().Be(expected);
        cleared.GetHashCode().Should().Be(expected.GetHashCode());
    }

    [Fact]
    public void Zero_is_not_unknown()
    {
        var atZero = new Scenario { Rjb = 0 };
        atZero.Should().NotBe(default(Scenario));
    }

    [Fact]
    public void A_scenario_in_words_lists_what_is_set()
    {
        using var turkish = new TurkishCulture();
        var scenario = new Scenario { Magnitude = 7.1, IsAftershock = true };
        scenario.ToString().Should().Be("Scenario { Magnitude = 7.1, IsAftershock = True }");
    }

    [Fact]
    public void The_known_inputs_are_those_with_a_value_and_the_flags_that_are_true()
    {
        var scenario = new Scenario
        {
            Rjb = 0,
            Vs30 = null,
            IsAftershock = false,
            IsVs30Measured = true,
        };
        scenario.KnownInputs.Should().Be(Input.Rjb | Input.IsVs30Measured);
    }

    [Fact]
    public void With_changes_one_input_of_a_copy()
    {
        Scenario original = Samples.Full;

        Scenario changed = original.With(Input.Rjb, 33);

        changed.Should().Be(Samples.Full with { Rjb = 33 });
        original.Rjb.Should().Be(10);
    }

    [Fact]
    public void With_null_makes_an_input_unknown() => Samples.Full.With(Input.Rake, null).Rake.Should().BeNull();

    [Theory]
    [InlineData(1.0, true)]
    [InlineData(0.0, false)]
    [InlineData(null, false)]
    public void With_sets_a_flag_from_1_or_0(double? value, bool isSet)
    {
        var opposite = new Scenario { IsAftershock = !isSet };
        opposite.With(Input.IsAftershock, value).IsAftershock.Should().Be(isSet);
    }

    [Theory]
    [InlineData(Input.None)]
    [InlineData(Input.Rjb | Input.Rrup)]
    public void With_takes_exactly_one_input(Input input)
    {
        Action act = () => Samples.Full.With(input, 1);
        act.Should().Throw<ArgumentException>().WithMessage("Name exactly one input*");
    }

    [Fact]
    public void Each_property_reads_its_own_input()
    {
        foreach (Input input in Samples.Full.KnownInputs.Each())
        {
            Scenario scenario = new Scenario().With(input, 5);
            typeof(Scenario).GetProperty(input.ToString()).GetValue(scenario).Should().Be(5.0);
        }
    }
}
