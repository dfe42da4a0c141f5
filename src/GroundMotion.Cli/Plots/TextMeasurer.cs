using OxyPlot;

namespace GroundMotion.Cli;

/// <summary>
/// Estimates the size of text in Helvetica. The estimate is a little too wide on purpose, because the plotting
/// library's own estimate is too narrow and cuts off legends.
/// </summary>
internal sealed class TextMeasurer() : PdfRenderContext(width: 1, height: 1, OxyColors.White), IRenderContext
{
    private const string NarrowLetters = " .,:;'()-/iltfjrI";

    // These sizes are shares of the font size.
    private const double NarrowWidth = 0.35;
    private const double UsualWidth = 0.58;
    private const double WideWidth = 0.76;
    private const double LineHeight = 1.2;

    OxySize IRenderContext.MeasureText(string text, string? fontFamily, double fontSize, double fontWeight)
    {
        double width = (text ?? "").Sum(WidthOf);
        return new OxySize(fontSize * width, LineHeight * fontSize);
    }

    private static double WidthOf(char letter)
    {
        if (NarrowLetters.Contains(letter, StringComparison.Ordinal))
            return NarrowWidth;

        bool isWide = char.IsUpper(letter) || letter is 'm' or 'w';
        return isWide ? WideWidth : UsualWidth;
    }
}
