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

    /// <summary>Runs the tool in this process. The line is split at blanks, and further arguments follow it whole.</summary>
    internal static ToolResult Tool(string line, params string[] more)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter(CultureInfo.InvariantCulture);
        int code = Program.Run(
            [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more],
            new(output, error)
        );
        return new(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Write(string name, string text, Encoding? encoding = null)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllText(PathOf(name), text, encoding ?? new UTF8Encoding(false));
        return PathOf(name);
    }
}

internal sealed record ToolResult(int Code, string Output, string Error)
{
    public Csv[] Rows => Csv.FromText(Succeeds().Output);

    public ToolResult Succeeds()
    {
        Code.Should().Be(0, "the tool said: {0}", Error);
        return this;
    }

    public void Fails(int code, string message)
    {
        Error.Should().Match($"*error: *{message}*").And.NotContain("please report");
        Code.Should().Be(code);
    }
}
