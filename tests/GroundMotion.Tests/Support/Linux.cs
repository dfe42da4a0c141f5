using System.Diagnostics;

namespace GroundMotion.Tests;

/// <summary>Does with the system's own programs what .NET has no call for.</summary>
internal static class Linux
{
    public static void MakePipe(string path) => Run("mkfifo", path);

    public static void MakeHardLink(string path, string target) => Run("ln", target, path);

    public static void Signal(Process process, string name) => Run("sh", "-c", Invariant($"kill -{name} {process.Id}"));

    private static void Run(string program, params string[] arguments)
    {
        using var process = Process.Start(program, arguments);
        process.WaitForExit();
        process.ExitCode.Should().Be(0);
    }
}
