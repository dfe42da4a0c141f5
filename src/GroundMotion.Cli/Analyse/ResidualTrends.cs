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

    /// <summary>The records that a plot shows, without those that lack the input.</summary>
    private static (double X, double Y)[] Dots(Residuals residuals, Input input)
    {
        List<(double X, double Y)> dots = [];
        foreach (Residual residual in PlotData.Thin(residuals))
        {
            if (residual.Scenario[input] is { } value)
                dots.Add((value, residual.Total));
        }

        return [.. dots];
    }
}
