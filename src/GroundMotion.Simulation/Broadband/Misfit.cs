namespace GroundMotion.Simulation;

/// <summary>
/// How much a simulated component differs from a recorded one, by the measures of Özmen (2019). Immutable.
/// </summary>
public sealed class Misfit
{
    // This is the step of the periods, in seconds, and also of the frequencies, in Hz.
    private const double GridStep = 0.05;
    private const double LongestPeriod = 4;
    private const double HighestHz = 10;

    /// <summary>Compares two components. They need not have the same step or start.</summary>
    /// <param name="simulated">The simulated motion.</param>
    /// <param name="observed">The recorded one.</param>
    /// <param name="splitHz">
    /// The frequency that divides the Fourier misfit in two, usually the matching frequency.
    /// </param>
    /// <exception cref="ArgumentException">A channel is dead, or the frequency is not above 0.</exception>
    public Misfit(Accelerogram simulated, Accelerogram observed, double splitHz)
    {
        ArgumentNullException.ThrowIfNull(simulated);
        ArgumentNullException.ThrowIfNull(observed);
        if (!(splitHz > 0 && HasMotion(simulated) && HasMotion(observed)))
        {
            throw new ArgumentException(
                $"A misfit needs motion in both {simulated.Metadata.Name} and {observed.Metadata.Name}, "
                    + "and a frequency above 0 to split at."
            );
        }

        Pga = simulated.Pga / observed.Pga - 1;
        Pgv = simulated.Pgv / observed.Pgv - 1;

        IEnumerable<IntensityMeasure> spectrum = GridUpTo(LongestPeriod).Select(IntensityMeasure.Sa);
        ResponseSpectrum = spectrum.Average(ResponseRatio);

        // Only the frequencies that both records hold are compared.
        var simulatedFourier = new FourierSpectrum(simulated);
        var observedFourier = new FourierSpectrum(observed);
        double lowestHz = Math.Max(simulatedFourier.FrequencyStepHz, observedFourier.FrequencyStepHz);
        double nyquistHz = 0.5 / Math.Max(simulated.TimeStep, observed.TimeStep);
        double highestHz = Math.Min(HighestHz, nyquistHz);
        double[] frequencies = [.. GridUpTo(highestHz).Where(hertz => hertz >= lowestHz)];
        LowFourier = frequencies.Where(hertz => hertz <= splitHz).Average(FourierRatio);
        HighFourier = frequencies.Where(hertz => hertz > splitHz).Average(FourierRatio);

        double ResponseRatio(IntensityMeasure measure) =>
            AbsoluteLogRatio(simulated.Measure(measure), observed.Measure(measure));

        // The average of nullable numbers is null where there are none.
        double? FourierRatio(double hertz) =>
            AbsoluteLogRatio(simulatedFourier.Smoothed(hertz), observedFourier.Smoothed(hertz));
    }

    /// <summary>The simulated PGA divided by the recorded PGA, minus 1.</summary>
    public double Pga { get; }

    /// <summary>The simulated PGV divided by the recorded PGV, minus 1.</summary>
    public double Pgv { get; }

    /// <summary>The mean absolute log₁₀ ratio of the 5%-damped spectra, at every 0.05 s up to 4 s.</summary>
    public double ResponseSpectrum { get; }

    /// <summary>
    /// The mean absolute log₁₀ ratio of the smoothed Fourier amplitudes, at every 0.05 Hz up to the split; null if
    /// there is no such frequency.
    /// </summary>
    public double? LowFourier { get; }

    /// <summary>
    /// The same mean as <see cref="LowFourier"/>, for the frequencies above the split and up to 10 Hz.
    /// </summary>
    public double? HighFourier { get; }

    /// <summary>
    /// Finds the simulated component to compare with a recorded one. A vertical goes with a vertical. A horizontal goes
    /// with one that lies within 2° of its line, or with one that has no direction, such as a stochastic trial.
    /// </summary>
    /// <param name="simulated">The simulated components of one site.</param>
    /// <param name="observed">The recorded component.</param>
    /// <returns>The first that fits; null if none does.</returns>
    public static Accelerogram? FindPartner(IEnumerable<Accelerogram> simulated, Accelerogram observed)
    {
        ArgumentNullException.ThrowIfNull(simulated);
        ArgumentNullException.ThrowIfNull(observed);
        return simulated.FirstOrDefault(Fits);

        // A recorded component of unknown direction cannot choose between a simulated north and east.
        bool Fits(Accelerogram component)
        {
            bool isGuess = component.Metadata.Azimuth is not null && observed.Metadata.Azimuth is null;
            return !isGuess && component.Metadata.IsAlong(observed.Metadata);
        }
    }

    private static bool HasMotion(Accelerogram record) => !record.IsDead && record.Pgv > 0;

    private static double AbsoluteLogRatio(double simulated, double observed) =>
        Math.Abs(Math.Log10(simulated / observed));

    private static IEnumerable<double> GridUpTo(double last)
    {
        // The small addition keeps the last point where rounding leaves the quotient just under a whole number.
        int count = (int)(last / GridStep + 1e-9);
        return Enumerable.Range(1, count).Select(index => Math.Round(index * GridStep, 2));
    }
}
