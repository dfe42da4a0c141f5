namespace GroundMotion.Tests;

/// <summary>A base for tests that run <c>residuals</c> and read what it wrote.</summary>
public abstract class ResidualsScratch : Scratch
{
    protected string Report => File.ReadAllText(PathOf("out/report.html"));

    private protected ToolResult Residuals(string flags, string file) =>
        Tool($"residuals {flags} --out", PathOf("out"), file);

    private protected ToolResult ResidualsOnTerminal(string flags, string file) =>
        ToolOnTerminal($"residuals {flags} --out", PathOf("out"), file);

    private protected ToolResult ResidualsOfText(string flags, string text) => Residuals(flags, Write("f.csv", text));

    private protected Csv[] Written(string table) => Csv.Read(PathOf($"out/{table}.csv"));

    protected string[] Cells(string table, string column) => [.. Written(table).Select(row => row.Text(column))];
}
