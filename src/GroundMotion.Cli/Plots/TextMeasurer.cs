using OxyPlot;

namespace GroundMotion.Cli;

/// <summary>Estimates the size of text in Helvetica, erring on the wide side. The plotting library's own estimate is so narrow that it cuts off legends.</summary>
internal sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White), IRenderContext
{
    OxySize IRenderContext.MeasureText(string text, string? fontFamily, double fontSize, double fontWeight) =>
        new(
            fontSize
                * (text ?? "").Sum(letter =>
                    " .,:;'()-/iltfjrI".Contains(letter, StringComparison.Ordinal) ? 0.35
                    : char.IsUpper(letter) || letter is 'm' or 'w' ? 0.76
                    : 0.58
                ),
            1.2 * fontSize
        );
}
