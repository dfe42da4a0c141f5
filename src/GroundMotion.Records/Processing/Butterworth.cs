using System.Numerics;

namespace GroundMotion.Records;

/// <summary>A Butterworth filter: high-pass or low-pass with one corner, and band-pass with both. Immutable.</summary>
public sealed record Butterworth
{
    /// <summary>The corner below which motion is removed, Hz.</summary>
    public double? HighPassHz { get; init; }

    /// <summary>The corner above which motion is removed, Hz.</summary>
    public double? LowPassHz { get; init; }

    /// <summary>The order of one pass, from 1 to 12. It is 4 unless set.</summary>
    public int Order
    {
        get;
        init =>
            field = value is >= 1 and <= 12
                ? value
                : throw new ArgumentException(Invariant($"A filter's order is from 1 to 12, not {value}."));
    } = 4;

    /// <summary>Whether to filter forwards only. Unless set it runs both ways, which shifts no phase and halves the amplitude at a corner.</summary>
    public bool IsCausal { get; init; }

    internal int PadSamples(double timeStep)
    {
        Validate(timeStep);
        return (int)
            Math.Min(
                Series.Ceiling(0.75 * Order / ((HighPassHz ?? LowPassHz)!.Value * timeStep)),
                Accelerogram.MostSamples
            );
    }

    internal double[] Apply(double[] samples, double timeStep)
    {
        Validate(timeStep);
        (double gain, Complex[] analogue) = Design(timeStep);
        Complex[] poles = Array.ConvertAll(analogue, s => (1 + s) / (1 - s));

        // Each complex pole forms a section with its conjugate, and each real one a section of its own.
        var zeros = new Queue<double>(
            Enumerable
                .Range(0, poles.Length)
                .Select(i => HighPassHz is not null && (LowPassHz is null || i % 2 == 0) ? 1.0 : -1)
        );
        Section[] sections =
        [
            .. poles
                .Where(pole => pole.Imaginary >= -1e-14)
                .Select(pole =>
                    pole.Imaginary > 1e-14
                        ? new Section(
                            zeros.Dequeue(),
                            zeros.Dequeue(),
                            -2 * pole.Real,
                            pole.Real * pole.Real + pole.Imaginary * pole.Imaginary
                        )
                        : new Section(zeros.Dequeue(), 0, -pole.Real, 0)
                ),
        ];

        double[] values = [.. samples];
        for (int pass = 0; pass < (IsCausal ? 1 : 2); pass++)
        {
            for (int i = 0; i < sections.Length; i++)
                sections[i].Run(values, i == 0 ? gain : 1);
            if (!IsCausal)
                Array.Reverse(values);
        }

        return values;
    }

    private void Validate(double timeStep)
    {
        double nyquist = 0.5 / timeStep;
        if ((HighPassHz ?? LowPassHz) is null)
            throw new ArgumentException("A filter needs a high-pass corner, a low-pass corner or both.");
        if (
            !(
                (HighPassHz ?? double.Epsilon) > 0
                && (HighPassHz ?? 0) < (LowPassHz ?? nyquist)
                && (LowPassHz ?? 0) < nyquist
            )
        )
        {
            throw new ArgumentException(
                Invariant(
                    $"The corners ({string.Join(" and ", new[] { HighPassHz, LowPassHz }.OfType<double>().Select(hertz => Invariant($"{hertz} Hz")))}) must ascend from above 0 to below {nyquist} Hz, the Nyquist frequency."
                )
            );
        }
    }

    /// <summary>The gain and the analogue poles, with the corners prewarped for the bilinear transform.</summary>
    private (double Gain, Complex[] Poles) Design(double timeStep)
    {
        (double low, double high) = (
            double.TanPi((HighPassHz ?? 0) * timeStep),
            double.TanPi((LowPassHz ?? 0) * timeStep)
        );
        IEnumerable<Complex> prototype = Enumerable
            .Range(1, Order)
            .Select(j => double.SinCosPi((2.0 * j + Order - 1) / (2 * Order)))
            .Select(angle => new Complex(angle.CosPi, angle.SinPi));
        Complex[] poles =
            HighPassHz is null ? [.. prototype.Select(pole => high * pole)]
            : LowPassHz is null ? [.. prototype.Select(pole => low / pole)]
            :
            [
                .. from pole in prototype
                let centre = pole * (high - low) / 2
                from sign in Enumerable.Range(0, 2)
                select centre + (2 * sign - 1) * Complex.Sqrt(centre * centre - low * high),
            ];
        return (
            (LowPassHz is null ? 1 : Math.Pow(high - low, Order))
                / poles.Aggregate(Complex.One, (product, s) => product * (1 - s)).Real,
            poles
        );
    }

    private readonly record struct Section(double FirstZero, double SecondZero, double A1, double A2)
    {
        public void Run(double[] values, double gain)
        {
            double b1 = -(FirstZero + SecondZero),
                b2 = FirstZero * SecondZero,
                first = 0,
                second = 0;
            for (int n = 0; n < values.Length; n++)
            {
                double x = gain * values[n],
                    y = values[n] = x + first;
                (first, second) = (b1 * x - A1 * y + second, b2 * x - A2 * y);
            }
        }
    }
}
