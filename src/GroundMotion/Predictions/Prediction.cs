using MathNet.Numerics;

namespace GroundMotion;

/// <summary>How motions scatter about a prediction.</summary>
public enum Distribution
{
    /// <summary>The logarithm is normal, and sigmas are in natural-log units.</summary>
    LogNormal,

    /// <summary>The value itself is normal, and sigmas are in its own units. KG04-VH is such a model.</summary>
    Normal,
}

/// <summary>The distribution of one measure for one scenario. Immutable and safe to share between threads.</summary>
public readonly record struct Prediction
{
    private readonly ModelInfo? _model;

    // NaN stands for a standard deviation that the model does not publish.
    private readonly double _sigma;
    private readonly double _tau;
    private readonly double _phi;

    /// <summary>Makes a prediction, as a model of your own does.</summary>
    /// <param name="model">The model's description, which gives the distribution and says which sigmas exist.</param>
    /// <param name="measure">The measure predicted.</param>
    /// <param name="lnMedian">The natural logarithm of the median in g, cm/s or cm, or of the ratio.</param>
    /// <param name="sigma">The total standard deviation, if the model has one.</param>
    /// <param name="tau">The between-event standard deviation, if the model has one.</param>
    /// <param name="phi">The within-event standard deviation, if the model has one.</param>
    /// <exception cref="ArgumentException">
    /// A number is not finite, or the sigmas given are not those that <see cref="ModelInfo.Sigmas"/> declares.
    /// </exception>
    public Prediction(
        ModelInfo model,
        IntensityMeasure measure,
        double lnMedian,
        double? sigma = null,
        double? tau = null,
        double? phi = null
    )
        : this(
            model ?? throw new ArgumentNullException(nameof(model)),
            measure,
            new Motion<double>(lnMedian, sigma ?? double.NaN, tau ?? double.NaN, phi ?? double.NaN)
        )
    {
        if (!double.IsFinite(lnMedian))
        {
            throw new ArgumentException(
                Invariant($"{model.Id} gave ln median = {lnMedian} for {measure}; it must be finite.")
            );
        }

        RequireAsDeclared(nameof(sigma), sigma, model.HasSigma);
        RequireAsDeclared(nameof(tau), tau, model.HasTauAndPhi);
        RequireAsDeclared(nameof(phi), phi, model.HasTauAndPhi);
    }

    internal Prediction(ModelInfo model, IntensityMeasure measure, in Motion<double> motion)
    {
        _model = model;
        _sigma = model.HasSigma ? motion.Sigma : double.NaN;
        _tau = model.HasTauAndPhi ? motion.Tau : double.NaN;
        _phi = model.HasTauAndPhi ? motion.Phi : double.NaN;
        Measure = measure;
        LnMedian = motion.LnMedian;
        Unit = model.UnitOf(measure);
    }

    /// <summary>The measure predicted.</summary>
    public IntensityMeasure Measure { get; }

    /// <summary>The unit of the median, of quantiles and of levels.</summary>
    public Unit Unit { get; private init; }

    /// <summary>Whether the scatter is log-normal or normal.</summary>
    public Distribution Distribution => Model.Distribution;

    /// <summary>The natural logarithm of <see cref="Median"/>.</summary>
    public double LnMedian { get; private init; }

    /// <summary>The median, in <see cref="Unit"/>.</summary>
    public double Median => Math.Exp(LnMedian);

    /// <summary>
    /// The total standard deviation: in natural-log units, or in ratio units for a normal distribution.
    /// </summary>
    /// <exception cref="InvalidOperationException">The model has no standard deviation.</exception>
    public double Sigma
    {
        get
        {
            if (!Model.HasSigma)
                throw Model.NoSigma();

            return _sigma;
        }
    }

    /// <summary>The between-event standard deviation; null where the model publishes none.</summary>
    public double? Tau => Model.HasTauAndPhi ? _tau : null;

    /// <summary>The within-event standard deviation; null where the model publishes none.</summary>
    public double? Phi => Model.HasTauAndPhi ? _phi : null;

    internal Motion<double> Motion => new(LnMedian, _sigma, _tau, _phi);

    internal double? SigmaOrNull => Model.HasSigma ? _sigma : null;

    private ModelInfo Model =>
        _model ?? throw new InvalidOperationException("This prediction is a default value that no model made.");

    /// <summary>
    /// The motion that lies <paramref name="epsilon"/> standard deviations above the median. A normal distribution's
    /// lower tail can be negative.
    /// </summary>
    public double AtEpsilon(double epsilon)
    {
        if (!double.IsFinite(epsilon))
            throw new ArgumentException(Invariant($"Epsilon must be finite, not {epsilon}."));

        return Distribution == Distribution.Normal ? Median + epsilon * Sigma : Math.Exp(LnMedian + epsilon * Sigma);
    }

    /// <summary>The motion that is not exceeded with this probability, which lies strictly between 0 and 1.</summary>
    public double Quantile(double probability)
    {
        if (probability is not (> 0 and < 1))
        {
            throw new ArgumentException(
                Invariant($"A probability must lie strictly between 0 and 1, not {probability}. ")
                    + "The 84th percentile is 0.84."
            );
        }

        // This is the inverse of the standard normal distribution function.
        double epsilon = -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * probability);
        return AtEpsilon(epsilon);
    }

    /// <summary>How many standard deviations a level, in <see cref="Unit"/>, lies above the median.</summary>
    public double Epsilon(double level)
    {
        // A normal distribution reaches below 0, so only a log-normal one refuses a negative level.
        bool isNormal = Distribution == Distribution.Normal;
        if (double.IsNaN(level) || (level < 0 && !isNormal))
        {
            throw new ArgumentException(
                Invariant($"A level of {level} {Unit.Symbol()} is impossible: it must be a number and not negative.")
            );
        }

        double excess = isNormal ? level - Median : Math.Log(level) - LnMedian;
        return excess / Sigma;
    }

    /// <summary>The probability that the motion exceeds a level, in <see cref="Unit"/>, with no truncation.</summary>
    public double ExceedanceProbability(double level)
    {
        // With a sigma of 0 a level on the median has no epsilon, and is not exceeded.
        double epsilon = Epsilon(level);
        return double.IsNaN(epsilon) ? 0 : 0.5 * SpecialFunctions.Erfc(epsilon / Constants.Sqrt2);
    }

    /// <summary>
    /// The same prediction in another unit, such as cm/s² or m/s². Its quantiles and levels are then in that unit too.
    /// </summary>
    /// <exception cref="ArgumentException">The unit measures another quantity.</exception>
    public Prediction In(Unit unit)
    {
        double factor = Units.Convert(1, Unit, unit);
        return this with { Unit = unit, LnMedian = LnMedian + Math.Log(factor) };
    }

    /// <summary>
    /// A short description such as <c>BA08 PGA: 0.2512 g, sigma 0.564</c>. It is written the same way in every culture.
    /// </summary>
    public override string ToString()
    {
        if (_model is null)
            return "no prediction";

        string median = Invariant($"{_model.Id} {Measure}: {Median:G4} {Unit.Symbol()}");
        return _model.HasSigma ? Invariant($"{median}, sigma {_sigma:F3}") : median;
    }

    /// <summary>
    /// Refuses a standard deviation that is impossible, or that disagrees with what the model declares.
    /// </summary>
    private void RequireAsDeclared(string name, double? value, bool isDeclared)
    {
        if (value.HasValue != isDeclared)
        {
            string remedy = isDeclared ? "be given" : "be left out";
            throw new ArgumentException($"{Model.Id} declares Sigmas = {Model.Sigmas}, so {name} must {remedy}.");
        }

        if (value is { } number && (number < 0 || !double.IsFinite(number)))
        {
            throw new ArgumentException(
                Invariant($"{Model.Id} gave {name} = {number} for {Measure}; it must be finite and not negative.")
            );
        }
    }
}
