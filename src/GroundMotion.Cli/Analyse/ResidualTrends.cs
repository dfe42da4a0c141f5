using GroundMotion.Analysis;

namespace GroundMotion.Cli;

/// <summary>The total residuals of one model and measure against one input.</summary>
/// <param name="Input">The input.</param>
/// <param name="Bins">The binned means of all the records.</param>
/// <param name="Dots">The records that a plot shows, as the input and the residual.</param>
internal sealed record ResidualTrend(Input Input, IReadOnlyList<TrendBin> Bins, (double X, double Y)[] Dots);

/// <summary>Keeps the trends of each model and measure while a study runs, since the study keeps no records.</summary>
internal sealed class ResidualTrends
{
    /// <summary>The greatest number of records that a plot shows. The binned means use all the records.</summary>
    public const int MostDots = 800;

    private readonly Dictionary<ResidualSummary, ResidualTrend[]> _trends = [];

    /// <summary>The trends against magnitude, the model's own distance and Vs30.</summary>
    public IReadOnlyList<ResidualTrend> this[ResidualSummary summary] => _trends[summary];

    public void Add(Residuals residuals, ResidualSummary summary)
    {
        Input[] inputs = [Input.Magnitude, summary.Model.Distance, Input.Vs30];
        _trends[summary] = Array.ConvertAll(inputs, input => TrendAgainst(input, residuals));
    }

    private static ResidualTrend TrendAgainst(Input input, Residuals residuals) =>
        new(input, residuals.Trend(input), Dots(residuals, input));

    /// <summary>Records at even steps through the file, without those that lack the input.</summary>
    private static (double X, double Y)[] Dots(Residuals residuals, Input input)
    {
        int step = (residuals.Count + MostDots - 1) / MostDots;
        List<(double X, double Y)> dots = [];
        for (int index = 0; index < residuals.Count; index += step)
        {
            Residual residual = residuals[index];
            if (residual.Scenario[input] is { } value)
                dots.Add((value, residual.Total));
        }

        return [.. dots];
    }
}
