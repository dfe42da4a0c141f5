namespace GroundMotion.Records;

/// <summary>The peak response of one oscillator. Immutable.</summary>
public sealed record OscillatorResponse
{
    internal OscillatorResponse(double period, double pseudoAcceleration, double absoluteAcceleration)
    {
        Period = period;
        PseudoAcceleration = pseudoAcceleration;
        AbsoluteAcceleration = absoluteAcceleration;
    }

    /// <summary>The period, s.</summary>
    public double Period { get; }

    /// <summary>ω² times the peak relative displacement, g. This is the SA that models predict.</summary>
    public double PseudoAcceleration { get; }

    /// <summary>The peak absolute acceleration, g. It differs from the pseudo-acceleration at long periods.</summary>
    public double AbsoluteAcceleration { get; }

    /// <summary>ω times the peak relative displacement, cm/s.</summary>
    public double PseudoVelocity => PseudoAcceleration * Gravity.InCentimeters * Period / (2 * Math.PI);

    /// <summary>The peak relative displacement, cm.</summary>
    public double Displacement => PseudoVelocity * Period / (2 * Math.PI);
}
