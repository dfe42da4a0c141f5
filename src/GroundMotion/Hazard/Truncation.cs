namespace GroundMotion.Hazard;

/// <summary>
/// How much of a prediction's scatter counts. What is left is renormalised to a probability of 1. The default is
/// <see cref="None"/>.
/// </summary>
public readonly record struct Truncation
{
    private const double NarrowestCut = 0.01;

    internal Truncation(Tails cut, double sigmas)
    {
        Cut = cut;
        Sigmas = sigmas;
    }

    /// <summary>Which tails are cut. Stored hazard curves hold these numbers, so they must not change.</summary>
    internal enum Tails
    {
        None = 0,
        Upper = 1,
        Both = 2,
        All = 3,
    }

    /// <summary>The whole distribution.</summary>
    public static Truncation None => default;

    /// <summary>
    /// Only the median counts. A level below the median is always exceeded, and any other level never is.
    /// </summary>
    public static Truncation NoScatter => new(Tails.All, 0);

    internal Tails Cut { get; }

    /// <summary>How many standard deviations from the median the cut lies.</summary>
    internal double Sigmas { get; }

    /// <summary>Cuts the upper tail at the given number of standard deviations above the median.</summary>
    /// <exception cref="ArgumentException">The number is not from 0.01 to 30.</exception>
    public static Truncation Above(double sigmas) => new(Tails.Upper, Checked(sigmas));

    /// <summary>
    /// Cuts both tails at the given number of standard deviations from the median, as OpenQuake does.
    /// </summary>
    /// <exception cref="ArgumentException">The number is not from 0.01 to 30.</exception>
    public static Truncation BothSides(double sigmas) => new(Tails.Both, Checked(sigmas));

    /// <summary>The truncation as text. It is written the same way in every culture.</summary>
    public override string ToString() =>
        Cut switch
        {
            Tails.None => "untruncated",
            Tails.All => "no scatter",
            Tails.Both => Invariant($"cut at ±{Sigmas} sigma"),
            _ => Invariant($"cut at +{Sigmas} sigma"),
        };

    private static double Checked(double sigmas)
    {
        if (sigmas is not (>= NarrowestCut and <= NormalTail.Farthest))
        {
            throw new ArgumentException(
                Invariant($"A truncation must be from {NarrowestCut} to {NormalTail.Farthest} sigma, not {sigmas}. ")
                    + "For the median alone use Truncation.NoScatter, and for none Truncation.None."
            );
        }

        return sigmas;
    }
}
