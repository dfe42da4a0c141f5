namespace GroundMotion.Records;

/// <summary>How response spectra are computed. Immutable.</summary>
public sealed record OscillatorOptions
{
    /// <summary>The damping as a share of critical, from 0 to under 1. It is 0.05 unless set, as in every model.</summary>
    public double Damping
    {
        get;
        init => field = value is >= 0 and < 1 ? value : throw new ArgumentException(Invariant($"A damping of {value} is impossible: it must be from 0 to under 1. Five per cent is 0.05."));
    } = 0.05;

    /// <summary>
    /// Whether to look for the peak between samples too, at ten or more points a period, as NGA-West2 does. True unless set.
    /// Without it, periods under ten time steps come out up to a quarter lower, as in Boore's programs.
    /// </summary>
    public bool SubdivideSteps { get; init; } = true;
}

/// <summary>The peak response of one oscillator. Immutable.</summary>
public sealed record OscillatorResponse
{
    internal OscillatorResponse(double period, double pseudoAcceleration, double absoluteAcceleration) => (Period, PseudoAcceleration, AbsoluteAcceleration) = (period, pseudoAcceleration, absoluteAcceleration);

    /// <summary>The period, s.</summary>
    public double Period { get; }

    /// <summary>ω² times the peak relative displacement, g. This is the SA that models predict.</summary>
    public double PseudoAcceleration { get; }

    /// <summary>The peak absolute acceleration, g. It parts from the pseudo-acceleration at long periods.</summary>
    public double AbsoluteAcceleration { get; }

    /// <summary>ω times the peak relative displacement, cm/s.</summary>
    public double PseudoVelocity => PseudoAcceleration * Units.Gravity * Period / (2 * Math.PI);

    /// <summary>The peak relative displacement, cm.</summary>
    public double Displacement => PseudoVelocity * Period / (2 * Math.PI);
}
