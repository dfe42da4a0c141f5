using GroundMotion.Records;

namespace GroundMotion.Tests;

public class DeadChannelTests : Scratch
{
    private const string Scenario = "--mag 7 --rake 0 --rjb 10 --vs30 400";

    private static readonly Accelerogram Zeros = new(new double[50], 0.01, Unit.G);
    private static readonly Accelerogram Constant = new([.. Enumerable.Repeat(0.1, 50)], 0.01, Unit.G);

    [Theory]
    [InlineData(0.01)]
    [InlineData(1)]
    public void The_response_to_zeros_is_zero(double period)
    {
        Zeros.Measure(Sa(period)).Should().Be(0);
        Zeros.Response(period).AbsoluteAcceleration.Should().Be(0);
    }

    [Fact]
    public void A_constant_stays_dead_through_each_step_of_processing()
    {
        var filter = new Butterworth { HighPassHz = 1 };
        Accelerogram[] made = [Constant, Constant.Taper(), Constant.Pad(2, 2), Constant.Filter(filter)];
        made.Should().AllSatisfy(record => record.IsDead.Should().BeTrue());
        Constant.Process(filter).Pga.Should().Be(0);
    }

    [Fact]
    public void A_very_weak_motion_is_not_dead() => new Accelerogram([0, 1e-9], 0.01, Unit.G).IsDead.Should().BeFalse();

    [Theory]
    [InlineData("0", "")]
    [InlineData("0.3", "")]
    [InlineData("0.3", "--highpass 1")]
    public void A_dead_horizontal_gives_no_value_of_the_pair(string sample, string flags)
    {
        ToolResult result = Tool($"spectra --im 1 --format csv --model BA08 {Scenario} {flags}", DeadNorth(sample));

        string[] columns = ["h1", "geometric_mean", "rotd50", "rotd100", "gmroti50", "v_over_h", "BA08_epsilon"];
        columns.Select(result.Rows[0].Text).Should().AllBe("");
        result.Rows[0].Text("notices").Should().Contain("r.csv#north is dead");
        result.Error.Should().Contain("r.csv#north is a dead channel");
    }

    [Fact]
    public void The_flatfile_has_the_other_components_alone()
    {
        Tool("spectra --im PGA --flatfile", PathOf("flat.csv"), DeadNorth("0")).Succeeds();

        Csv row = Csv.Read(PathOf("flat.csv")).Single();
        string[] suffixes = ["h1", "h2", "v", "rotd50", "gmroti50"];
        suffixes.Select(suffix => row.Text($"PGA_{suffix} (g)")).Should().Equal("", "0.2", "0.1", "", "");
    }

    [Fact]
    public void The_components_table_has_no_peak_of_a_dead_channel()
    {
        Csv[] rows = Tool("spectra --table components --format csv", DeadNorth("0.3")).Rows;
        rows.Select(row => row.Text("pga_g")).Should().Equal("", "0.2", "0.1");
    }

    [Fact]
    public void A_dead_vertical_gives_no_ratio()
    {
        Accelerogram up = Constant.Described(new() { IsVertical = true });
        var recording = new Recording([InventedMotions.North, InventedMotions.East, up]);

        recording.Measure([Pga])[0].VerticalToHorizontal.Should().BeNull();
        recording.SmoothedFourier().Select(row => row.HorizontalToVertical).Distinct().Should().Equal([null]);
    }

    [Fact]
    public void A_recording_that_is_all_dead_can_be_drawn()
    {
        string file = Write("r.csv", "time (s),north (g)\n0,0\n0.01,0\n0.02,0\n");
        Tool($"spectra --model BA08 {Scenario} --plot", PathOf("r.svg"), file).Succeeds();
        File.ReadAllText(PathOf("r.svg")).Should().Contain("dead channel");
    }

    private string DeadNorth(string sample) =>
        Write("r.csv", $"t,north (g),east (g),up (g)\n0,{sample},0,0.1\n0.01,{sample},-0.2,0\n0.02,{sample},0,0\n");
}
