using System.Diagnostics.CodeAnalysis;

namespace GroundMotion;

/// <summary>The kinds of <see cref="IntensityMeasure"/>.</summary>
public enum MeasureKind
{
    /// <summary>Peak ground acceleration.</summary>
    Pga,

    /// <summary>Peak ground velocity.</summary>
    Pgv,

    /// <summary>Peak ground displacement.</summary>
    Pgd,

    /// <summary>Pseudo-spectral acceleration at a period.</summary>
    Sa,
}

/// <summary>
/// What is predicted: PGA, PGV, PGD, or the 5%-damped pseudo-spectral acceleration at a period. Immutable; the default
/// is PGA.
/// </summary>
public readonly record struct IntensityMeasure
{
    private IntensityMeasure(MeasureKind kind, double period)
    {
        Kind = kind;
        Period = period;
    }

    /// <summary>Peak ground acceleration, g.</summary>
    public static IntensityMeasure Pga => new(MeasureKind.Pga, 0);

    /// <summary>Peak ground velocity, cm/s.</summary>
    public static IntensityMeasure Pgv => new(MeasureKind.Pgv, 0);

    /// <summary>Peak ground displacement, cm.</summary>
    public static IntensityMeasure Pgd => new(MeasureKind.Pgd, 0);

    /// <summary>Which kind of measure this is.</summary>
    public MeasureKind Kind { get; }

    /// <summary>The oscillator's period in seconds; 0 for PGA, PGV and PGD.</summary>
    public double Period { get; }

    /// <summary>The unit in which the library gives this measure.</summary>
    public Unit Unit =>
        Kind switch
        {
            MeasureKind.Pgv => Unit.CentimetersPerSecond,
            MeasureKind.Pgd => Unit.Centimeters,
            _ => Unit.G,
        };

    /// <summary>The 22 periods of the NGA project, s.</summary>
    public static IReadOnlyList<double> NgaPeriods => Nga.Periods;

    /// <summary>Whether this is a spectral acceleration, and so has a period.</summary>
    public bool IsSpectral => Kind == MeasureKind.Sa;

    /// <summary>Pseudo-spectral acceleration, g, at a period in seconds.</summary>
    /// <exception cref="ArgumentException">The period is not a positive, finite number.</exception>
    public static IntensityMeasure Sa(double period)
    {
        if (!IsPeriod(period))
        {
            throw new ArgumentException(
                Invariant($"A period of {period} s is impossible: it must be above 0. For a period of 0, ask for PGA.")
            );
        }

        return new(MeasureKind.Sa, period);
    }

    /// <summary>
    /// Reads <c>PGA</c>, <c>PGV</c>, <c>PGD</c>, <c>SA(0.2)</c> or <c>0.2</c>, in any letter case and with a decimal
    /// point.
    /// </summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static IntensityMeasure Parse(string text)
    {
        if (!TryParse(text, out IntensityMeasure measure))
        {
            throw new FormatException(
                $"\"{text}\" is not an intensity measure. "
                    + "Write PGA, PGV, PGD, SA(0.2), or a period above 0 in seconds such as 0.2."
            );
        }

        return measure;
    }

    /// <summary>Like <see cref="Parse"/>, but returns false instead of throwing.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out IntensityMeasure measure)
    {
        string name = text?.Trim().ToUpperInvariant() ?? "";
        IntensityMeasure? found = name switch
        {
            "PGA" => Pga,
            "PGV" => Pgv,
            "PGD" => Pgd,
            _ => ParseSpectral(name),
        };
        measure = found.GetValueOrDefault();
        return found.HasValue;
    }

    /// <summary>
    /// The measure as <c>PGA</c>, <c>SA(0.2)</c> or <c>SA(1)</c>. It is written the same way in every culture.
    /// </summary>
    public override string ToString() => IsSpectral ? $"SA({ExactText(Period)})" : Kind.ToString().ToUpperInvariant();

    /// <summary>The distinct measures in the usual order: PGA, PGV, PGD, then by period.</summary>
    internal static IntensityMeasure[] Sorted(IEnumerable<IntensityMeasure> measures)
    {
        IntensityMeasure[] sorted = [.. new HashSet<IntensityMeasure>(measures)];
        Array.Sort(sorted, Compare);
        return sorted;
    }

    /// <summary>
    /// Text that is read back as the same number. .NET Framework rounds to 15 digits by default, and its round-trip
    /// format fails for a few numbers.
    /// </summary>
    private static string ExactText(double period)
    {
        string shortest = Invariant($"{period:R}");
        bool isExact = double.Parse(shortest, CultureInfo.InvariantCulture) == period;
        return isExact ? shortest : Invariant($"{period:G17}");
    }

    private static int Compare(IntensityMeasure a, IntensityMeasure b) =>
        a.Kind == b.Kind ? a.Period.CompareTo(b.Period) : a.Kind - b.Kind;

    /// <summary>Reads <c>SA(0.2)</c> in capitals, or <c>0.2</c>; null for any other text.</summary>
    private static IntensityMeasure? ParseSpectral(string name)
    {
        const string Opening = "SA(";
        bool isEnclosed = name.StartsWith(Opening, StringComparison.Ordinal) && name.EndsWith(')');
        string number = isEnclosed ? name[Opening.Length..^1] : name;
        bool isNumber = double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double period);
        return isNumber && IsPeriod(period) ? Sa(period) : null;
    }

    private static bool IsPeriod(double period) => period > 0 && double.IsFinite(period);

    /// <summary>The list has a class of its own, so that it is made once and only when it is first read.</summary>
    private static class Nga
    {
        public static readonly IReadOnlyList<double> Periods =
        [
            0.01,
            0.02,
            0.03,
            0.04,
            0.05,
            0.075,
            0.1,
            0.15,
            0.2,
            0.25,
            0.3,
            0.4,
            0.5,
            0.75,
            1,
            1.5,
            2,
            3,
            4,
            5,
            7.5,
            10,
        ];
    }
}
