namespace GroundMotion.Analysis;

/// <summary>
/// What an adjusted model reports of one measure: its terms, the scatter that they leave, and the bias.
/// </summary>
internal static class HingeValues
{
    public static NamedValues Of(HingeFit fit, AdjustOptions options)
    {
        HingeRecords records = fit.Records;
        double[] remainders = records.Remainders(fit.Slopes);
        EventSolution scatter = fit.Joint ?? FitScatter(records, remainders, options);

        NamedValues values = [];
        foreach (HingeTerm term in HingeTerm.All)
            values[term.Name] = fit.Slopes.GetValueOrDefault(term);
        values["M_hinge"] = options.MagnitudeHinge;
        values["R_hinge"] = options.DistanceHingeKm;
        values["V_hinge"] = options.Vs30Hinge;

        values["sigma"] = double.Hypot(scatter.Tau, scatter.Phi);
        if (EventModel.ProblemOf(records.Events) is null)
        {
            values["tau"] = scatter.Tau;
            values["phi"] = scatter.Phi;
        }

        double[] errors = fit.Joint?.Profile.StandardErrors() ?? [];
        foreach ((HingeTerm term, double error) in records.FittedTerms.Zip(errors))
            values[Form.StandardErrorOf(term.Name)] = error;

        values["bias_before"] = Bias(records.Totals, records.Events, LikelihoodOf(options));
        values["bias_after"] = Bias(remainders, records.Events, LikelihoodOf(options));
        values["loglik"] = scatter.Profile.LogLikelihood;
        values["n"] = records.Totals.Length;
        values["events"] = records.Events.Count;
        return values;
    }

    private static Likelihood LikelihoodOf(AdjustOptions options) =>
        options.Stepwise ? StepwiseHinges.SplitLikelihood : options.Likelihood;

    /// <summary>
    /// Fits tau and phi to the remaining residuals, after stepwise fitting or smoothing. The slopes do not change.
    /// </summary>
    private static EventSolution FitScatter(HingeRecords records, double[] remainders, AdjustOptions options)
    {
        // In the stepwise method of Kargıoğlu (2012), the final fit of tau and phi includes a bias.
        HingeTerm[] freeTerms = options.Stepwise ? [HingeTerm.Constant] : [];
        EventModel model = records.LinearModel(freeTerms, remainders);
        return model.Fit(LikelihoodOf(options), options.CancellationToken);
    }

    private static double Bias(double[] residuals, Groups events, Likelihood likelihood) =>
        MixedEffects.Fit(residuals, events, likelihood).Bias!.Value;
}
