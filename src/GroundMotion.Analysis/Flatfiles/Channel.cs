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
    RatioToLarger,
    Larger,
    RatioToAverage,
}

/// <summary>Relates what models predict to what flatfiles hold.</summary>
internal static class Channels
{
    public static Channel ToChannel(this Component component) =>
        component switch
        {
            Component.RotD50 => Channel.RotD50,
            Component.GMRotI50 => Channel.GMRotI50,
            Component.LargerHorizontal => Channel.Larger,
            Component.Vertical => Channel.Vertical,
            Component.VerticalToHorizontalRatio => Channel.RatioToLarger,
            Component.VerticalToAverageHorizontalRatio => Channel.RatioToAverage,
            _ => Channel.GeometricMean,
        };

    /// <summary>The channel's name among the ratios of horizontal components; null if it has none.</summary>
    public static Horizontal? ToHorizontal(this Channel channel) =>
        channel switch
        {
            Channel.GeometricMean => Horizontal.GM,
            Channel.RotD50 => Horizontal.RotD50,
            Channel.GMRotI50 => Horizontal.GMRotI50,
            Channel.Larger => Horizontal.Larger,
            _ => null,
        };

    public static bool IsHorizontal(this Channel channel) => channel != Channel.Vertical && !channel.IsRatio();

    public static bool IsRatio(this Channel channel) => channel is Channel.RatioToLarger or Channel.RatioToAverage;

    public static string Words(this Channel channel) =>
        channel switch
        {
            Channel.Unstated => "a component that the file does not name",
            Channel.GeometricMean => "the geometric mean",
            Channel.Larger => "the larger horizontal",
            Channel.Vertical => "the vertical",
            Channel.RatioToLarger => "the V/H ratio",
            Channel.RatioToAverage => "the ratio of the vertical to the average horizontal",
            _ => channel.ToString(),
        };
}
