namespace GroundMotion.Tests;

/// <summary>These tests change the process's current folder and console, so nothing runs beside them.</summary>
[CollectionDefinition(nameof(RunsAlone), DisableParallelization = true)]
public class RunsAlone;

/// <summary>
/// Makes a folder the current one, with the example files where a clone has them, and captures the console. Disposing
/// of it puts everything back.
/// </summary>
internal sealed class BesideTheExamples : IDisposable
{
    private readonly TextWriter _consoleBefore = Console.Out;
    private readonly string _folderBefore = Environment.CurrentDirectory;
    private readonly CultureInfo _cultureBefore = CultureInfo.CurrentCulture;
    private readonly StringWriter _console = new(CultureInfo.InvariantCulture) { NewLine = "\n" };

    public BesideTheExamples(string folder)
    {
        string originals = Repository.Example("");
        foreach (string file in Directory.GetFiles(originals, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(folder, "docs", "examples", Path.GetRelativePath(originals, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy, overwrite: true);
        }

        Environment.CurrentDirectory = folder;
        Console.SetOut(_console);

        // The pages show their output with decimal points.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
    }

    /// <summary>What has been written to the console.</summary>
    public string Printed => _console.ToString();

    public void Dispose()
    {
        Environment.CurrentDirectory = _folderBefore;
        CultureInfo.CurrentCulture = _cultureBefore;
        Console.SetOut(_consoleBefore);
        _console.Dispose();
    }
}
