namespace GroundMotion.Simulation;

/// <summary>A table of values against ascending points.</summary>
internal sealed record Curve(double[] Points, double[] Values)
{
    /// <summary>Reads two lists of equal length. The values must lie between two limits.</summary>
    public static Curve Read(JsonFields fields, string pointsKey, string valuesKey, double min, double max)
    {
        double[] points = fields.Numbers(pointsKey, min: 0, max: 1e5);
        double[] values = fields.Numbers(valuesKey, min, max);
        bool ascends = points.Zip(points.Skip(1)).All(pair => pair.First < pair.Second);
        if (points.Length == 0 || !ascends)
            throw fields.Error(pointsKey, "must have at least one value, and ascend");
        if (values.Length != points.Length)
        {
            throw fields.Error(
                valuesKey,
                Invariant($"has {values.Length} values for the {points.Length} of {pointsKey}")
            );
        }

        return new(points, values);
    }

    /// <summary>Reads an optional factor against frequency.</summary>
    public static Curve? ReadAmplification(JsonFields fields, string key) =>
        fields.Has(key)
            ? fields.Object(key, curve => Read(curve, "frequency_hz", "factor", min: 1e-6, max: 1000))
            : null;

    /// <summary>The value, linear between the points and constant beyond their ends.</summary>
    public double At(double point)
    {
        int found = Array.BinarySearch(Points, point);

        // For a point that is not in the table, the search returns the complement of the next index.
        int next = found < 0 ? ~found : found;
        if (next == 0)
            return Values[0];
        if (next == Points.Length)
            return Values[^1];

        double share = (point - Points[next - 1]) / (Points[next] - Points[next - 1]);
        return double.Lerp(Values[next - 1], Values[next], share);
    }
}
