using System.CommandLine;

namespace GroundMotion.Cli;

/// <summary><c>--format</c> and <c>--output</c>: where a command's table of results goes, and in what form.</summary>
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

    /// <summary>Refuses to write a file that is also read or written by the same run, or that cannot be written.</summary>
    public static void Protect(string? output, params IEnumerable<string?> others)
    {
        if (output is null)
            return;
        if (output.Length == 0)
            throw new UsageException("The name of a file to write is empty.");

        OutputFile.RequireWritable(output);
        if (others.Any(other => other is [_, ..] && OutputFile.Resolve(other) == OutputFile.Resolve(output)))
        {
            throw new UsageException(
                $"{output} is named twice, and writing it would lose its content. Choose another name."
            );
        }
    }

    public string? Path(ParseResult parsed) => parsed.GetValue(_output);

    public string Format(ParseResult parsed) =>
        parsed.Chosen(_format)
        ?? System.IO.Path.GetExtension(Path(parsed))?.ToUpperInvariant() switch
        {
            null or ".TXT" => "table",
            ".JSON" => "json",
            ".GEOJSON" => "geojson",
            ".XLSX" or ".XLS" => throw new UsageException(
                "Results are not written as workbooks. Name a .csv file, which spreadsheets open."
            ),
            _ => "csv",
        };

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

        Protect(Path(parsed));
        if (Path(parsed) is { } path)
            OutputFile.Write(path, WriteTo);
        else
            WriteTo(terminal.Output);

        void WriteTo(Stream stream)
        {
            using TableWriter table = format switch
            {
                "csv" => new CsvTableWriter(stream, columns),
                "json" or "geojson" => new JsonTableWriter(stream, columns, format == "geojson"),
                _ => new AlignedTableWriter(stream, columns),
            };
            writeRows(table);
            table.Finish();
        }
    }
}
