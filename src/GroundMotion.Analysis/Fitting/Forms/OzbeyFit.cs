using GroundMotion.Models;

namespace GroundMotion.Analysis;

/// <summary>
/// Fits one measure of eq. 3 of Özbey et al. (2004), in which Y is in cm/s² and G1 and G2 mark classes C and D:
/// <code>log₁₀ Y = a + b (M - 6) + c (M - 6)² + d log₁₀ √(Rjb² + h²) + e G1 + f G2</code>
/// </summary>
internal sealed class OzbeyFit
{
    private const double ReferenceMagnitude = 6;

    private const int ClassAOrB = 0;
    private const int ClassC = 1;
    private const int ClassD = 2;

    // The columns are those of a, b and c, then one for each site term, and last that of d.
    private const int FirstSiteColumn = 3;

    private readonly FormRecords _records;
    private readonly bool _hasEventEffect;
    private readonly SiteClasses _classes;

    // These classes have a term of their own. The stiffest class with records has none, because the constant a includes
    // it.
    private readonly int[] _classesWithTerm;

    private readonly double[] _log10Observed;
    private readonly double[][] _sourceAndSiteColumns;

    private OzbeyFit(FormRecords records, bool hasEventEffect)
    {
        _records = records;
        _hasEventEffect = hasEventEffect;
        _classes = new(records, ClassOf, ["class A or B", "class C", "class D"]);
        _classesWithTerm = _classes.Recorded[1..];
        _log10Observed = ToLog10(records.LnObservedInCentimeters());
        _sourceAndSiteColumns =
        [
            records.Ones,
            records.MagnitudePowers(ReferenceMagnitude, 1),
            records.MagnitudePowers(ReferenceMagnitude, 2),
            .. _classesWithTerm.Select(_classes.Indicator),
        ];
    }

    private int DistanceColumn => _sourceAndSiteColumns.Length;

    /// <summary>The number of coefficients that are fitted: those of the source and the sites, d and h.</summary>
    private int CoefficientCount => _sourceAndSiteColumns.Length + 2;

    /// <summary>Fits by maximum likelihood with the event effect of eq. 2, or else by least squares.</summary>
    public static NamedValues Fit(FormRecords records, bool hasEventEffect) =>
        new OzbeyFit(records, hasEventEffect).Fit();

    private static int ClassOf(double vs30) =>
        vs30 switch
        {
            < Oz04.ClassDBelow => ClassD,
            <= Oz04.ClassCUpTo => ClassC,
            _ => ClassAOrB,
        };

    private static double[] ToLog10(double[] naturalLogs) => Array.ConvertAll(naturalLogs, ln => ln / Math.Log(10));

    private NamedValues Fit()
    {
        if (_hasEventEffect)
            RequireSeparableEvents();

        double h = PseudoDepth.Search(_records, depth => SolveAt(depth).Profile.Deviance);
        EventSolution best = SolveAt(h);
        if (EventModel.DoubtAbout(best) is { } doubt)
            _records.Notice(doubt);

        double phi = Phi(best);
        double tau = best.Theta * phi;

        double[] coefficients = best.Profile.Coefficients;
        NamedValues values = new()
        {
            ["a"] = coefficients[0],
            ["b"] = coefficients[1],
            ["c"] = coefficients[2],
            ["d"] = coefficients[DistanceColumn],
            ["h"] = h,
            ["e"] = SiteTerm(ClassC, coefficients),
            ["f"] = SiteTerm(ClassD, coefficients),
            ["sigma_log10"] = double.Hypot(tau, phi),
        };
        if (_hasEventEffect)
        {
            values["tau_log10"] = tau;
            values["phi_log10"] = phi;
        }

        if (StandardErrors(best, h, phi) is { } errors)
            AddStandardErrors(values, errors);

        // This is the usual AIC. The paper's eq. 4 counts the random coefficients only.
        int variances = _hasEventEffect ? 2 : 1;
        values["loglik"] = best.Profile.LogLikelihood;
        values["aic"] = best.Profile.Deviance + 2 * (CoefficientCount + variances);
        return values;
    }

    private void RequireSeparableEvents()
    {
        string? problem = _records.LinearModel(_sourceAndSiteColumns, _log10Observed).Problem;
        if (problem is not null)
        {
            throw new ArgumentException(
                $"{_records.Measure} cannot be fitted by mixed effects: {problem}. Fit it by least squares."
            );
        }
    }

    private double[][] ColumnsAt(double depth) => [.. _sourceAndSiteColumns, ToLog10(_records.LnDistances(depth))];

    private EventSolution SolveAt(double depth)
    {
        EventModel model = _records.LinearModel(ColumnsAt(depth), _log10Observed);
        return _hasEventEffect ? model.Fit(Likelihood.Ml, _records.Cancellation) : model.LeastSquares();
    }

    /// <summary>
    /// The within-event standard deviation. For least squares, one degree of freedom is subtracted for each
    /// coefficient.
    /// </summary>
    private double Phi(EventSolution best)
    {
        if (_hasEventEffect)
            return best.Phi;

        double degreesOfFreedom = Math.Max(_records.Count - CoefficientCount, 1);
        return best.Phi * Math.Sqrt(_records.Count / degreesOfFreedom);
    }

    private double SiteTerm(int siteClass, double[] coefficients)
    {
        int? column = SiteColumn(_classes.StandIn(siteClass));
        return column.HasValue ? coefficients[column.Value] : 0;
    }

    /// <summary>The column of a class's own term; null if it has none.</summary>
    private int? SiteColumn(int siteClass)
    {
        int index = Array.IndexOf(_classesWithTerm, siteClass);
        return index >= 0 ? FirstSiteColumn + index : null;
    }

    /// <summary>
    /// The standard error of each column's coefficient, and last of h; null if the records give none.
    /// </summary>
    private double[]? StandardErrors(EventSolution best, double h, double phi)
    {
        // The derivative with respect to h is added as one more column, so that the linear fit gives every standard
        // error.
        double d = best.Profile.Coefficients[DistanceColumn];
        double[] derivative = Array.ConvertAll(_records.Distances, r => d * h / ((r * r + h * h) * Math.Log(10)));
        var model = new EventModel([.. ColumnsAt(h), derivative], _log10Observed, _records.Events);
        if (!model.IsDetermined())
            return null;

        // The errors are rescaled from the standard deviation of this linear fit to the phi that is reported.
        Profile linearized = model.At(best.Theta, Likelihood.Ml);
        return Array.ConvertAll(linearized.StandardErrors(), error => error * phi / linearized.Scale);
    }

    private void AddStandardErrors(NamedValues values, double[] errors)
    {
        values["se_a"] = errors[0];
        values["se_b"] = errors[1];
        values["se_c"] = errors[2];
        values["se_d"] = errors[DistanceColumn];
        values["se_h"] = errors[^1];
        if (SiteColumn(ClassC) is { } columnOfE)
            values["se_e"] = errors[columnOfE];
        if (SiteColumn(ClassD) is { } columnOfF)
            values["se_f"] = errors[columnOfF];
    }
}
