using GroundMotion.Cli;

namespace GroundMotion.Tests;

/// <summary>What <c>simulate</c> says before it starts.</summary>
public class SimulateNoticeTests : Scratch
{
    [Fact]
    public void A_million_trials_at_9800_sites_are_announced_first()
    {
        const string Keys = """ "trials": 1000000, "grid": { "north_km": [1, 98, 1], "east_km": [1, 100, 1] } """;
        string path = Write("case.json", SmallCases.Point.WithKeys(Keys));
        using var interrupt = new CancellationTokenSource();
        using var error = new InterruptingWriter(interrupt);
        var terminal = new Terminal(Stream.Null, error) { Cancellation = interrupt.Token };

        int code = Program.Run(["simulate", "stochastic", path, "--out", PathOf("out"), "--threads", "1"], terminal);

        error.ToString().Should().MatchRegex(@"^notice: this run will take about \d+ (hours|days|years)");
        code.Should().Be(130);
    }

    [Theory]
    [InlineData(12.4, "12 seconds")]
    [InlineData(119, "120 seconds")]
    [InlineData(600, "10 minutes")]
    [InlineData(3 * 3600, "3 hours")]
    [InlineData(234 * 86_400, "230 days")]
    [InlineData(1e8, "3 years")]
    public void A_time_is_given_in_round_numbers(double seconds, string expected) =>
        RunTime.InWords(seconds).Should().Be(expected);

    [Fact]
    public void A_notice_of_the_case_is_printed()
    {
        string path = Write(
            "case.json",
            SmallCases.Point.WithKeys(""" "spreading": { "from_km": [10], "exponent": [-1] } """)
        );

        ToolResult result = Tool("simulate stochastic --im PGA", path, "--out", PathOf("out")).Succeeds();

        result.Error.Should().Contain("case.json: the first value of spreading.from_km, 10, is not used");
    }

    [Fact]
    public void All_models_means_the_horizontal_ones()
    {
        string path = Write("case.json", SmallCases.Point);

        ToolResult result = Tool("simulate stochastic --im PGA --model all --vs30 760", path, "--out", PathOf("out"));

        result.Succeeds().Output.Should().Contain("BA08_pga_g").And.NotContain("KG04-V").And.NotContain("-SLAB");
        result.Error.Should().Contain("KG04-V is left out");
    }

    /// <summary>Stands for a user who presses Ctrl-C on reading the first line.</summary>
    private sealed class InterruptingWriter(CancellationTokenSource interrupt)
        : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void WriteLine(string value)
        {
            base.WriteLine(value);
            interrupt.Cancel();
        }
    }
}
