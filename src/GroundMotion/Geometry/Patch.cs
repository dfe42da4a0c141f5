namespace GroundMotion.Geometry;

/// <summary>The surface that straight lines sweep out between two rungs. It is flat only if its corners are.</summary>
internal readonly struct Patch(Rung top, Rung bottom)
{
    // A side may lie this far from a true rectangle's. That covers coordinates rounded to a thousandth of a degree.
    private const double RoundingKm = 0.2;

    // A small patch must also be a rectangle to within this part of its shorter side.
    private const double RoundingShare = 0.05;

    // The triangles lie within about this distance of a warped patch.
    private const double WarpErrorKm = 0.02;
    private const int MostCutsForWarp = 16;

    // A chord of this length sinks 0.02 km below its arc.
    private const double LongestCurvedSideKm = 32;
    private const int MostCutsForCurve = 64;

    /// <summary>The longest of the four sides, along the surface.</summary>
    public double LongestSideKm => Math.Max(LengthKm, BreadthKm);

    private double LengthKm => Math.Max(top.SpanKm, bottom.SpanKm);

    private double BreadthKm => Math.Max(top.Left.DistanceKmTo(bottom.Left), top.Right.DistanceKmTo(bottom.Right));

    /// <summary>
    /// Whether the patch is a rectangle on the sphere. Both rungs are then level, and the bottom corners lie at right
    /// angles to the top edge and equally far from it.
    /// </summary>
    public bool IsRectangle()
    {
        Vector3D topLeft = Sphere.Up(top.Left);
        Vector3D topRight = Sphere.Up(top.Right);
        Vector3D bottomLeft = Sphere.RadiusKm * Sphere.Up(bottom.Left);
        Vector3D bottomRight = Sphere.RadiusKm * Sphere.Up(bottom.Right);
        double lengthKm = Sphere.RadiusKm * (topRight - topLeft).Length;
        double downKm = bottom.Left.DepthKm - top.Left.DepthKm;
        if (lengthKm < RupturePlane.SmallestKm || downKm < RupturePlane.SmallestKm)
            return false;

        Vector3D rightward = topRight.Cross(topLeft).Direction;
        double acrossKm = rightward.Dot(bottomLeft);
        double widthKm = Math.Sqrt(acrossKm * acrossKm + downKm * downKm);
        double toleranceKm = Math.Min(RoundingKm, RoundingShare * Math.Min(lengthKm, widthKm));

        double leftSkewKm = topLeft.Cross(rightward).Dot(bottomLeft);
        double rightSkewKm = topRight.Cross(rightward).Dot(bottomRight);
        double taperKm = rightward.Dot(bottomRight) - acrossKm;
        return IsSmall(leftSkewKm)
            && IsSmall(rightSkewKm)
            && IsSmall(taperKm)
            && IsSmall(top.Right.DepthKm - top.Left.DepthKm)
            && IsSmall(bottom.Right.DepthKm - bottom.Left.DepthKm);

        bool IsSmall(double km) => Math.Abs(km) <= toleranceKm;
    }

    /// <summary>Cuts the patch into triangles, which face upward if it dips to the right.</summary>
    /// <param name="isCurved">Whether the patch follows the curve of the earth, or cuts straight through it.</param>
    public List<Triangle> Triangles(bool isCurved)
    {
        int cutsForWarp = CutsForWarp();
        int columns = isCurved ? Math.Max(cutsForWarp, CutsForCurve(LengthKm)) : cutsForWarp;
        int rows = isCurved ? Math.Max(cutsForWarp, CutsForCurve(BreadthKm)) : cutsForWarp;

        List<Triangle> triangles = [];
        Vector3D[] upper = PointsAcross(down: 0, columns, isCurved);
        for (int row = 1; row <= rows; row++)
        {
            Vector3D[] lower = PointsAcross((double)row / rows, columns, isCurved);
            for (int column = 0; column < columns; column++)
                AddCell(triangles, upper[column], upper[column + 1], lower[column + 1], lower[column]);
            upper = lower;
        }

        return triangles;
    }

    private static int CutsForCurve(double sideKm) =>
        Math.Clamp((int)Math.Ceiling(sideKm / LongestCurvedSideKm), 1, MostCutsForCurve);

    /// <summary>Adds two triangles. In a cell with a dent, only one of the two diagonals lies inside.</summary>
    private static void AddCell(
        List<Triangle> triangles,
        Vector3D topLeft,
        Vector3D topRight,
        Vector3D bottomRight,
        Vector3D bottomLeft
    )
    {
        var lower = new Triangle(topLeft, bottomLeft, bottomRight);
        var upper = new Triangle(topLeft, bottomRight, topRight);
        if (lower.Area.Dot(upper.Area) < 0)
        {
            lower = new Triangle(topRight, bottomLeft, bottomRight);
            upper = new Triangle(topLeft, bottomLeft, topRight);
        }

        triangles.Add(lower);
        triangles.Add(upper);
    }

    /// <summary>
    /// Two triangles miss the middle of a warped patch by a quarter of its warp. Cutting both sides into n parts
    /// divides that by n².
    /// </summary>
    private int CutsForWarp()
    {
        Vector3D topLeft = Sphere.Position(top.Left);
        Vector3D topRight = Sphere.Position(top.Right);
        Vector3D bottomLeft = Sphere.Position(bottom.Left);
        Vector3D bottomRight = Sphere.Position(bottom.Right);
        Vector3D normal = (bottomLeft - topRight).Cross(bottomRight - topLeft);
        Triangle[] corners =
        [
            new(topLeft, bottomLeft, topRight),
            new(bottomLeft, bottomRight, topLeft),
            new(bottomRight, topRight, bottomLeft),
            new(topRight, topLeft, bottomRight),
        ];

        // A triangle is flat. In a patch with a dent, the sweeping lines would leave the outline.
        if (corners.Any(corner => corner.Area.Dot(normal) <= 0))
            return 1;

        Vector3D warp = (bottomRight - bottomLeft) - (topRight - topLeft);
        double errorKm = Math.Abs(warp.Dot(normal.Direction)) / 4;
        return Math.Clamp((int)Math.Ceiling(Math.Sqrt(errorKm / WarpErrorKm)), 1, MostCutsForWarp);
    }

    /// <summary>
    /// Evenly spaced positions along the strike, at a fraction of the way from the top to the bottom.
    /// </summary>
    private Vector3D[] PointsAcross(double down, int columns, bool isCurved)
    {
        Vector3D left = Vector3D.Between(Sphere.Position(top.Left), Sphere.Position(bottom.Left), down);
        Vector3D right = Vector3D.Between(Sphere.Position(top.Right), Sphere.Position(bottom.Right), down);
        double leftDepth = top.Left.DepthKm + down * (bottom.Left.DepthKm - top.Left.DepthKm);
        double rightDepth = top.Right.DepthKm + down * (bottom.Right.DepthKm - top.Right.DepthKm);

        var points = new Vector3D[columns + 1];
        for (int column = 0; column <= columns; column++)
        {
            double along = (double)column / columns;
            Vector3D straight = Vector3D.Between(left, right, along);
            double depth = leftDepth + along * (rightDepth - leftDepth);
            points[column] = isCurved ? (Sphere.RadiusKm - depth) * straight.Direction : straight;
        }

        return points;
    }
}
