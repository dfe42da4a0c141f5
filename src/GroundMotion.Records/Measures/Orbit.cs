using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GroundMotion.Records;

/// <summary>
/// The peak of two components at each whole degree of rotation. Only the convex hull of the points ±(x, y) can set a peak,
/// so points inside a polygon of other points are dropped. That is exact, as dropping small amplitudes is not.
/// </summary>
internal sealed class Orbit
{
    public const int Angles = 180;

    private static readonly (double Sin, double Cos)[] Directions =
    [
        .. Enumerable.Range(0, Angles).Select(degrees => double.SinCosPi(degrees / 180.0)),
    ];

    private readonly List<Point> _candidates = [];
    private Point _east,
        _north;

    /// <summary>Forgets earlier points, and takes these.</summary>
    public void Start(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        (int east, int north) = (IndexOfPeak(x), IndexOfPeak(y));
        (_east, _north) = (
            new Point(x[east], y[east]).Times(x[east] < 0 ? -1 : 1),
            new Point(x[north], y[north]).Times(y[north] < 0 ? -1 : 1)
        );
        _candidates.Clear();
        _candidates.AddRange(_east, _north);
        Add(x, y);

        static int IndexOfPeak(ReadOnlySpan<double> values) =>
            Series.Peak(values) is var peak && values.IndexOf(peak) is >= 0 and int index
                ? index
                : values.IndexOf(-peak);
    }

    /// <summary>Keeps the points that lie outside the diamond of the first two peaks, or outside its box, since the diamond may be flat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        (Chord right, Chord left) = (new(_east, _north), new(_north, _east.Times(-1)));
        int n = 0;
        for (; n + Vector<double>.Count <= x.Length; n += Vector<double>.Count)
        {
            Vector<double> xs = Vector.Create(x[n..]),
                ys = Vector.Create(y[n..]);
            Vector<long> outside =
                Beyond(xs * right.X + ys * right.Y, right.Limit)
                | Beyond(xs * left.X + ys * left.Y, left.Limit)
                | Beyond(xs, _east.X)
                | Beyond(ys, _north.Y);
            for (int lane = 0; outside != Vector<long>.Zero && lane < Vector<double>.Count; lane++)
                _candidates.Add(new(x[n + lane], y[n + lane]));
        }

        for (; n < x.Length; n++)
            _candidates.Add(new(x[n], y[n]));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector<long> Beyond(Vector<double> values, double limit) =>
            Vector.GreaterThan(Vector.Abs(values), new(limit));
    }

    /// <summary>The peaks at 0° to 179°, from the first component towards the second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Peaks()
    {
        Span<Point> points = CollectionsMarshal.AsSpan(_candidates);
        Point east = _east;
        foreach (Point point in points)
            east = Math.Abs(point.X) > east.X ? point.Times(Math.Sign(point.X)) : east;

        // Of each point and its opposite, the one that lies to the left of the line to the eastmost can set a peak from 0° to 180°.
        foreach (ref Point point in points)
            point = point.Times(east.X * point.Y - east.Y * point.X < 0 ? -1 : 1);

        var peaks = new double[Angles];
        peaks[0] = east.X;
        if (east.X == 0)
            return [.. Directions.Select(direction => direction.Sin * _candidates.Max(point => Math.Abs(point.Y)))];

        Split(peaks, 0, east, Angles, east.Times(-1), points);
        return peaks;
    }

    /// <summary>Given the points that set the peaks at two angles, only those beyond their chord can set one in between.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Split(double[] peaks, int from, Point first, int to, Point last, Span<Point> points)
    {
        if (to - from < 2)
            return;

        int middle = (from + to) / 2,
            kept = 0;
        (double sin, double cos) = Directions[middle];
        var chord = new Chord(first, last);
        (Point best, double peak) = (first, first.X * cos + first.Y * sin);
        Consider(last);
        for (int i = 0; i < points.Length; i++)
        {
            Point point = points[i];
            if (point.X * chord.X + point.Y * chord.Y > chord.Limit)
            {
                (points[i], points[kept]) = (points[kept], point);
                kept++;
                Consider(point);
            }
        }

        peaks[middle] = peak;
        Split(peaks, from, first, middle, best, points[..kept]);
        Split(peaks, middle, best, to, last, points[..kept]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Consider(Point point)
        {
            if (point.X * cos + point.Y * sin is var reach && reach > peak)
                (best, peak) = (point, reach);
        }
    }

    private readonly record struct Point(double X, double Y)
    {
        public Point Times(double factor) => new(factor * X, factor * Y);
    }

    /// <summary>The line through two points that follow each other anticlockwise: its outward normal, and that normal's product with either.</summary>
    private readonly struct Chord(Point first, Point last)
    {
        public readonly double X = last.Y - first.Y,
            Y = first.X - last.X,
            Limit = first.X * last.Y - first.Y * last.X;
    }
}
