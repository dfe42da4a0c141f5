namespace GroundMotion.Analysis;

/// <summary>Splits residuals into a bias, event terms, station terms and the rest.</summary>
internal static class CrossedEffects
{
    private const string StoppedAtLimit =
        "the search of the crossed fit stopped at its limit, so its numbers are not reliable. "
        + "This happens if the event and station terms leave almost no scatter";

    public static MixedEffectsFit Fit(
        double[] y,
        Groups events,
        Groups stations,
        Likelihood likelihood,
        CancellationToken cancellation
    )
    {
        bool eventsAreFewer = events.Count <= stations.Count;
        CrossedModel model = eventsAreFewer ? new(y, few: events, many: stations) : new(y, few: stations, many: events);

        (PlanePoint thetas, bool isMinimum) = NewtonSearch.Minimize(Deviance);
        CrossedSolution best = model.At(thetas.X, thetas.Y, likelihood, cancellation);

        FactorEffects ofEvents = eventsAreFewer ? best.Few : best.Many;
        FactorEffects ofStations = eventsAreFewer ? best.Many : best.Few;
        double phiS2S = ofStations.StandardDeviation;
        double phiSS = best.Profile.Scale;
        return new()
        {
            Problem = isMinimum ? null : StoppedAtLimit,
            Bias = best.Profile.Coefficients[0],
            BiasStandardError = best.Profile.StandardErrors()[0],
            Tau = ofEvents.StandardDeviation,
            Phi = double.Hypot(phiS2S, phiSS),
            PhiS2S = phiS2S,
            PhiSS = phiSS,
            LogLikelihood = best.Profile.LogLikelihood,
            EventTerms = ByName(events, ofEvents.Terms),
            StationTerms = ByName(stations, ofStations.Terms),
        };

        double Deviance(double thetaFew, double thetaMany) =>
            model.At(thetaFew, thetaMany, likelihood, cancellation).Profile.Deviance;
    }

    private static Dictionary<string, RandomEffect> ByName(Groups groups, double[] terms) =>
        groups.ByName(group => new RandomEffect(groups.Sizes[group], terms[group], standardDeviation: null));
}
