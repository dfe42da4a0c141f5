using System.Diagnostics.CodeAnalysis;

namespace GroundMotion.Analysis;

/// <summary>
/// Mixed-effects fits of any residuals. For those of a model against a flatfile, <see cref="Residuals"/> has them as
/// methods.
/// </summary>
public static class MixedEffects
{
    internal const int MostCrossedLevels = 5000;

    private const int FewestRecords = 3;

    // Residuals that span less than this differ by rounding only.
    private const double LeastSpan = 1e-12;

    /// <summary>Splits residuals into a bias, event terms and the rest, in time linear in their number.</summary>
    /// <exception cref="ArgumentException">The lists differ in length, or a residual is not finite.</exception>
    public static MixedEffectsFit FitEventEffects(
        IReadOnlyList<double> residuals,
        IReadOnlyList<string> eventIds,
        Likelihood likelihood = Likelihood.Reml
    )
    {
        RequireAnIdForEach(residuals, eventIds);
        double[] values = FiniteValues(residuals);
        return Fit(values, new Groups(eventIds), likelihood);
    }

    /// <summary>
    /// Splits residuals into a bias, event terms, station terms and the rest. A record without a station counts as
    /// the only one of its station.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The lists differ in length, a residual is not finite, or both the events and the stations number more than 5000.
    /// </exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The longer overload has no optional parameter.")]
    public static MixedEffectsFit FitCrossedEffects(
        IReadOnlyList<double> residuals,
        IReadOnlyList<string> eventIds,
        IReadOnlyList<string?> stationIds,
        Likelihood likelihood = Likelihood.Reml
    ) => FitCrossedEffects(residuals, eventIds, stationIds, likelihood, CancellationToken.None);

    /// <summary>
    /// Splits residuals into a bias, event terms, station terms and the rest, and can be cancelled: the time grows
    /// with the cube of the number of events or of stations, whichever is less. A record without a station counts as
    /// the only one of its station.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The lists differ in length, a residual is not finite, or both the events and the stations number more than 5000.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static MixedEffectsFit FitCrossedEffects(
        IReadOnlyList<double> residuals,
        IReadOnlyList<string> eventIds,
        IReadOnlyList<string?> stationIds,
        Likelihood likelihood,
        CancellationToken cancellationToken
    )
    {
        RequireAnIdForEach(residuals, eventIds);
        double[] values = FiniteValues(residuals);
        RequireAnIdForEach(residuals, stationIds);
        return Fit(values, new Groups(eventIds), new Groups(stationIds), likelihood, cancellationToken);
    }

    internal static MixedEffectsFit Fit(double[] y, Groups events, Likelihood likelihood)
    {
        if (NothingToSplit(y) is not { } problem)
            return EventEffects.Fit(y, events, likelihood);

        // One or two residuals, or equal ones, have the same weighted mean whatever tau and phi are.
        double? mean = y.Length > 0 ? y.Average() : null;
        return new() { Problem = problem, Bias = mean };
    }

    internal static MixedEffectsFit Fit(
        double[] y,
        Groups events,
        Groups stations,
        Likelihood likelihood,
        CancellationToken cancellation
    )
    {
        string? problem = NothingToSplit(y) ?? Inseparable(events, stations);
        if (problem is not null)
            return new() { Problem = problem };
        if (TooLarge(events, stations) is { } refusal)
            throw new ArgumentException(refusal);

        return CrossedEffects.Fit(y, events, stations, likelihood, cancellation);
    }

    /// <summary>Why a crossed fit is too large to be made; null if it is not.</summary>
    internal static string? TooLarge(Groups events, Groups stations)
    {
        // If every station has only one record, no fit is possible at any size. That problem is reported instead.
        bool hasRepeatedStation = stations.Count < stations.Of.Length;
        if (!hasRepeatedStation || Math.Min(events.Count, stations.Count) <= MostCrossedLevels)
            return null;

        return Invariant($"A crossed fit needs at most {MostCrossedLevels} events or ")
            + Invariant($"at most {MostCrossedLevels} stations, and there are {events.Count} and {stations.Count}.");
    }

    /// <summary>Why the residuals can give no fit of any kind; null if they can.</summary>
    private static string? NothingToSplit(double[] y)
    {
        if (y.Length == 0)
            return "no record can be used";
        if (y.Length < FewestRecords)
            return "there are fewer than three records";
        if (y.Max() - y.Min() < LeastSpan)
            return "the residuals do not scatter";
        return null;
    }

    /// <summary>Why the records cannot tell the effects of events and stations apart; null if they can.</summary>
    private static string? Inseparable(Groups events, Groups stations)
    {
        int pairs = events.Of.Zip(stations.Of).Distinct().Count();
        if (pairs == stations.Count)
            return "no station recorded more than one event, so the station terms and phi_S2S cannot be estimated";
        if (pairs == events.Count)
            return "no event has more than one station, so tau cannot be told from phi_SS";
        return null;
    }

    private static void RequireAnIdForEach(IReadOnlyList<double> residuals, IReadOnlyList<string?> ids)
    {
        ArgumentNullException.ThrowIfNull(residuals);
        ArgumentNullException.ThrowIfNull(ids);
        if (residuals.Count != ids.Count)
            throw new ArgumentException(Invariant($"There are {residuals.Count} residuals and {ids.Count} ids."));
    }

    private static double[] FiniteValues(IReadOnlyList<double> residuals)
    {
        double[] values = [.. residuals];
        int bad = Array.FindIndex(values, value => !double.IsFinite(value));
        if (bad >= 0)
        {
            throw new ArgumentException(
                Invariant($"Residual {bad} is {values[bad]}; leave out records that have none.")
            );
        }

        return values;
    }
}
