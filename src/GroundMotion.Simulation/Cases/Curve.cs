namespace GroundMotion.Simulation;

/// <summary>A table of values against ascending points.</summary>
internal sealed record Curve(double[] Points, double[] Values)
{
    public static Curve Read(JsonFields fields, string pointsKey, string valuesKey, double min, double max)
    {
        (double[] points, double[] values) = (fields.Numbers(pointsKey, 0, 1e5), fields.Numbers(valuesKey, min, max));
        return points is [] || points.Zip(points.Skip(1)).Any(pair => pair.Second <= pair.First)
                ? throw fields.Error(pointsKey, "must have at least one value, and ascend")
            : values.Length != points.Length
                ? throw fields.Error(
                    valuesKey,
                    Invariant($"has {values.Length} values for the {points.Length} of {pointsKey}")
                )
            : new(points, values);
    }

    /// <summary>An optional factor against frequency.</summary>
    public static Curve? Amplification(JsonFields fields, string key) =>
        fields.Has(key) ? fields.Object(key, curve => Read(curve, "frequency_hz", "factor", 1e-6, 1000)) : null;

    /// <summary>The value, linear between the points and constant beyond their ends.</summary>
    public double At(double point)
    {
        int index = Array.BinarySearch(Points, point),
            next = index < 0 ? ~index : index;
        return next == 0 ? Values[0]
            : next == Points.Length ? Values[^1]
            : double.Lerp(
                Values[next - 1],
                Values[next],
                (point - Points[next - 1]) / (Points[next] - Points[next - 1])
            );
    }
}
