using MathNet.Numerics;

namespace GroundMotion.Hazard;

/// <summary>
/// Converts between annual rates and probabilities, for earthquakes that occur independently in time.
/// </summary>
public static class PoissonProcess
{
    /// <summary>The probability of at least one occurrence in the given number of years.</summary>
    /// <exception cref="ArgumentException">The rate is negative, or the time is not above 0.</exception>
    public static double Probability(double annualRate, double years)
    {
        double expectedCount = CheckedRate(annualRate) * CheckedYears(years);

        // This is 1 - exp(-count), in a form that keeps the digits of a small probability. To subtract from 0 gives 0
        // where a plain minus sign would give -0.
        return 0 - SpecialFunctions.Expm1(-expectedCount);
    }

    /// <summary>
    /// The return period, in years, that has this probability in the given number of years: 0.1 in 50 gives 475.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The probability is not strictly between 0 and 1, or the time is not above 0.
    /// </exception>
    public static double ReturnPeriodYears(double probability, double years)
    {
        if (probability is not (> 0 and < 1))
        {
            throw new ArgumentException(
                Invariant($"A probability must lie strictly between 0 and 1, not {probability}. Ten per cent is 0.1.")
            );
        }

        return -CheckedYears(years) / SpecialFunctions.Log1p(-probability);
    }

    internal static double CheckedRate(double annualRate)
    {
        if (annualRate < 0 || !double.IsFinite(annualRate))
        {
            throw new ArgumentException(
                Invariant($"An annual rate of {annualRate} is impossible: it must be finite and not negative.")
            );
        }

        // A rate of -0 would be printed with its sign.
        return Math.Abs(annualRate);
    }

    internal static double CheckedYears(double years)
    {
        if (years <= 0 || !double.IsFinite(years))
        {
            throw new ArgumentException(
                Invariant($"A time of {years} years is impossible: it must be finite and above 0.")
            );
        }

        return years;
    }
}
