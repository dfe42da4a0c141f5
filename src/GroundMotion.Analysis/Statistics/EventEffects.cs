namespace GroundMotion.Analysis;

/// <summary>Splits residuals into a bias, event terms and the rest.</summary>
internal static class EventEffects
{
    public static MixedEffectsFit Fit(double[] y, Groups events, Likelihood likelihood)
    {
        double[] ones = Array.ConvertAll(y, _ => 1.0);
        var model = new EventModel([ones], y, events);
        EventSolution best = model.Fit(likelihood, CancellationToken.None);
        double bias = best.Profile.Coefficients[0];

        // A single event's term cannot be taken out of the bias, and nothing shows how large such terms are.
        if (events.Count == 1)
        {
            return new()
            {
                Problem = model.Problem,
                Bias = bias,
                Phi = best.Phi,
                OnlyEventId = events.Names[0],
            };
        }

        double biasError = best.Profile.StandardErrors()[0];
        if (model.Problem is not null)
        {
            return new()
            {
                Problem = model.Problem,
                Bias = bias,
                BiasStandardError = biasError,
            };
        }

        (double Tau, double Phi)? errors = model.ScatterErrors(best, likelihood);
        double[] terms = model.EventTerms(best);
        return new()
        {
            Problem = EventModel.DoubtAbout(best),
            Bias = bias,
            BiasStandardError = biasError,
            Tau = best.Tau,
            Phi = best.Phi,
            TauStandardError = errors?.Tau,
            PhiStandardError = errors?.Phi,
            LogLikelihood = best.Profile.LogLikelihood,
            EventTerms = events.ByName(index => Effect(events.Sizes[index], terms[index], best)),
        };
    }

    private static RandomEffect Effect(int records, double term, EventSolution best)
    {
        double standardDeviation = best.Tau / Math.Sqrt(1 + records * best.Theta * best.Theta);
        return new(records, term, standardDeviation);
    }
}
