namespace GroundMotion.Analysis;

/// <summary>The component that a column of observations holds.</summary>
internal enum Channel
{
    Unstated,
    H1,
    H2,
    Vertical,
    GeometricMean,
    RotD50,
    GMRotI50,
    Ratio,
}

/// <summary>Relates what models predict to what flatfiles hold.</summary>
internal static class Channels
{
    public static Channel ToChannel(this Component component) =>
        component switch
        {
            Component.RotD50 => Channel.RotD50,
            Component.GMRotI50 => Channel.GMRotI50,
            Component.Vertical => Channel.Vertical,
            Component.VerticalToHorizontalRatio => Channel.Ratio,
            _ => Channel.GeometricMean,
        };

    public static string Words(this Channel channel) =>
        channel switch
        {
            Channel.Unstated => "a component that the file does not name",
            Channel.GeometricMean => "the geometric mean",
            Channel.Vertical => "the vertical",
            Channel.Ratio => "the V/H ratio",
            _ => channel.ToString(),
        };
}
