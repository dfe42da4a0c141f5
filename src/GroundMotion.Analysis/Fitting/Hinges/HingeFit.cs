namespace GroundMotion.Analysis;

/// <summary>The hinge terms of one measure.</summary>
/// <param name="Records">The records to which they were fitted.</param>
/// <param name="Slopes">The coefficient of each term that was fitted.</param>
/// <param name="Joint">
/// The one fit that gave all the slopes, with their standard errors, tau and phi. It is null if the slopes were fitted
/// stepwise or were smoothed.
/// </param>
internal sealed record HingeFit(HingeRecords Records, Dictionary<HingeTerm, double> Slopes, EventSolution? Joint)
{
    /// <summary>Takes the slopes from a solution of the model that has all the fitted terms.</summary>
    public static HingeFit FromJoint(HingeRecords records, EventSolution joint)
    {
        Dictionary<HingeTerm, double> slopes = records.FittedTerms.Zip(joint.Profile.Coefficients).ToDictionary();
        return new(records, slopes, joint);
    }
}
