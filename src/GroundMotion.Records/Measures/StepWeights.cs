namespace GroundMotion.Records;

/// <summary>
/// The weights that give a quantity somewhere in a time step, from the oscillator's state at the step's start and the
/// samples at its two ends.
/// </summary>
internal readonly record struct StepWeights(double OfX, double OfY, double OfStart, double OfEnd)
{
    /// <summary>The weights of this quantity plus a multiple of another.</summary>
    public StepWeights Plus(double factor, StepWeights other) =>
        new(
            OfX + factor * other.OfX,
            OfY + factor * other.OfY,
            OfStart + factor * other.OfStart,
            OfEnd + factor * other.OfEnd
        );
}
