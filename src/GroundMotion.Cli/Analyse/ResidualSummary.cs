using GroundMotion.Analysis;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Cli;

/// <summary>What is kept of one model's residuals for one measure, once its records have been written.</summary>
internal sealed class ResidualSummary
{
    /// <summary>The most records that a plot shows. Its binned means are of all.</summary>
    public const int MostDots = 800;

    public ResidualSummary(Residuals residuals, CancellationToken cancellation)
    {
        (Model, Measure, Count, Scores, Tallies) = (
            residuals.Info,
            residuals.Measure,
            residuals.Count,
            residuals.Scores,
            residuals.MeasureTallies
        );
        (EventCount, StationCount) = (residuals.Events.Count, residuals.Stations.Names.Count(name => name is not null));
        (Mean, StandardDeviation) = (
            Count > 0 ? residuals.Totals.Average() : null,
            Count > 1 ? residuals.Totals.StandardDeviation() : null
        );
        RecordSet = residuals.Aggregate(0, (hash, residual) => HashCode.Combine(hash, residual.Record));
        Events = residuals.FitEventEffects();
        Crossed = MixedEffects.TooLarge(residuals.Events, residuals.Stations) is { } size
            ? new() { Problem = size }
            : MixedEffects.Fit(residuals.Totals, residuals.Events, residuals.Stations, Likelihood.Reml, cancellation);

        int stride = (Count + MostDots - 1) / MostDots;
        Trends =
        [
            .. new[] { Input.Magnitude, Model.Distance, Input.Vs30 }.Select(input =>
                (
                    input,
                    residuals.Trend(input),
                    residuals
                        .Column(input)
                        .Zip(residuals.Totals)
                        .Where((point, i) => i % stride == 0 && !double.IsNaN(point.First))
                        .ToArray()
                )
            ),
        ];
    }

    public ModelInfo Model { get; }

    public IntensityMeasure Measure { get; }

    public int Count { get; }

    public int EventCount { get; }

    public int StationCount { get; }

    /// <summary>Equal for results on the same records.</summary>
    public int RecordSet { get; }

    public double? Mean { get; }

    public double? StandardDeviation { get; }

    public Scores? Scores { get; }

    public Tally[] Tallies { get; }

    public MixedEffectsFit Events { get; }

    public MixedEffectsFit Crossed { get; }

    public (Input Input, IReadOnlyList<TrendBin> Bins, (double X, double Y)[] Dots)[] Trends { get; }

    /// <summary>The share of 2^-LLH among the models of the same direction; null without a score.</summary>
    public double? Weight { get; set; }

    /// <summary>Why any statistic is missing.</summary>
    public string Notes =>
        Count == 0
            ? "no record can be used"
            : string.Join(
                "; ",
                new[]
                {
                    Events.Problem,
                    Crossed.Problem,
                    Scores is null ? "the model has no sigma, so it has no scores" : null,
                }
                    .OfType<string>()
                    .Distinct()
            );
}
