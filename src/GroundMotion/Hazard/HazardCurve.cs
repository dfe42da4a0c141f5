namespace GroundMotion.Hazard;

/// <summary>How often each level of one measure is exceeded at one site. Immutable.</summary>
public sealed class HazardCurve
{
    private readonly int _site;

    internal HazardCurve(IntensityMeasure measure, int site, double[] levels, double[] annualRates) =>
        (Measure, _site, Levels, AnnualRates) = (measure, site, levels.AsReadOnly(), annualRates.AsReadOnly());

    /// <summary>The measure.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The levels, ascending, in the measure's unit.</summary>
    public IReadOnlyList<double> Levels { get; }

    /// <summary>The mean number of exceedances a year, for each level.</summary>
    public IReadOnlyList<double> AnnualRates { get; }

    /// <summary>The Poisson probability of at least one exceedance in so many years, for each level.</summary>
    public IReadOnlyList<double> Probabilities(double years) =>
        [.. AnnualRates.Select(rate => PoissonProcess.Probability(rate, years))];

    /// <summary>The level with this return period in years, interpolated linearly in the logarithms of level and rate.</summary>
    /// <exception cref="ArgumentException">The return period lies off either end of the curve, which is never extrapolated.</exception>
    public double LevelAt(double returnPeriodYears)
    {
        double rate = 1 / PoissonProcess.CheckedYears(returnPeriodYears);
        int last = AnnualRates.TakeWhile(value => value > 0).Count() - 1;
        if (last < 0 || rate > AnnualRates[0] || rate < AnnualRates[last])
        {
            throw new ArgumentException(
                Invariant(
                    $"A return period of {returnPeriodYears:G6} years is off the end of the curve of {Measure} at site {_site}, "
                )
                    + (
                        last < 0
                            ? "on which no level is ever exceeded."
                            : Invariant(
                                $"which runs from {1 / AnnualRates[0]:G4} to {1 / AnnualRates[last]:G4} years. Add levels {(rate > AnnualRates[0] ? "below" : "above")} {Levels[rate > AnnualRates[0] ? 0 : last]}"
                            ) + (rate > AnnualRates[0] ? ", unless the ruptures themselves are rarer than that." : ".")
                    )
            );
        }

        while (AnnualRates[last] < rate)
            last--;
        return AnnualRates[last] == rate
            ? Levels[last]
            : Levels[last]
                * Math.Pow(
                    Levels[last + 1] / Levels[last],
                    Math.Log(rate / AnnualRates[last]) / Math.Log(AnnualRates[last + 1] / AnnualRates[last])
                );
    }
}
