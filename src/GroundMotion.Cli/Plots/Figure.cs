using System.Xml.Linq;

namespace GroundMotion.Cli;

/// <summary>Charts on a grid, as one SVG picture.</summary>
internal sealed class Figure(int columns, int panelWidth = 620, int panelHeight = Figure.UsualPanelHeight)
{
    public const int UsualPanelHeight = 460;

    private static readonly XNamespace Svg = SvgPanel.Svg;

    private readonly List<Chart> _charts = [];

    /// <summary>The panels, row by row.</summary>
    public IReadOnlyList<Chart> Charts => _charts;

    /// <summary>Refuses a plot's path if it does not end in .svg, or if the run uses it for another file.</summary>
    public static void RequireSafeToWrite(string? path, params IEnumerable<string?> others)
    {
        if (path is not null && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
            throw new UsageException($"--plot writes SVG, so name a file that ends in .svg, not {path}.");
        OutputOptions.RequireSafeToWrite(path, others);
    }

    public Chart Add(Chart chart)
    {
        _charts.Add(chart);
        return chart;
    }

    /// <summary>Writes the picture. Call it within <see cref="Terminal.TryToPlot"/>, so a run can go on.</summary>
    public void Save(string path)
    {
        string picture = ToSvg();
        OutputFile.WriteText(path, writer => writer.WriteLine(picture));
    }

    /// <summary>The picture as an <c>svg</c> element, which can also be put inside an HTML page.</summary>
    public string ToSvg()
    {
        int rows = (_charts.Count + columns - 1) / columns;
        int width = Math.Min(columns, _charts.Count) * panelWidth;
        XElement picture = WhitePicture(width, rows * panelHeight);
        foreach ((int index, Chart chart) in _charts.Index())
        {
            (int row, int column) = Math.DivRem(index, columns);
            int left = column * panelWidth;
            int top = row * panelHeight;
            var position = new XAttribute("transform", Invariant($"translate({left} {top})"));
            XElement panel = SvgPanel.Draw(chart, panelWidth, panelHeight);
            picture.Add(new XElement(Svg + "g", position, panel.Elements()));
        }

        string text = picture.ToString(SaveOptions.DisableFormatting);
        return text.Replace(Chart.MarkupBreak, "", StringComparison.Ordinal);
    }

    private static XElement WhitePicture(int width, int height)
    {
        XAttribute[] size = [new("width", width), new("height", height)];
        var viewBox = new XAttribute("viewBox", Invariant($"0 0 {width} {height}"));
        var background = new XElement(Svg + "rect", size, new XAttribute("fill", "white"));
        return new XElement(Svg + "svg", size, viewBox, background);
    }
}
