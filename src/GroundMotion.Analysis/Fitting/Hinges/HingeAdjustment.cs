using GroundMotion.Models;

namespace GroundMotion.Analysis;

/// <summary>Adjusts a model to a flatfile, by fitting the hinge terms of Kargıoğlu (2012) to its residuals.</summary>
internal static class HingeAdjustment
{
    public static FittedModel Adjust(
        IGmpe baseModel,
        Flatfile data,
        IEnumerable<IntensityMeasure> measures,
        AdjustOptions options
    )
    {
        ArgumentNullException.ThrowIfNull(baseModel);
        Input distance = options.Distance ?? baseModel.Info.Distance;
        RequirePossible(options, distance);
        FitContent.RequireLogNormal(baseModel.Info);
        string id = options.Id ?? DefaultId(baseModel);
        FitContent.RequireFreeId(id);

        Input inputs = baseModel.Info.RequiredInputs | Input.Magnitude | distance | Input.Vs30;
        ModelInfo needs = baseModel.Info with { RequiredInputs = inputs };
        var fit = new FitData(needs, data, measures, options.Selection);

        HingeFit[] hingeFits = Array.ConvertAll(fit.Measures, FitMeasure);
        if (options.Smoothing > 0)
            hingeFits = HingeSmoothing.Smooth(hingeFits, options.Smoothing);
        foreach (HingeFit hingeFit in hingeFits)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            fit.ByMeasure[hingeFit.Records.Measure] = HingeValues.Of(hingeFit, options);
        }

        return fit.Finish(id, Form.Adjusted, baseModel, distance, DescribeMethod(options));

        HingeFit FitMeasure(IntensityMeasure measure)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            var residuals = new Residuals(baseModel, fit.Sample, measure);
            RequireEnoughRecords(residuals, fit);
            return FitTerms(new HingeRecords(residuals, distance, options), options, fit);
        }
    }

    /// <summary>The settings of a branch are left out, since the suffix would read as part of the last value.</summary>
    private static string DefaultId(IGmpe baseModel)
    {
        string id = baseModel.Info.Id;
        bool isBuiltIn = baseModel is Gmpe and not FittedModel;
        return (isBuiltIn ? id.Split(Branch.Separator)[0] : id) + "-ADJ";
    }

    private static void RequirePossible(AdjustOptions options, Input distance)
    {
        if (distance is not (Input.Rrup or Input.Rjb or Input.Repi or Input.Rhypo))
            throw new ArgumentException($"The distance must be Rrup, Rjb, Repi or Rhypo, not {distance}.");

        bool arePossible =
            Input.Magnitude.Allows(options.MagnitudeHinge)
            && distance.Allows(options.DistanceHingeKm)
            && Input.Vs30.Allows(options.Vs30Hinge)
            && options.Smoothing >= 0;
        if (!arePossible)
        {
            throw new ArgumentException(
                Invariant($"Hinges of M {options.MagnitudeHinge}, {options.DistanceHingeKm} km ")
                    + Invariant($"and {options.Vs30Hinge} m/s with a smoothing of {options.Smoothing} are impossible.")
            );
        }
    }

    private static void RequireEnoughRecords(Residuals residuals, FitData fit)
    {
        fit.Account(residuals.Measure, residuals.SampleRows, residuals.MeasureTallies);
        if (residuals.Events.Count == 1)
        {
            throw new ArgumentException(
                $"{residuals.Measure} has records of one event only, which cannot tell a region from that event."
            );
        }
    }

    private static HingeFit FitTerms(HingeRecords records, AdjustOptions options, FitData fit)
    {
        foreach (HingeTerm term in records.TermsWithoutRecords)
            fit.Notice(records.Measure, $"no record lies past the hinge of {term.Name}, so that is 0");

        // This refuses terms that the records cannot tell apart, for a stepwise fit too.
        EventModel joint = records.LinearModel(records.FittedTerms, records.Totals);
        if (options.Stepwise)
        {
            if (joint.Problem is not null)
                throw new ArgumentException($"{records.Measure} cannot be adjusted stepwise: {joint.Problem}.");

            return StepwiseHinges.Fit(records, options.CancellationToken);
        }

        if (joint.Problem is not null)
            fit.Notice(records.Measure, joint.Problem + "; the model has a total sigma only");

        EventSolution solution = joint.Fit(options.Likelihood, options.CancellationToken);
        if (EventModel.DoubtAbout(solution) is { } doubt)
            fit.Notice(records.Measure, doubt);
        return HingeFit.FromJoint(records, solution);
    }

    private static string DescribeMethod(AdjustOptions options)
    {
        string likelihood = options.Likelihood.ToString().ToUpperInvariant();
        string method = options.Stepwise ? "stepwise" : $"jointly by {likelihood}";
        return options.Smoothing > 0 ? Invariant($"{method}, smoothed over {options.Smoothing} in ln T") : method;
    }
}
