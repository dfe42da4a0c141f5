using GroundMotion.Tables;

namespace GroundMotion.Tests;

/// <summary>A base for tests that read a whole file of scenarios or of sites.</summary>
public abstract class TableTests : Scratch
{
    protected static ScenarioRow[] ReadRows(string path, params string[] keep)
    {
        using var file = ScenarioFile.Open(path);
        return [.. file.ReadRows(keep)];
    }

    protected static ScenarioRow[] ReadSites(string path, params string[] keep)
    {
        using var file = ScenarioFile.OpenSites(path);
        return [.. file.ReadRows(keep)];
    }

    protected static IReadOnlyList<string> NoticesOf(string path)
    {
        using var file = ScenarioFile.OpenSites(path);
        return file.Notices;
    }

    protected static void RowsShouldBeRefused(string path, string message)
    {
        Action read = () => ReadRows(path);
        read.Should().Throw<InvalidDataException>().WithMessage($"{path}: {message}");
    }

    protected static void SitesShouldBeRefused(string path, string message)
    {
        Action read = () => ReadSites(path);
        read.Should().Throw<InvalidDataException>().WithMessage($"{path}: {message}");
    }
}
