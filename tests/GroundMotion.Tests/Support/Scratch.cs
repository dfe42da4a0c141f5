using System.Text;
using GroundMotion.Cli;

namespace GroundMotion.Tests;

/// <summary>A base for tests that write files and run the tool. Each test has a folder of its own.</summary>
public abstract class Scratch : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("groundmotion-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>
    /// Runs the tool in this process. The line is split at blanks, and further arguments follow it whole.
    /// </summary>
    internal static ToolResult Tool(string line, params string[] more) => Run(line, more, outputIsTerminal: false);

    /// <summary>Runs the tool as <see cref="Tool"/> does, but as if a person saw its standard output.</summary>
    internal static ToolResult ToolOnTerminal(string line, params string[] more) =>
        Run(line, more, outputIsTerminal: true);

    protected string PathOf(string name) => Path.Combine(Folder, name);

    /// <summary>Writes a file in the test's folder, by default as UTF-8, and returns its path.</summary>
    protected string Write(string name, string text, Encoding? encoding = null)
    {
        string path = PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text, encoding ?? new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        return path;
    }

    private static ToolResult Run(string line, string[] more, bool outputIsTerminal)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter(CultureInfo.InvariantCulture);
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var terminal = new Terminal(output, error) { OutputIsTerminal = outputIsTerminal };
        int code = Program.Run([.. words, .. more], terminal);
        return new ToolResult(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}

/// <summary>The exit code of a run of the tool, and what it wrote to standard output and to standard error.</summary>
internal sealed record ToolResult(int Code, string Output, string Error)
{
    /// <summary>The output as CSV. Reading it asserts that the run succeeded.</summary>
    public Csv[] Rows => Csv.FromText(Succeeds().Output);

    public ToolResult Succeeds()
    {
        Code.Should().Be(0, "the tool said: {0}", Error);
        return this;
    }

    /// <summary>Asserts the exit code, and an error that holds the message, in which * stands for any text.</summary>
    public void Fails(int code, string message)
    {
        Error.Should().Match($"*error: *{message}*").And.NotContain("please report");
        Code.Should().Be(code);
    }
}
