using GroundMotion.Cli;

namespace GroundMotion.Tests;

public class ProgramTests : Scratch
{
    [Fact]
    public void Without_arguments_the_commands_are_listed() =>
        Tool("").Succeeds().Output.Should().ContainAll("models", "predict", "residuals", "spectra", "simulate");

    [Theory]
    [InlineData("models")]
    [InlineData("predict")]
    public void Help_has_an_example_and_the_units(string command) =>
        Tool(command + " --help").Succeeds().Output.Should().ContainAll("Units:", $"  groundmotion {command}");

    [Theory]
    [InlineData("")]
    [InlineData("models")]
    [InlineData("predict")]
    [InlineData("residuals")]
    [InlineData("fit")]
    [InlineData("adjust")]
    [InlineData("spectra")]
    [InlineData("simulate")]
    [InlineData("simulate stochastic")]
    [InlineData("simulate layered")]
    [InlineData("simulate broadband")]
    [InlineData("simulate misfit")]
    public void Each_spelling_of_help_shows_the_usage_of_its_command(string command)
    {
        string help = Tool($"{command} --help").Succeeds().Output;

        help.Should().Match($"*Usage:* {command}*Options:*");
        Tool($"{command} -h").Succeeds().Output.Should().Be(help);
        Tool($"{command} -?").Succeeds().Output.Should().Be(help);
    }

    [Fact]
    public void Version_prints_a_version_number() =>
        Tool("--version").Succeeds().Output.Should().MatchRegex(@"^\d+\.\d+\.\d+");

    [Theory]
    [InlineData("nonsense", "groundmotion")]
    [InlineData("predict", "groundmotion predict")]
    [InlineData("simulate layered", "groundmotion simulate layered")]
    public void Bad_usage_points_to_the_help_of_its_command(string line, string command) =>
        Tool(line).Error.Should().Contain($"See: {command} --help");

    [Fact]
    public void An_interrupted_run_has_exit_code_130_and_leaves_no_file()
    {
        string[] words = "predict --model OZ04 --mag 7 --rjb 10 --vs30 800 --output".Split(' ');
        var terminal = new Terminal(Stream.Null, TextWriter.Null) { Cancellation = new(canceled: true) };

        int code = Program.Run([.. words, PathOf("a.csv")], terminal);

        code.Should().Be(130);
        Directory.GetFiles(Folder).Should().BeEmpty();
    }

    [LinuxFact]
    public void Standard_output_can_be_named_as_the_output() =>
        Tool("models --format csv --output /dev/stdout")
            .Succeeds()
            .Output.Should()
            .Be(Tool("models --format csv").Output);
}
