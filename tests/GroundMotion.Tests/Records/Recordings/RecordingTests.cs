using GroundMotion.Records;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

public class RecordingTests : Scratch
{
    [Fact]
    public void Components_are_sorted_by_their_orientation()
    {
        var recording = new Recording([Up, East, North]);
        recording.Components.Should().Equal(East, North, Up);
        recording.H1.Should().BeSameAs(East);
        recording.H2.Should().BeSameAs(North);
        recording.Vertical.Should().BeSameAs(Up);
        recording.Notices.Should().BeEmpty();
    }

    [Fact]
    public void Of_three_components_with_no_direction_the_last_is_the_vertical()
    {
        var recording = new Recording([Named("a", North), Named("b", East), Named("c", Up)]);
        recording.Vertical.Values.Should().Equal(Up.Values);
        recording
            .Notices.Should()
            .Equal(
                "c is taken as the vertical, being the third component",
                "a and b name no direction, and are taken as two horizontals at right angles"
            );
    }

    [Fact]
    public void Two_verticals_are_refused()
    {
        Func<Recording> create = () => new([Up, Up.RemoveMean()]);
        create.Should().Throw<ArgumentException>().WithMessage("*are not two horizontals and a vertical.");
    }

    [Fact]
    public void No_component_is_refused()
    {
        Func<Recording> create = () => new([]);
        create.Should().Throw<ArgumentException>().WithMessage("*at least one component.");
    }

    [Fact]
    public void Components_of_different_stations_get_a_notice()
    {
        string east = Write("e.asc", RecordTexts.DynaOf("0131", "HNE"));
        string north = Write("n.asc", RecordTexts.DynaOf("4615", "HNN"));
        Recording.Read([east, north]).Notices.Should().Equal("e.asc and n.asc name different events or stations");
    }

    [Fact]
    public void A_raw_recording_gets_a_notice_unless_it_is_filtered()
    {
        string[] files = [Write("raw.txt", RecordTexts.National)];
        Recording.Read(files).Notices.Should().ContainSingle().Which.Should().Contain("is unfiltered");
        Recording.Read(files, new() { Filter = new() { HighPassHz = 1 } }).Notices.Should().BeEmpty();
    }

    [Theory]
    [InlineData(RecordTexts.Dyna, "7 at TK.0131", "7 at TK.0131")]
    [InlineData(RecordTexts.Plain, "M7.1 at Bolu.csv", "M7.1 at Bolu")]
    public void The_name_is_the_headers_or_the_files_and_the_stem_has_no_extension(
        string text,
        string name,
        string stem
    )
    {
        Recording recording = Recording.Read([Write("M7.1 at Bolu.csv", text)]);
        recording.Name.Should().Be(name);
        recording.Stem.Should().Be(stem);
    }

    [Theory]
    [InlineData("bolu.AT2", "bolu")]
    [InlineData("bolu.xlsx#N-S", "bolu_N-S")]
    [InlineData("TK.4615", "TK.4615")]
    [InlineData("bolu.processed", "bolu.processed")]
    public void A_components_stem_keeps_all_but_the_files_extension(string name, string stem) =>
        Named(name, North).Stem.Should().Be(stem);

    [Fact]
    public void A_number_sign_in_a_files_name_is_kept()
    {
        Recording recording = Recording.Read([Write("Array #4.csv", "t,N (g),E (g)\n0,1,0\n0.01,0,1\n")]);
        recording.Name.Should().Be("Array #4.csv");
        recording.H2.Stem.Should().Be("Array #4_E");
    }

    [Fact]
    public void Given_inputs_replace_the_headers_and_Rhypo_follows_them()
    {
        Scenario merged = ScenarioWith(
            new()
            {
                Repi = 15,
                Rjb = 12,
                Vs30 = 760,
            }
        );

        // Rhypo is the hypotenuse of 15 km and the header's depth of 8 km.
        var expected = new Scenario
        {
            Magnitude = 6.1,
            HypocenterDepth = 8,
            Repi = 15,
            Rhypo = 17,
            Rjb = 12,
            Vs30 = 760,
        };
        merged.Should().Be(expected);
    }

    [Fact]
    public void A_given_Rhypo_is_kept() => ScenarioWith(new() { Rhypo = 11 }).Rhypo.Should().Be(11);

    private static Accelerogram Named(string name, Accelerogram record) => record.Described(new() { Name = name });

    private Scenario ScenarioWith(Scenario given) =>
        Recording.Read([Write("a.asc", RecordTexts.Dyna)], new() { Scenario = given }).Scenario;
}
