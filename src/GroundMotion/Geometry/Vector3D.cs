namespace GroundMotion.Geometry;

/// <summary>A vector in space, in double precision.</summary>
internal readonly record struct Vector3D(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public double LengthSquared => Dot(this);

    public Vector3D Direction => 1 / Length * this;

    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector3D operator *(double scale, Vector3D a) => new(scale * a.X, scale * a.Y, scale * a.Z);

    /// <summary>The point at a fraction of the way from one point to another.</summary>
    public static Vector3D Between(Vector3D start, Vector3D end, double fraction) =>
        (1 - fraction) * start + fraction * end;

    public double Dot(Vector3D b) => X * b.X + Y * b.Y + Z * b.Z;

    public Vector3D Cross(Vector3D b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);
}
