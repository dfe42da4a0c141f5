using System.Xml.Linq;
using OxyPlot;

namespace GroundMotion.Cli;

/// <summary>Draws one chart as SVG that is small, and that can be placed beside others on a page.</summary>
internal static class SvgPanel
{
    public static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <exception cref="PlotException">The plotting library fails on this chart.</exception>
    public static XElement Draw(Chart chart, int width, int height)
    {
        PlotModel model = chart.Finish();
        string text = SvgExporter.ExportToString(
            model,
            width,
            height,
            isDocument: false,
            new TextMeasurer(),
            useVerticalTextAlignmentWorkaround: true
        );

        // The library does not throw. It keeps its exception, and draws the text of that in place of the chart.
        if (model.GetLastPlotException() is { } error)
            throw new PlotException($"The chart {Names.Quote(model.Title)} cannot be drawn: {error.Message}", error);

        var panel = XElement.Parse(text);
        KeepClipsApart(panel);
        ShortenDots(panel);
        return panel;
    }

    /// <summary>
    /// Names each clip path by its shape. The exporter numbers them from 1 in every panel, so two panels on one page
    /// would otherwise have the same name for different shapes.
    /// </summary>
    private static void KeepClipsApart(XElement panel)
    {
        foreach (XElement clip in panel.Descendants(Svg + "clipPath"))
        {
            IEnumerable<string> shape = clip.Elements().Attributes().Select(attribute => attribute.Value);
            RenameClip(panel, clip, "clip-" + string.Join('-', shape));
        }
    }

    private static void RenameClip(XElement panel, XElement clip, string name)
    {
        string oldReference = $"url(#{clip.Attribute("id")!.Value})";
        clip.SetAttributeValue("id", name);
        foreach (XAttribute reference in panel.Descendants().Attributes("clip-path"))
        {
            if (reference.Value == oldReference)
                reference.Value = $"url(#{name})";
        }
    }

    /// <summary>
    /// Groups consecutive dots that have the same style, so that the style is written once. This reduces a report to a
    /// third of its size.
    /// </summary>
    private static void ShortenDots(XElement panel)
    {
        XElement? run = null;
        foreach (XElement dot in panel.Descendants(Svg + "ellipse").ToArray())
        {
            if (run is null || !Continues(run, dot))
            {
                run = new XElement(Svg + "g", new XAttribute("style", StyleOf(dot)));
                dot.AddBeforeSelf(run);
            }

            run.Add(ToCircle(dot));
            dot.Remove();
        }
    }

    private static bool Continues(XElement run, XElement dot) => run.NextNode == dot && StyleOf(run) == StyleOf(dot);

    private static string StyleOf(XElement element) => element.Attribute("style")?.Value ?? "";

    private static XElement ToCircle(XElement ellipse)
    {
        var x = new XAttribute("cx", Rounded(ellipse, "cx"));
        var y = new XAttribute("cy", Rounded(ellipse, "cy"));
        var radius = new XAttribute("r", Rounded(ellipse, "rx"));
        return new XElement(Svg + "circle", x, y, radius);
    }

    /// <summary>An attribute's value to a tenth of a pixel.</summary>
    private static double Rounded(XElement element, string name) => Math.Round((double)element.Attribute(name)!, 1);
}
