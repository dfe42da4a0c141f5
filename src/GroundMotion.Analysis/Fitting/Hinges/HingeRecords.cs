namespace GroundMotion.Analysis;

/// <summary>
/// A base model's residuals r of one measure, with the column of each hinge term of Kargıoğlu (2012), eqs. 4.6, 4.17
/// and 4.18:
/// <code>
/// r = constant + c_mag min(M - M_hinge, 0) + c_dist max(R - R_hinge, 0) + c_site max(ln(Vs30 / V_hinge), 0) + η + ε
/// </code>
/// </summary>
internal sealed class HingeRecords
{
    private readonly Dictionary<HingeTerm, double[]> _columns;

    public HingeRecords(Residuals residuals, Input distance, AdjustOptions options)
    {
        Measure = residuals.Measure;
        Totals = residuals.Totals;
        Events = residuals.Events;

        double[] magnitudes = residuals.Column(Input.Magnitude);
        double[] distances = residuals.Column(distance);
        double[] vs30s = residuals.Column(Input.Vs30);
        _columns = new()
        {
            [HingeTerm.Constant] = Array.ConvertAll(Totals, _ => 1.0),
            [HingeTerm.Magnitude] = Array.ConvertAll(magnitudes, m => Math.Min(m - options.MagnitudeHinge, 0)),
            [HingeTerm.Distance] = Array.ConvertAll(distances, r => Math.Max(r - options.DistanceHingeKm, 0)),
            [HingeTerm.Site] = Array.ConvertAll(vs30s, vs30 => Math.Max(Math.Log(vs30 / options.Vs30Hinge), 0)),
        };

        HingeTerm[] wanted = [.. HingeTerm.All.Where(term => options.Terms.HasFlag(term.Flag))];
        FittedTerms = [.. wanted.Where(HasRecordPastHinge)];
        TermsWithoutRecords = [.. wanted.Except(FittedTerms)];
    }

    public IntensityMeasure Measure { get; }

    /// <summary>The base model's total residuals.</summary>
    public double[] Totals { get; }

    public Groups Events { get; }

    /// <summary>The terms that were asked for, and that have a record past their hinge.</summary>
    public HingeTerm[] FittedTerms { get; }

    /// <summary>The other terms that were asked for.</summary>
    public HingeTerm[] TermsWithoutRecords { get; }

    /// <summary>What a term's slope multiplies, for each record.</summary>
    public double[] Column(HingeTerm term) => _columns[term];

    /// <summary>The residuals that remain after the terms in <paramref name="slopes"/> are subtracted.</summary>
    public double[] Remainders(IReadOnlyDictionary<HingeTerm, double> slopes)
    {
        var adjustments = new double[Totals.Length];
        foreach (HingeTerm term in FittedTerms.Where(slopes.ContainsKey))
        {
            double slope = slopes[term];
            double[] column = Column(term);
            for (int record = 0; record < adjustments.Length; record++)
                adjustments[record] += slope * column[record];
        }

        return [.. Totals.Zip(adjustments, (total, adjustment) => total - adjustment)];
    }

    /// <summary>The linear model of y in some terms. It is refused if the records cannot determine it.</summary>
    public EventModel LinearModel(HingeTerm[] terms, double[] y)
    {
        var model = new EventModel(Array.ConvertAll(terms, Column), y, Events);
        if (model.IsDetermined())
            return model;

        string names = string.Join(", ", terms.Select(term => term.Name));
        throw new ArgumentException(
            Invariant($"The {y.Length} records of {Measure} cannot tell {names} apart. Fit fewer terms.")
        );
    }

    private bool HasRecordPastHinge(HingeTerm term) => Column(term).Any(value => value != 0);
}
