using System.Reflection;

namespace GroundMotion.Tests;

public class ScenarioBatchTests
{
    [Fact]
    public void A_batch_gives_back_the_scenarios_that_it_was_made_from()
    {
        Scenario[] scenarios = [new() { Magnitude = 6 }, Samples.Full, new() { IsAftershock = true }];

        var batch = ScenarioBatch.From(scenarios);

        batch.Count.Should().Be(3);
        foreach ((int row, Scenario scenario) in scenarios.Index())
            batch[row].Should().Be(scenario);
    }

    [Fact]
    public void A_flag_that_only_some_scenarios_set_is_false_for_the_others()
    {
        var batch = ScenarioBatch.From([Samples.Full, Samples.Full with { IsAftershock = true }]);
        batch[Input.IsAftershock][0].Should().Be(0);
    }

    [Fact]
    public void Each_kind_of_column_is_read_at_its_row()
    {
        var batch = new ScenarioBatch(2)
        {
            Magnitude = 7,
            Rjb = new double[] { 5, 20 },
            Vs30 = new double[] { 100, 200, 300 }.AsMemory(1),
            Rake = new double?[] { 90, null },
            IsAftershock = true,
            IsVs30Measured = new[] { true, false },
        };

        Scenario common = new() { Magnitude = 7, IsAftershock = true };
        batch[0].Should().Be(common with { Rjb = 5, Vs30 = 200, Rake = 90, IsVs30Measured = true });
        batch[1].Should().Be(common with { Rjb = 20, Vs30 = 300 });
    }

    [Fact]
    public void Each_property_sets_and_reads_its_own_column()
    {
        foreach (Input input in Samples.Full.KnownInputs.Each())
        {
            PropertyInfo property = typeof(ScenarioBatch).GetProperty(input.ToString());
            var batch = new ScenarioBatch(1);

            property.SetValue(batch, (BatchInput)5.0);

            batch[0].Should().Be(new Scenario().With(input, 5));
            var column = (BatchInput)property.GetValue(batch);
            column[0].Should().Be(5);
        }
    }

    [Fact]
    public void A_negative_number_of_rows_is_refused()
    {
        Action act = () => _ = new ScenarioBatch(-1);
        act.Should().Throw<ArgumentException>().WithMessage("A batch cannot have -1 rows.");
    }

    [Fact]
    public void A_row_past_the_count_is_refused_though_the_array_holds_it()
    {
        var batch = new ScenarioBatch(1) { Rjb = new double[] { 5, 20 } };
        Action act = () => _ = batch[1];
        act.Should().Throw<ArgumentOutOfRangeException>();
    }
}
