namespace GroundMotion.Records;

/// <summary>How response spectra are computed. Immutable.</summary>
public sealed record OscillatorOptions
{
    /// <summary>The damping of every model and flatfile.</summary>
    internal const double ModelDamping = 0.05;

    /// <summary>
    /// The damping as a share of critical, from 0 to under 1. It is 0.05 unless set, as in every model.
    /// </summary>
    public double Damping
    {
        get;
        init
        {
            if (value is not (>= 0 and < 1))
            {
                throw new ArgumentException(
                    Invariant($"A damping of {value} is impossible: it must be from 0 to under 1. ")
                        + "Five per cent is 0.05."
                );
            }

            field = value;
        }
    } = ModelDamping;

    /// <summary>
    /// Whether to look for the peak between samples too, at ten or more points a period, as NGA-West2 does. True unless
    /// set. Without it, periods under ten time steps come out up to a quarter lower, as in Boore's programs.
    /// </summary>
    public bool SubdivideSteps { get; init; } = true;
}
