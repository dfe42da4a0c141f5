namespace GroundMotion;

/// <summary>What the given depths and distances of a scenario say about the depths of its rupture, in km.</summary>
/// <param name="Hypocenter">The depth of the hypocentre, if it is given or follows from Rhypo and Repi.</param>
/// <param name="LeastTop">The top of the rupture is at least this deep.</param>
/// <param name="GreatestTop">The top of the rupture is at most this deep.</param>
/// <param name="LeastBottom">The bottom of the rupture is at least this deep.</param>
internal readonly record struct DepthLimits(double? Hypocenter, double LeastTop, double GreatestTop, double LeastBottom)
{
    private const double NoLimit = double.PositiveInfinity;

    public static DepthLimits Of(in Scenario given)
    {
        double? hypocenter = given.HypocenterDepth ?? HypocenterFromDistances(given);

        // Every plane rupture has a point at the depth √(Rrup² - Rjb²). For a vertical one, that is its top.
        double leastDepth = LeastDepthFromRrup(given);
        double greatestDepth = GreatestDepthFromRrup(given);
        return new(
            hypocenter,
            LeastTop: given.Dip == 90 ? leastDepth : 0,
            GreatestTop: Math.Min(greatestDepth, hypocenter ?? given.Rhypo ?? NoLimit),
            LeastBottom: Math.Max(leastDepth, hypocenter ?? 0)
        );
    }

    /// <summary>Whether every rupture that has a point at this depth is deep enough and shallow enough.</summary>
    public bool AreMetAt(double depth) => depth >= LeastBottom && depth <= GreatestTop;

    /// <summary>Where the two distances are equal, one only stands in for the other, and they give no depth.</summary>
    private static double? HypocenterFromDistances(in Scenario given)
    {
        if (given is { Rhypo: { } rhypo, Repi: { } repi } && rhypo > repi)
            return CrossSection.Leg(rhypo, repi);

        return null;
    }

    // Far from the rupture, a rounded distance would give a very wrong depth. So in both limits Rjb has some slack.
    private static double LeastDepthFromRrup(in Scenario given)
    {
        double? greatestRjb = given.Rjb ?? given.Repi;
        if (given.Rrup is not { } rrup || greatestRjb is not { } rjb)
            return 0;

        return CrossSection.Leg(rrup, rjb + ScenarioChecks.SlackOf(rjb));
    }

    private static double GreatestDepthFromRrup(in Scenario given)
    {
        if (given.Rrup is not { } rrup)
            return NoLimit;

        double onFootwall = Math.Min(given.Rx ?? 0, 0);
        double leastRjb = given.Rjb ?? double.Hypot(onFootwall, given.Ry0 ?? 0);
        return CrossSection.Leg(rrup, Math.Max(leastRjb - ScenarioChecks.SlackOf(leastRjb), 0));
    }
}
