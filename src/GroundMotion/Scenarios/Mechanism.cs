namespace GroundMotion;

/// <summary>
/// The rakes, in degrees, that stand for a style of faulting when nothing more is known:
/// <c>Rake = Mechanism.Reverse</c>. Every model reads each of them as that style.
/// </summary>
public static class Mechanism
{
    /// <summary>Strike-slip faulting: a rake of 180°.</summary>
    public const double StrikeSlip = 180;

    /// <summary>Normal faulting: a rake of -90°.</summary>
    public const double Normal = -90;

    /// <summary>Reverse or thrust faulting: a rake of 90°.</summary>
    public const double Reverse = 90;
}
