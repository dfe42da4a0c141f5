using GroundMotion.Geometry;

namespace GroundMotion.Tables;

/// <summary>
/// Cuts a fault into strips that run from its top to its bottom. A strip is a list of rungs, and becomes one plane. So
/// the edges between the top and the bottom add no planes, and are never taken for a top edge.
/// </summary>
internal static class FaultStrips
{
    /// <summary>Points of different lines that are this nearly opposite each other are joined, km.</summary>
    public const double OppositeKm = 0.1;

    /// <summary>
    /// Joins the corresponding points of edges that have equally many, and are listed from the top down.
    /// </summary>
    /// <exception cref="ArgumentException">The edges are out of order, or run against each other.</exception>
    public static List<Rung[]> BetweenPoints(GeoPoint[][] edges)
    {
        RequireOneDirection(edges);
        RequireDescent(edges);
        List<Rung[]> strips = [];
        for (int i = 1; i < edges[0].Length; i++)
            strips.Add(Array.ConvertAll(edges, edge => new Rung(edge[i - 1], edge[i])));
        return strips;
    }

    /// <summary>Joins edges at equal fractions of their lengths, which is what NRML means by a complex fault.</summary>
    /// <inheritdoc cref="BetweenPoints" path="/exception"/>
    public static List<Rung[]> BetweenEdges(GeoPoint[][] edges) =>
        BetweenPoints(AtEqualFractions(Array.ConvertAll(edges, edge => new Polyline(edge))));

    /// <summary>
    /// Joins two profiles at equal distances from their tops, as far down as the shorter one reaches. That is what NRML
    /// means by a kite surface.
    /// </summary>
    public static Rung[] BetweenProfiles(Polyline left, Polyline right)
    {
        double lengthKm = Math.Min(left.LengthKm, right.LengthKm);
        GeoPoint[][] sides = AtEqualFractions([left.CutAt(lengthKm, OppositeKm), right.CutAt(lengthKm, OppositeKm)]);
        return [.. sides[0].Zip(sides[1], (leftPoint, rightPoint) => new Rung(leftPoint, rightPoint))];
    }

    /// <summary>Gives every line a point wherever one of them has a point.</summary>
    private static GeoPoint[][] AtEqualFractions(Polyline[] lines)
    {
        double longestKm = lines.Max(line => line.LengthKm);
        double[] fractions = [.. lines.SelectMany(line => line.Fractions).Order()];

        // Many finely drawn edges can have more points between them than a rupture has planes.
        double toleranceKm = OppositeKm;
        List<double> cuts = Thin(fractions, toleranceKm / longestKm);
        while (cuts.Count - 1 > Rupture.MostPlanes)
        {
            toleranceKm *= 2;
            cuts = Thin(fractions, toleranceKm / longestKm);
        }

        return Array.ConvertAll(lines, PointsAtCuts);

        GeoPoint[] PointsAtCuts(Polyline line) => [.. cuts.Select(cut => line.At(cut, toleranceKm))];
    }

    /// <summary>Keeps 0, 1, and those of the sorted fractions that are more than a gap apart.</summary>
    private static List<double> Thin(double[] fractions, double gap)
    {
        List<double> kept = [0];
        foreach (double fraction in fractions)
        {
            if (fraction > kept[^1] + gap && fraction < 1 - gap)
                kept.Add(fraction);
        }

        kept.Add(1);
        return kept;
    }

    private static void RequireOneDirection(GeoPoint[][] edges)
    {
        var top = new Rung(edges[0][0], edges[0][^1]);
        foreach (GeoPoint[] edge in edges)
        {
            if (new Rung(edge[0], edge[^1]).RunsAgainst(top))
            {
                throw new ArgumentException(
                    $"The fault is twisted: its edge from {edge[0]} runs against its top edge. "
                        + "Reverse the order of that edge's points."
                );
            }
        }
    }

    private static void RequireDescent(GeoPoint[][] edges)
    {
        double[] depths = Array.ConvertAll(edges, MeanDepth);
        bool hasHeight = depths[^1] - depths[0] >= RupturePlane.SmallestKm;
        bool isInOrder = depths.Zip(depths[1..]).All(pair => pair.Second >= pair.First - OppositeKm);
        bool bottomRisesAboveTop = edges[0].Zip(edges[^1]).Any(pair => pair.Second.DepthKm < pair.First.DepthKm);
        if (!hasHeight || !isInOrder || bottomRisesAboveTop)
        {
            throw new ArgumentException(
                $"The fault from {edges[0][0]} is impossible: its top edge must come first, "
                    + "and each further edge must be deeper than the one before it."
            );
        }
    }

    private static double MeanDepth(GeoPoint[] edge) => edge.Average(point => point.DepthKm);
}
