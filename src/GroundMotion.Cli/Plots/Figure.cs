using System.Xml.Linq;
using OxyPlot;

namespace GroundMotion.Cli;

/// <summary>Charts on a grid, as one SVG picture.</summary>
internal sealed class Figure(int columns, int panelWidth = 620, int panelHeight = 460)
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly List<Chart> _charts = [];

    /// <summary>The panels, row by row.</summary>
    public IReadOnlyList<Chart> Charts => _charts;

    /// <summary>Refuses a name for a plot that is not an SVG file's, or that the run uses for something else.</summary>
    public static void Protect(string? path, params IEnumerable<string?> others)
    {
        if (path is not null && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
            throw new UsageException($"--plot writes SVG, so name a file that ends in .svg, not {path}.");
        OutputOptions.Protect(path, others);
    }

    public Chart Add(Chart chart)
    {
        _charts.Add(chart);
        return chart;
    }

    public void Save(string path) => OutputFile.WriteText(path, writer => writer.WriteLine(ToSvg()));

    /// <summary>The picture as an <c>svg</c> element, which also stands inside an HTML page.</summary>
    public string ToSvg()
    {
        int width = Math.Min(columns, _charts.Count) * panelWidth,
            height = (_charts.Count + columns - 1) / columns * panelHeight;
        var picture = new XElement(
            Svg + "svg",
            new XAttribute("width", width),
            new XAttribute("height", height),
            new XAttribute("viewBox", Invariant($"0 0 {width} {height}")),
            new XElement(
                Svg + "rect",
                new XAttribute("width", width),
                new XAttribute("height", height),
                new XAttribute("fill", "white")
            )
        );
        foreach ((int index, Chart chart) in _charts.Index())
        {
            var panel = XElement.Parse(
                SvgExporter.ExportToString(
                    chart.Finish(),
                    panelWidth,
                    panelHeight,
                    isDocument: false,
                    new TextMeasurer(),
                    useVerticalTextAlignmentWorkaround: true
                )
            );
            KeepClipsApart(panel);
            ShortenDots(panel);
            picture.Add(
                new XElement(
                    Svg + "g",
                    new XAttribute(
                        "transform",
                        Invariant($"translate({index % columns * panelWidth} {index / columns * panelHeight})")
                    ),
                    panel.Elements()
                )
            );
        }

        return picture.ToString(SaveOptions.DisableFormatting).Replace(Chart.MarkupBreak, "", StringComparison.Ordinal);
    }

    /// <summary>Gives each run of dots its style once, which makes a report a third of the size.</summary>
    private static void ShortenDots(XElement panel)
    {
        XElement? run = null;
        foreach (XElement dot in panel.Descendants(Svg + "ellipse").ToArray())
        {
            string style = dot.Attribute("style")?.Value ?? "";
            if (run is null || run.NextNode != dot || run.Attribute("style")!.Value != style)
                dot.AddBeforeSelf(run = new(Svg + "g", new XAttribute("style", style)));
            run.Add(new XElement(Svg + "circle", Rounded("cx", "cx"), Rounded("cy", "cy"), Rounded("r", "rx")));
            dot.Remove();

            XAttribute Rounded(string name, string from) => new(name, Math.Round((double)dot.Attribute(from)!, 1));
        }
    }

    /// <summary>The exporter numbers each panel's clip paths from 1. Naming them by their shape lets panels and figures share a page.</summary>
    private static void KeepClipsApart(XElement panel)
    {
        foreach (XElement clip in panel.Descendants(Svg + "clipPath"))
        {
            string used = $"url(#{clip.Attribute("id")!.Value})";
            string name = "clip-" + string.Join('-', clip.Elements().Attributes().Select(attribute => attribute.Value));
            clip.SetAttributeValue("id", name);
            foreach (
                XAttribute reference in panel
                    .Descendants()
                    .Attributes("clip-path")
                    .Where(reference => reference.Value == used)
            )
            {
                reference.Value = $"url(#{name})";
            }
        }
    }
}
