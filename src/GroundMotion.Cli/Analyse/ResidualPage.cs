using System.Net;

namespace GroundMotion.Cli;

/// <summary>
/// Writes the HTML of the residual report: one page that needs no script and no other file. Each figure is also saved
/// as a file of its own.
/// </summary>
/// <param name="writer">Where to write the page.</param>
/// <param name="pathOf">Turns the name of a figure's file into the path at which to write it.</param>
/// <param name="terminal">Where to report a figure that cannot be drawn.</param>
internal sealed class ResidualPage(TextWriter writer, Func<string, string> pathOf, Terminal terminal)
{
    private const string FigureFolder = "figures";

    private const string Style =
        "body { font: 15px/1.5 system-ui, sans-serif; color: #1a1a1a; background: white; "
        + "max-width: 1080px; margin: 2em auto; padding: 0 1em; }\n"
        + "h1 { font-size: 1.6em; overflow-wrap: anywhere; } "
        + "h2 { margin-top: 1.8em; border-bottom: 1px solid #ccc; } "
        + "svg { max-width: 100%; height: auto; }\n"
        + ".scroll { overflow-x: auto; } "
        + "table { border-collapse: collapse; margin: .6em 0; } "
        + "th, td { padding: .25em .7em; border-bottom: 1px solid #e4e4e4; text-align: left; vertical-align: top; }\n"
        + "td.n { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; } "
        + "th.n { text-align: right; white-space: nowrap; } "
        + "td:first-child { white-space: nowrap; }\n"
        + "figure { display: inline-block; vertical-align: top; max-width: 100%; margin: .6em 0; } "
        + "figcaption { color: #555; font-size: .9em; padding: 0 .8em; width: 0; min-width: calc(100% - 1.6em); "
        + "overflow-wrap: anywhere; }\n"
        + "pre { background: #f4f4f4; padding: .5em .8em; white-space: pre-wrap; overflow-wrap: anywhere; } "
        + "dt { font-weight: 600; } dd { margin: 0 0 .6em 1.5em; }\n"
        + ".warning { background: #fff4d6; border-left: 4px solid #e69f00; padding: .5em .8em; } "
        + "summary { cursor: pointer; font-weight: 600; padding: .3em 0; }";

    private readonly FileNames _figureNames = new();

    public void Begin(string title)
    {
        writer.Write("""<!doctype html><html lang="en"><head><meta charset="utf-8">""");
        writer.Write("""<meta name="viewport" content="width=device-width, initial-scale=1">""");
        writer.WriteLine($"<title>{Encode(title)}</title>");
        writer.WriteLine($"<style>{Style}</style></head><body><h1>{Encode(title)}</h1>");
    }

    public void End() => writer.WriteLine("</body></html>");

    public void Heading(string text) => writer.WriteLine($"<h2>{Encode(text)}</h2>");

    public void Paragraph(string text) => writer.WriteLine($"<p>{Encode(text)}</p>");

    public void Warning(string text) => writer.WriteLine($"""<p class="warning">{Encode(text)}</p>""");

    public void Command(string line) => writer.WriteLine($"<pre>{Encode(line)}</pre>");

    public void Definitions(IEnumerable<Definition> definitions)
    {
        writer.WriteLine("<dl>");
        foreach ((string term, string meaning) in definitions)
            writer.WriteLine($"<dt>{Encode(term)}</dt><dd>{Encode(meaning)}</dd>");
        writer.WriteLine("</dl>");
    }

    /// <summary>Shows a figure, and saves it in a file that its caption names.</summary>
    public void Picture(ReportFigure figure)
    {
        string fileName = $"{_figureNames.Unique(figure.Name)}.svg";
        string? svg = null;
        terminal.TryToPlot(fileName, () => svg = figure.Figure.ToSvg());
        if (svg is null)
        {
            writer.WriteLine($"<p>This figure could not be drawn: {Encode(figure.Caption)}</p>");
            return;
        }

        OutputFile.WriteText(pathOf(Path.Combine(FigureFolder, fileName)), file => file.WriteLine(svg));

        // A line break between two figures would be shown as a gap, and they would no longer fit side by side.
        string caption = $"{figure.Caption} ({FigureFolder}/{fileName})";
        writer.Write($"<figure>{svg}\n<figcaption>{Encode(caption)}</figcaption></figure>");
    }

    /// <summary>Starts a part that the reader can open and close.</summary>
    public void BeginFold(string title, bool isOpen)
    {
        string tag = isOpen ? "<details open>" : "<details>";
        writer.WriteLine($"{tag}<summary>{Encode(title)}</summary>");
    }

    public void EndFold() => writer.WriteLine("</details>");

    /// <summary>Writes a table with a row for each item.</summary>
    public void Table<T>(IEnumerable<T> items, IReadOnlyList<Column<T>> columns)
    {
        writer.Write("""<div class="scroll"><table><tr>""");
        foreach (Column<T> column in columns)
            writer.Write($"<th{column.ClassAttribute}>{column.Title}</th>");
        writer.Write("</tr>");

        foreach (T item in items)
        {
            writer.Write("<tr>");
            foreach (Column<T> column in columns)
                writer.Write($"<td{column.ClassAttribute}>{Encode(column.TextOf(item))}</td>");
            writer.WriteLine("</tr>");
        }

        writer.WriteLine("</table></div>");
    }

    private static string Encode(string text) => WebUtility.HtmlEncode(SafeText.ForTerminal(text));

    /// <summary>A column of a table: of text, of counts, or of numbers with two decimals.</summary>
    public sealed class Column<T>
    {
        private const string NumberClass = " class=\"n\"";
        private const string Absent = "–";

        public Column(string title, Func<T, string> textOf)
            : this(title, textOf, classAttribute: "") { }

        public Column(string title, Func<T, string> textOf, bool isNumber)
            : this(title, textOf, isNumber ? NumberClass : "") { }

        public Column(string title, Func<T, int> countOf)
            : this(title, item => countOf(item).ToString(CultureInfo.InvariantCulture), NumberClass) { }

        public Column(string title, Func<T, double?> numberOf)
            : this(title, item => WithTwoDecimals(numberOf(item)), NumberClass) { }

        private Column(string title, Func<T, string> textOf, string classAttribute)
        {
            Title = title;
            TextOf = textOf;
            ClassAttribute = classAttribute;
        }

        /// <summary>The title, as HTML.</summary>
        public string Title { get; }

        public Func<T, string> TextOf { get; }

        public string ClassAttribute { get; }

        private static string WithTwoDecimals(double? number) =>
            number is null ? Absent : RankingText.TwoDecimals(number);
    }
}
