using System.CommandLine;

namespace GroundMotion.Cli;

/// <summary>
/// <c>--format</c> and <c>--output</c>: where a command's table of results goes, and in what form.
/// </summary>
internal sealed class OutputOptions(bool offersGeoJson = false)
{
    private readonly Option<string?> _format = Flags.Choice(
        "--format",
        "The default is table, or what the extension of --output says.",
        offersGeoJson ? ["table", "csv", "json", "geojson"] : ["table", "csv", "json"]
    );
    private readonly Option<string?> _output = Flags.Text(
        "--output",
        "FILE",
        "Write the results here, and not to standard output. A failed run leaves the file as it was.",
        "-o"
    );

    public IEnumerable<Symbol> Symbols => [_format, _output];

    /// <summary>Refuses a file that the same run also reads or writes, or that cannot be written.</summary>
    public static void RequireSafeToWrite(string? output, params IEnumerable<string?> others)
    {
        if (output is null)
            return;
        if (output.Length == 0)
            throw new UsageException("The name of a file to write is empty.");

        OutputFile.RequireWritable(output);
        var otherFiles = new FileSet(others.OfType<string>().Where(other => other.Length > 0));
        if (otherFiles.FindReplacedBy(output) is not { } other)
            return;

        string problem = other == output ? "is named twice" : $"is the same file as {other}";
        throw new UsageException($"{output} {problem}, and writing it would lose its content. Choose another name.");
    }

    /// <summary>The file to write; null for standard output.</summary>
    public string? Path(ParseResult parsed) => parsed.GetValue(_output);

    /// <summary>"table", "csv", "json" or "geojson".</summary>
    public string Format(ParseResult parsed) => parsed.Chosen(_format) ?? FormatOfFile(Path(parsed));

    public void Write(
        ParseResult parsed,
        Terminal terminal,
        IReadOnlyList<string> columns,
        Action<TableWriter> writeRows,
        bool hasPositions = false
    )
    {
        string format = Format(parsed);
        if (format == "geojson" && !hasPositions)
        {
            throw new UsageException(
                "GeoJSON needs the positions of sites, which predict has with --rupture and --sites."
            );
        }

        string? path = Path(parsed);
        RequireSafeToWrite(path);
        if (path is null || IsStandardOutput(path))
            WriteTo(terminal.Output);
        else
            OutputFile.Write(path, WriteTo);

        void WriteTo(Stream stream)
        {
            using TableWriter table = OpenTable(format, stream, columns);
            writeRows(table);
            table.Finish();
        }
    }

    /// <summary>To open these again would lose the place that the shell has reached in a redirected output.</summary>
    private static bool IsStandardOutput(string path) => path is "/dev/stdout" or "/dev/fd/1" or "/proc/self/fd/1";

    private static string FormatOfFile(string? path)
    {
        string? extension = System.IO.Path.GetExtension(path)?.ToUpperInvariant();
        if (extension is ".XLSX" or ".XLS")
        {
            throw new UsageException(
                "Results are not written as workbooks. Name a .csv file, which spreadsheets open."
            );
        }

        return extension switch
        {
            null or ".TXT" => "table",
            ".JSON" => "json",
            ".GEOJSON" => "geojson",
            _ => "csv",
        };
    }

    private static TableWriter OpenTable(string format, Stream stream, IReadOnlyList<string> columns) =>
        format switch
        {
            "csv" => new CsvTableWriter(stream, columns),
            "json" => new JsonTableWriter(stream, columns),
            "geojson" => new JsonTableWriter(stream, columns, isGeoJson: true),
            _ => new AlignedTableWriter(stream, columns),
        };
}
