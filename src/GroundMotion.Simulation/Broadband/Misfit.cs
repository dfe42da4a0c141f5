namespace GroundMotion.Simulation;

/// <summary>How a simulated component misses a recorded one, by the measures of Özmen (2019). Immutable.</summary>
public sealed class Misfit
{
    private const double GridStep = 0.05;

    /// <summary>Compares two components. They need not have the same step or start.</summary>
    /// <param name="simulated">The simulated motion.</param>
    /// <param name="observed">The recorded one.</param>
    /// <param name="splitHz">The frequency that divides the Fourier misfit in two, usually the matching frequency.</param>
    /// <exception cref="ArgumentException">A motion is zero throughout, or the frequency is not above 0.</exception>
    public Misfit(Accelerogram simulated, Accelerogram observed, double splitHz)
    {
        ArgumentNullException.ThrowIfNull(simulated);
        ArgumentNullException.ThrowIfNull(observed);
        if (!(splitHz > 0 && simulated.Pgv > 0 && observed.Pgv > 0))
        {
            throw new ArgumentException(
                Invariant(
                    $"A misfit needs motion in both {simulated.Metadata.Name} and {observed.Metadata.Name}, and a frequency above 0 to split at."
                )
            );
        }

        (Pga, Pgv) = (simulated.Pga / observed.Pga - 1, simulated.Pgv / observed.Pgv - 1);
        ResponseSpectrum = Grid(4)
            .Select(IntensityMeasure.Sa)
            .Average(measure => Math.Abs(Math.Log10(simulated.Measure(measure) / observed.Measure(measure))));

        FourierSpectrum ours = new(simulated),
            theirs = new(observed);
        ILookup<bool, double?> bands = Grid(Math.Min(10, 0.5 / Math.Max(simulated.TimeStep, observed.TimeStep)))
            .Where(hertz => hertz >= Math.Max(ours.FrequencyStepHz, theirs.FrequencyStepHz))
            .ToLookup(
                hertz => hertz <= splitHz,
                hertz => (double?)Math.Abs(Math.Log10(ours.Smoothed(hertz) / theirs.Smoothed(hertz)))
            );
        (LowFourier, HighFourier) = (bands[true].Average(), bands[false].Average());

        static IEnumerable<double> Grid(double last) =>
            Enumerable.Range(1, (int)(last / GridStep + 1e-9)).Select(index => Math.Round(index * GridStep, 2));
    }

    /// <summary>The simulated PGA over the recorded, less 1.</summary>
    public double Pga { get; }

    /// <summary>The simulated PGV over the recorded, less 1.</summary>
    public double Pgv { get; }

    /// <summary>The mean absolute log₁₀ ratio of the 5%-damped spectra, at every 0.05 s up to 4 s.</summary>
    public double ResponseSpectrum { get; }

    /// <summary>The mean absolute log₁₀ ratio of the smoothed Fourier amplitudes, at every 0.05 Hz up to the split; null if there is no such frequency.</summary>
    public double? LowFourier { get; }

    /// <summary>The same from the split up to 10 Hz.</summary>
    public double? HighFourier { get; }
}
