namespace GroundMotion.Simulation;

/// <summary>One measure of a layered or broadband motion at one site, in the measure's unit. Immutable.</summary>
public sealed class MotionValue
{
    /// <summary>The damping of the spectral values, which is that of the models.</summary>
    internal static readonly double Damping = new OscillatorOptions().Damping;

    internal MotionValue(Site site, IntensityMeasure measure, double north, double east, double? up)
    {
        Site = site;
        Measure = measure;
        North = north;
        East = east;
        Up = up;
    }

    /// <summary>The site.</summary>
    public Site Site { get; }

    /// <summary>The measure.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The geometric mean of <see cref="North"/> and <see cref="East"/>.</summary>
    public double GeometricMean => Math.Sqrt(North * East);

    /// <summary>The value of the component towards north.</summary>
    public double North { get; }

    /// <summary>The value of the component towards east.</summary>
    public double East { get; }

    /// <summary>The value of the vertical component; null for a broadband motion, which has none.</summary>
    public double? Up { get; }
}
