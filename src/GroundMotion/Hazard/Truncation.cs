namespace GroundMotion.Hazard;

/// <summary>How much of a prediction's scatter counts. What is left is renormalised to a probability of 1. The default is <see cref="None"/>.</summary>
public readonly record struct Truncation
{
    internal Truncation(Tails cut, double sigmas) => (Cut, Sigmas) = (cut, sigmas);

    internal enum Tails
    {
        None,
        Upper,
        Both,
        All,
    }

    /// <summary>The whole distribution.</summary>
    public static Truncation None => default;

    /// <summary>The median alone: a level under it is exceeded, and no other.</summary>
    public static Truncation NoScatter => new(Tails.All, 0);

    internal Tails Cut { get; }

    internal double Sigmas { get; }

    /// <summary>Cuts the upper tail so many standard deviations above the median.</summary>
    /// <exception cref="ArgumentException">The number is not from 0.01 to 30.</exception>
    public static Truncation Above(double sigmas) => new(Tails.Upper, Checked(sigmas));

    /// <summary>Cuts both tails so many standard deviations from the median, as OpenQuake does.</summary>
    /// <exception cref="ArgumentException">The number is not from 0.01 to 30.</exception>
    public static Truncation BothSides(double sigmas) => new(Tails.Both, Checked(sigmas));

    /// <summary>The truncation in words, in every culture.</summary>
    public override string ToString() =>
        Cut switch
        {
            Tails.None => "untruncated",
            Tails.All => "no scatter",
            _ => Invariant($"cut at {(Cut == Tails.Both ? "±" : "+")}{Sigmas} sigma"),
        };

    private static double Checked(double sigmas) =>
        sigmas is >= 0.01 and <= NormalTail.Farthest
            ? sigmas
            : throw new ArgumentException(
                Invariant(
                    $"A truncation must be from 0.01 to 30 sigma, not {sigmas}. For the median alone use Truncation.NoScatter, and for none Truncation.None."
                )
            );
}
