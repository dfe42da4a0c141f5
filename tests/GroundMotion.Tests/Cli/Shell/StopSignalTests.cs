using System.Diagnostics;
using GroundMotion.Cli;

namespace GroundMotion.Tests;

/// <summary>These tests start the tool as a process of its own, and stop it while it has a draft.</summary>
public class StopSignalTests : Scratch
{
    [LinuxFact]
    public void A_terminated_simulation_leaves_no_folder()
    {
        string path = Write("case.json", SmallCases.Point);

        int code = StopWhileDrafting("TERM", "simulate stochastic case.json --trials 1000000 --out new/results");

        code.Should().Be(143);
        Directory.GetFileSystemEntries(Folder).Should().Equal(path);
    }

    [LinuxFact]
    public void A_run_that_waits_for_a_pipe_leaves_no_draft_when_its_terminal_closes()
    {
        string output = Write("a.csv", "before");
        Linux.MakePipe(PathOf("pipe.svg"));

        StopWhileDrafting("HUP", "predict --model OZ04 --mag 7 --rjb 10 --vs30 800 --output a.csv --plot pipe.svg");

        File.ReadAllText(output).Should().Be("before");
        Directory.GetFileSystemEntries(Folder).Should().BeEquivalentTo(output, PathOf("pipe.svg"));
    }

    private int StopWhileDrafting(string signal, string line)
    {
        // The tests may run under nohup, and the tool would then ignore a hang-up too.
        string[] command = ["--default-signal", "dotnet", typeof(Terminal).Assembly.Location, .. line.Split(' ')];
        var start = new ProcessStartInfo("env", command) { WorkingDirectory = Folder, RedirectStandardError = true };
        using var tool = Process.Start(start);
        while (!tool.HasExited && Directory.GetFileSystemEntries(Folder, ".draft-*", SearchOption.AllDirectories) is [])
            Thread.Sleep(10);

        Linux.Signal(tool, signal);
        tool.WaitForExit();
        return tool.ExitCode;
    }
}
