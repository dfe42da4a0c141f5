namespace GroundMotion.Analysis;

/// <summary>
/// Fits one hinge term after another, as in section 4.1 of Kargıoğlu (2012). Each step takes the residuals that remain
/// after the earlier terms, and splits them into event terms and within-event residuals. The thesis names no estimator
/// for the slopes, so they are fitted by unweighted least squares through the origin.
/// </summary>
internal static class StepwiseHinges
{
    /// <summary>The likelihood of every split.</summary>
    public const Likelihood SplitLikelihood = Likelihood.Ml;

    private static readonly HingeTerm[] Steps =
    [
        HingeTerm.Magnitude,
        HingeTerm.Distance,
        HingeTerm.Site,
        HingeTerm.Constant,
    ];

    public static HingeFit Fit(HingeRecords records, CancellationToken cancellation)
    {
        Dictionary<HingeTerm, double> slopes = [];
        foreach (HingeTerm term in Steps.Intersect(records.FittedTerms))
            slopes[term] = FitTerm(term, records, records.Remainders(slopes), cancellation);
        return new(records, slopes, Joint: null);
    }

    private static double FitTerm(
        HingeTerm term,
        HingeRecords records,
        double[] residuals,
        CancellationToken cancellation
    )
    {
        EventModel model = records.LinearModel([HingeTerm.Constant], residuals);
        EventSolution split = model.Fit(SplitLikelihood, cancellation);
        double bias = split.Profile.Coefficients[0];
        if (term == HingeTerm.Constant)
            return bias;

        // The magnitude term is fitted to the event terms with the bias in them, at one point for each event.
        Groups events = records.Events;
        double[] totalEventTerms = Array.ConvertAll(model.EventTerms(split), eventTerm => bias + eventTerm);
        if (term == HingeTerm.Magnitude)
            return SlopeThroughOrigin(events.Means(records.Column(term)), totalEventTerms);

        var withinEvent = new double[residuals.Length];
        for (int record = 0; record < residuals.Length; record++)
            withinEvent[record] = residuals[record] - totalEventTerms[events.Of[record]];
        return SlopeThroughOrigin(records.Column(term), withinEvent);
    }

    /// <summary>Σxy / Σx².</summary>
    private static double SlopeThroughOrigin(double[] x, double[] y)
    {
        double products = 0;
        double squares = 0;
        for (int i = 0; i < x.Length; i++)
        {
            products += x[i] * y[i];
            squares += x[i] * x[i];
        }

        return products / squares;
    }
}
