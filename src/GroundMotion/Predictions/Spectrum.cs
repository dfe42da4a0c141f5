using System.Collections;

namespace GroundMotion;

/// <summary>
/// A predicted response spectrum, with one <see cref="Prediction"/> for each period, in the order in which the periods
/// were given. Immutable.
/// </summary>
public sealed class Spectrum : IReadOnlyList<Prediction>
{
    private readonly Prediction[] _predictions;

    internal Spectrum(Prediction[] predictions)
    {
        _predictions = predictions;
        Periods = [.. predictions.Select(prediction => prediction.Measure.Period)];
        Medians = [.. predictions.Select(prediction => prediction.Median)];
    }

    /// <summary>The periods, s.</summary>
    public IReadOnlyList<double> Periods { get; }

    /// <summary>The median at each period: in g, or the ratio for a V/H model.</summary>
    public IReadOnlyList<double> Medians { get; }

    /// <summary>The number of periods.</summary>
    public int Count => _predictions.Length;

    /// <summary>The prediction at a position in <see cref="Periods"/>.</summary>
    public Prediction this[int index] => _predictions[index];

    /// <inheritdoc/>
    public IEnumerator<Prediction> GetEnumerator() => ((IEnumerable<Prediction>)_predictions).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
