namespace GroundMotion.Analysis;

/// <summary>Mixed-effects fits of any residuals. For those of a model against a flatfile, <see cref="Residuals"/> has them as methods.</summary>
public static class MixedEffects
{
    internal const int MostCrossedLevels = 5000;

    /// <summary>Splits residuals into a bias, event terms and the rest, in time linear in their number.</summary>
    /// <exception cref="ArgumentException">The lists differ in length, or a residual is not finite.</exception>
    public static MixedEffectsFit FitEventEffects(
        IReadOnlyList<double> residuals,
        IReadOnlyList<string> eventIds,
        Likelihood likelihood = Likelihood.Reml
    ) => Fit(Checked(residuals, eventIds), new(eventIds), likelihood);

    /// <summary>Splits residuals into a bias, event terms, station terms and the rest. A record without a station counts as the only one of its station.</summary>
    /// <exception cref="ArgumentException">The lists differ in length, a residual is not finite, or both the events and the stations number more than 5000.</exception>
    public static MixedEffectsFit FitCrossedEffects(
        IReadOnlyList<double> residuals,
        IReadOnlyList<string> eventIds,
        IReadOnlyList<string?> stationIds,
        Likelihood likelihood = Likelihood.Reml
    ) =>
        Fit(
            Checked(Checked(residuals, eventIds), stationIds),
            new(eventIds),
            new(stationIds),
            likelihood,
            CancellationToken.None
        );

    internal static MixedEffectsFit Fit(double[] y, Groups events, Likelihood likelihood)
    {
        if (TooFew(y) is { } refusal)
            return refusal;

        var model = new EventModel([Array.ConvertAll(y, _ => 1.0)], y, events);
        double theta = model.BestTheta(likelihood);
        Profile best = model.At(theta, likelihood);
        if (model.Problem is { } problem)
        {
            return events.Count == 1
                ? new() { Problem = problem, Phi = best.Scale }
                : new()
                {
                    Problem = problem,
                    Bias = best.Coefficients[0],
                    BiasStandardError = best.StandardErrors()[0],
                };
        }

        double tau = theta * best.Scale;
        double[] terms = model.EventTerms(theta, best.Coefficients);
        (double Tau, double Phi)? errors = model.Errors(tau, best.Scale, likelihood);
        return new()
        {
            Bias = best.Coefficients[0],
            BiasStandardError = best.StandardErrors()[0],
            Tau = tau,
            Phi = best.Scale,
            TauStandardError = errors?.Tau,
            PhiStandardError = errors?.Phi,
            LogLikelihood = -best.Deviance / 2,
            EventTerms = events.ByName(e => new RandomEffect(
                events.Sizes[e],
                terms[e],
                tau / Math.Sqrt(1 + events.Sizes[e] * theta * theta)
            )),
        };
    }

    internal static MixedEffectsFit Fit(
        double[] y,
        Groups events,
        Groups stations,
        Likelihood likelihood,
        CancellationToken cancellation
    )
    {
        if ((TooFew(y) ?? Inseparable(events, stations)) is { } refusal)
            return refusal;
        if (TooLarge(events, stations) is { } size)
            throw new ArgumentException(size);

        bool fewEvents = events.Count <= stations.Count;
        CrossedModel model = fewEvents ? new(y, events, stations) : new(y, stations, events);
        (double few, double many) = Minimum.InPlane(
            (a, b) =>
            {
                cancellation.ThrowIfCancellationRequested();
                return model.At(a, b, likelihood).Profile.Deviance;
            }
        );
        (Profile best, double[] fewTerms, double[] manyTerms) = model.At(few, many, likelihood);
        (double tau, double phiS2S) = fewEvents
            ? (few * best.Scale, many * best.Scale)
            : (many * best.Scale, few * best.Scale);
        return new()
        {
            Bias = best.Coefficients[0],
            BiasStandardError = best.StandardErrors()[0],
            Tau = tau,
            Phi = double.Hypot(phiS2S, best.Scale),
            PhiS2S = phiS2S,
            PhiSS = best.Scale,
            LogLikelihood = -best.Deviance / 2,
            EventTerms = events.ByName(e => new RandomEffect(
                events.Sizes[e],
                (fewEvents ? fewTerms : manyTerms)[e],
                null
            )),
            StationTerms = stations.ByName(s => new RandomEffect(
                stations.Sizes[s],
                (fewEvents ? manyTerms : fewTerms)[s],
                null
            )),
        };
    }

    internal static string? TooLarge(Groups events, Groups stations) =>
        Math.Min(events.Count, stations.Count) > MostCrossedLevels && stations.Count < stations.Of.Length
            ? Invariant(
                $"A crossed fit needs at most {MostCrossedLevels} events or at most {MostCrossedLevels} stations, and there are {events.Count} and {stations.Count}."
            )
            : null;

    private static MixedEffectsFit? TooFew(double[] y) =>
        y.Length < 3 ? new() { Problem = "there are fewer than three records" }
        : y.Max() - y.Min() < 1e-12 ? new() { Problem = "the residuals do not scatter" }
        : null;

    private static MixedEffectsFit? Inseparable(Groups events, Groups stations)
    {
        int pairs = events.Of.Zip(stations.Of).Distinct().Count();
        string? problem =
            pairs == stations.Count ? "no station recorded more than one event, so phi_S2S cannot be had"
            : pairs == events.Count ? "no event has more than one station, so tau cannot be told from phi_SS"
            : null;
        return problem is null ? null : new() { Problem = problem };
    }

    private static double[] Checked(IReadOnlyList<double> residuals, IReadOnlyList<string?> ids)
    {
        ArgumentNullException.ThrowIfNull(residuals);
        ArgumentNullException.ThrowIfNull(ids);
        double[] values = [.. residuals];
        return values.Length != ids.Count
                ? throw new ArgumentException(Invariant($"There are {values.Length} residuals and {ids.Count} ids."))
            : Array.FindIndex(values, value => !double.IsFinite(value)) is >= 0 and int bad
                ? throw new ArgumentException(
                    Invariant($"Residual {bad} is {values[bad]}; leave out records that have none.")
                )
            : values;
    }
}
