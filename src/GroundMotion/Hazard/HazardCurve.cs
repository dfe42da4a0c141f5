namespace GroundMotion.Hazard;

/// <summary>How often each level of one measure is exceeded at one site. Immutable.</summary>
public sealed class HazardCurve
{
    private readonly int _site;

    internal HazardCurve(IntensityMeasure measure, int site, double[] levels, double[] annualRates)
    {
        Measure = measure;
        _site = site;
        Levels = levels.AsReadOnly();
        AnnualRates = annualRates.AsReadOnly();
    }

    /// <summary>The measure.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The levels, ascending, in the measure's unit.</summary>
    public IReadOnlyList<double> Levels { get; }

    /// <summary>The mean number of exceedances a year, for each level.</summary>
    public IReadOnlyList<double> AnnualRates { get; }

    /// <summary>
    /// The Poisson probability of at least one exceedance in the given number of years, for each level.
    /// </summary>
    public IReadOnlyList<double> Probabilities(double years) =>
        [.. AnnualRates.Select(rate => PoissonProcess.Probability(rate, years))];

    /// <summary>
    /// The level with this return period in years, interpolated linearly in the logarithms of level and rate.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The return period lies off either end of the curve, which is never extrapolated.
    /// </exception>
    public double LevelAt(double returnPeriodYears)
    {
        double rate = 1 / PoissonProcess.CheckedYears(returnPeriodYears);

        // A rate of 0 has no logarithm, so the curve ends at the last level that is ever exceeded.
        int last = AnnualRates.TakeWhile(value => value > 0).Count() - 1;
        if (last < 0)
            throw OffTheEnd(returnPeriodYears, "on which no level is ever exceeded.");
        if (rate > AnnualRates[0])
        {
            const string Unless = "unless the ruptures themselves are rarer than that";
            string advice = Invariant($"Add levels below {Levels[0]}, {Unless}.");
            throw OffTheEnd(returnPeriodYears, $"{DescribeExtent(last)} {advice}");
        }

        if (rate < AnnualRates[last])
        {
            string advice = Invariant($"Add levels above {Levels[last]}.");
            throw OffTheEnd(returnPeriodYears, $"{DescribeExtent(last)} {advice}");
        }

        int lower = last;
        while (AnnualRates[lower] < rate)
            lower--;

        return AnnualRates[lower] == rate ? Levels[lower] : Interpolate(lower, rate);
    }

    /// <summary>The level that has this rate, between the level at a position and the next.</summary>
    private double Interpolate(int lower, double rate)
    {
        int upper = lower + 1;
        double share = Math.Log(rate / AnnualRates[lower]) / Math.Log(AnnualRates[upper] / AnnualRates[lower]);
        return Levels[lower] * Math.Pow(Levels[upper] / Levels[lower], share);
    }

    private string DescribeExtent(int last) =>
        Invariant($"which runs from {1 / AnnualRates[0]:G4} to {1 / AnnualRates[last]:G4} years.");

    private ArgumentException OffTheEnd(double returnPeriodYears, string detail) =>
        new(
            Invariant($"A return period of {returnPeriodYears:G6} years is off the end of the curve ")
                + Invariant($"of {Measure} at site {_site}, {detail}")
        );
}
