using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class FlatfileInMemoryTests
{
    private static readonly Scenario Near = new()
    {
        Magnitude = 6,
        Rjb = 10,
        Vs30 = 400,
    };

    [Fact]
    public void Records_are_numbered_and_keep_their_event_station_and_scenario()
    {
        Flatfile data = Flatfile.Create(Component.RotD50, [Pga], [("a", "s", Near, [0.1]), ("b", null, Near, [0.2])]);

        data.Records.Select(record => record.Id).Should().Equal("1", "2");
        data.Records.Select(record => record.EventId).Should().Equal("a", "b");
        data.Records.Select(record => record.StationId).Should().Equal("s", null);
        data.Records[0].Scenario.Should().Be(Near);
    }

    [Fact]
    public void Values_are_copied_in_the_order_in_which_the_measures_were_given()
    {
        double[] values = [0.3, 0.1];
        Flatfile data = Flatfile.Create(Component.GMRotI50, [Sa(1), Pga], [("a", null, Near, values)]);
        values[1] = 9;

        data.Measures.Should().Equal(Pga, Sa(1));
        Residuals.Compute(Gmpes.Get("BA08"), data, Pga).Single().Observed.Should().Be(0.1);
    }

    [Fact]
    public void A_wrong_number_of_values_is_refused()
    {
        Action create = () => Flatfile.Create(Component.RotD50, [Pga, Pgv], [("a", null, Near, [0.1])]);
        create.Should().Throw<ArgumentException>().WithMessage("Record 1 needs an event and 2 values, and has 1.");
    }

    [Fact]
    public void An_impossible_input_is_refused()
    {
        Action create = () => Flatfile.Create(Component.RotD50, [Pga], [("a", null, Near with { Rjb = -1 }, [0.1])]);
        create.Should().Throw<ArgumentException>().WithMessage("Rjb = -1 km is impossible*");
    }

    [Fact]
    public void Where_keeps_the_chosen_records_and_counts_the_others()
    {
        Flatfile data = InventedRecords.WithResiduals(("a", 0), ("b", 0), ("a", 0), ("c", 0));
        Flatfile chosen = data.Where(record => record.EventId == "a");

        chosen.Records.Select(record => record.Id).Should().Equal("1", "3");
        chosen.Tallies.Single().ToString().Should().Be("2 dropped: not selected (first: id 2)");
    }

    [Fact]
    public void Where_counts_nothing_if_it_keeps_all() =>
        InventedRecords.WithResiduals(("a", 0)).Where(_ => true).Tallies.Should().BeEmpty();
}
