using MathNet.Numerics.Statistics;

namespace GroundMotion.Tests;

/// <summary>Compares simulated time series.</summary>
internal static class SeriesComparison
{
    /// <summary>The root mean square of the difference, over that of the expected series.</summary>
    public static double RelativeError(IEnumerable<double> actual, IEnumerable<double> expected) =>
        actual.Zip(expected, (ours, theirs) => ours - theirs).RootMeanSquare() / expected.RootMeanSquare();
}
