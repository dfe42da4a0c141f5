using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class GridSearchTests
{
    private static readonly double[] Grid = [0, 1, 2, 4];

    [Theory]
    [InlineData(0.7, 0.7)]
    [InlineData(2.6, 2.6)]
    [InlineData(-1, 0)]
    [InlineData(9, 4)]
    public void The_minimum_is_found_between_the_points_or_at_an_end(double vertex, double expected)
    {
        double found = GridSearch.Minimize(x => Math.Pow(x - vertex, 2), Grid, CancellationToken.None);
        found.Should().BeApproximately(expected, 1e-7);
    }

    [Theory]
    // The second trial is on the grid, and the seventh is a golden section.
    [InlineData(2)]
    [InlineData(7)]
    public void No_trial_is_made_after_the_search_is_cancelled(int lastTrial)
    {
        using var source = new CancellationTokenSource();
        int trials = 0;

        Action search = () => GridSearch.Minimize(Parabola, Grid, source.Token);

        search.Should().Throw<OperationCanceledException>();
        trials.Should().Be(lastTrial);

        double Parabola(double x)
        {
            trials++;
            if (trials == lastTrial)
                source.Cancel();
            return Math.Pow(x - 1.5, 2);
        }
    }
}
