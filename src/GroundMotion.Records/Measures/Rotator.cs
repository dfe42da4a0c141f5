namespace GroundMotion.Records;

/// <summary>
/// Finds the peaks of a pair at every rotation, for one measure after another. It reuses its memory, and computes each
/// measure once.
/// </summary>
internal sealed class Rotator(HorizontalPair pair, OscillatorOptions options) : IDisposable
{
    private readonly OscillatorHistory _first = new(pair.H1.Values);
    private readonly OscillatorHistory _second = new(pair.H2.Values);
    private readonly Orbit _orbit = new();
    private readonly Dictionary<IntensityMeasure, RotatedPeaks> _known = [];

    public RotatedPeaks PeaksOf(IntensityMeasure measure)
    {
        if (_known.TryGetValue(measure, out RotatedPeaks known))
            return known;

        if (measure.IsSpectral)
            TraceOscillator(measure.Period);
        else
            _orbit.Start(GroundSeries(pair.H1, measure), GroundSeries(pair.H2, measure));

        var peaks = new RotatedPeaks(_orbit.Peaks());
        _known.Add(measure, peaks);
        return peaks;
    }

    public void Dispose()
    {
        _second.Dispose();
        _first.Dispose();
    }

    /// <summary>The time series whose peak is PGA, PGV or PGD.</summary>
    private static double[] GroundSeries(Accelerogram record, IntensityMeasure peak) =>
        peak.Kind switch
        {
            MeasureKind.Pgv => record.Velocity(),
            MeasureKind.Pgd => record.Displacement(),
            _ => record.Values,
        };

    /// <summary>Gives the orbit the oscillator's response at the samples, and then between them.</summary>
    private void TraceOscillator(double period)
    {
        var oscillator = new Oscillator(period, pair.H1.TimeStep, options);
        oscillator.Run(_first, _second);
        _orbit.Start(_first.X, _second.X);
        for (int part = 1; part < oscillator.Parts; part++)
        {
            StepWeights weights = oscillator.WeightsAfter(part).ForX;
            _orbit.Add(_first.WithinSteps(weights), _second.WithinSteps(weights));
        }
    }
}
