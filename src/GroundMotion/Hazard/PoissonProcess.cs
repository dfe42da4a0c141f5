namespace GroundMotion.Hazard;

/// <summary>Converts between annual rates and probabilities, for earthquakes that occur independently in time.</summary>
public static class PoissonProcess
{
    /// <summary>The probability of at least one occurrence in so many years.</summary>
    /// <exception cref="ArgumentException">The rate is negative, or the time is not above 0.</exception>
    public static double Probability(double annualRate, double years) =>
        -MathNet.Numerics.SpecialFunctions.Expm1(-CheckedRate(annualRate) * CheckedYears(years));

    /// <summary>The return period, in years, that has this probability in so many years: 0.1 in 50 gives 475.</summary>
    /// <exception cref="ArgumentException">The probability is not strictly between 0 and 1, or the time is not above 0.</exception>
    public static double ReturnPeriodYears(double probability, double years) =>
        probability is > 0 and < 1
            ? -CheckedYears(years) / MathNet.Numerics.SpecialFunctions.Log1p(-probability)
            : throw new ArgumentException(
                Invariant($"A probability must lie strictly between 0 and 1, not {probability}. Ten per cent is 0.1.")
            );

    internal static double CheckedRate(double annualRate) =>
        annualRate >= 0 && double.IsFinite(annualRate)
            ? annualRate
            : throw new ArgumentException(
                Invariant($"An annual rate of {annualRate} is impossible: it must be finite and not negative.")
            );

    internal static double CheckedYears(double years) =>
        years > 0 && double.IsFinite(years)
            ? years
            : throw new ArgumentException(
                Invariant($"A time of {years} years is impossible: it must be finite and above 0.")
            );
}
