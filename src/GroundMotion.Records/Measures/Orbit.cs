using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GroundMotion.Records;

/// <summary>
/// The peak of two components at each whole degree of rotation. Only the convex hull of the points ±(x, y) can set a
/// peak, so points inside a polygon of other points are dropped. This keeps the peaks exact, whereas dropping the
/// points of small amplitude would not. East is the direction of x here, and north that of y.
/// </summary>
internal sealed class Orbit
{
    private const int Angles = 180;

    // The points are taken in blocks of this many, and more candidates than this are reduced to their peaks. A long
    // record could otherwise keep a point for every part of every step.
    private const int BlockLength = 1 << 18;

    private static readonly Point[] Directions = [.. Enumerable.Range(0, Angles).Select(Point.AtDegrees)];

    private readonly List<Point> _candidates = [];

    // These are the peaks of the candidates that are no longer kept.
    private double[]? _earlierPeaks;

    // These are the points of the peaks of x and y among those that Start was given.
    private Point _east;
    private Point _north;

    /// <summary>Forgets earlier points, and takes these.</summary>
    public void Start(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        int east = IndexOfPeak(x);
        int north = IndexOfPeak(y);
        _east = new Point(x[east], y[east]).OppositeIf(x[east] < 0);
        _north = new Point(x[north], y[north]).OppositeIf(y[north] < 0);
        _earlierPeaks = null;
        ResetCandidates();
        Add(x, y);
    }

    /// <summary>Takes more points.</summary>
    public void Add(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        for (int start = 0; start < x.Length; start += BlockLength)
        {
            if (_candidates.Count > BlockLength)
            {
                _earlierPeaks = Peaks();
                ResetCandidates();
            }

            int length = Math.Min(BlockLength, x.Length - start);
            KeepOuterPoints(x.Slice(start, length), y.Slice(start, length));
        }
    }

    /// <summary>The peaks at 0° to 179°, from the first component towards the second.</summary>
    public double[] Peaks()
    {
        double[] peaks = PeaksOfCandidates();
        return _earlierPeaks is null ? peaks : [.. peaks.Zip(_earlierPeaks, Math.Max)];
    }

    private void ResetCandidates()
    {
        _candidates.Clear();
        _candidates.AddRange([_east, _north]);
    }

    /// <summary>
    /// Keeps the points that lie outside the diamond whose corners are the two peaks from <see cref="Start"/> and their
    /// opposites. The diamond may be flat, so the points outside its bounding box are kept too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepOuterPoints(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var right = new Chord(_east, _north);
        var left = new Chord(_north, _east.Opposite);
        int n = 0;
        for (; n + Vector<double>.Count <= x.Length; n += Vector<double>.Count)
        {
            Vector<double> xs = new Vector<double>(x[n..]);
            Vector<double> ys = new Vector<double>(y[n..]);
            Vector<long> outsideDiamond =
                Exceeds(xs * right.NormalX + ys * right.NormalY, right.Limit)
                | Exceeds(xs * left.NormalX + ys * left.NormalY, left.Limit);
            Vector<long> outsideBox = Exceeds(xs, _east.X) | Exceeds(ys, _north.Y);
            if ((outsideDiamond | outsideBox) == Vector<long>.Zero)
                continue;

            // Extra points do no harm, so if one point is outside, all the points of its vector are kept.
            for (int lane = 0; lane < Vector<double>.Count; lane++)
                _candidates.Add(new(x[n + lane], y[n + lane]));
        }

        for (; n < x.Length; n++)
            _candidates.Add(new(x[n], y[n]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] PeaksOfCandidates()
    {
        Span<Point> points = CollectionsMarshal.AsSpan(_candidates);
        Point eastmost = _east;
        foreach (Point point in points)
        {
            if (Math.Abs(point.X) > eastmost.X)
                eastmost = point.OppositeIf(point.X < 0);
        }

        if (eastmost.X == 0)
            return PeaksOfNorthwardMotion();

        // Draw a line from the origin to the eastmost point. Only the points to the left of it can set a peak from 0°
        // to 180°, so each point to the right is replaced by its opposite.
        foreach (ref Point point in points)
        {
            bool isToTheRight = eastmost.X * point.Y - eastmost.Y * point.X < 0;
            point = point.OppositeIf(isToTheRight);
        }

        var peaks = new double[Angles];
        peaks[0] = eastmost.X;
        FillBetween(peaks, 0, eastmost, Angles, eastmost.Opposite, points);
        return peaks;
    }

    private static int IndexOfPeak(ReadOnlySpan<double> values)
    {
        double peak = Series.Peak(values);
        int index = values.IndexOf(peak);
        return index >= 0 ? index : values.IndexOf(-peak);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Exceeds(Vector<double> values, double limit) =>
        Vector.GreaterThan(Vector.Abs(values), new Vector<double>(limit));

    /// <summary>
    /// Fills in the peaks between two angles, by halving the range. Given the points that set the peaks at the two
    /// angles, only those beyond their chord can set one in between.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FillBetween(double[] peaks, int from, Point first, int to, Point last, Span<Point> points)
    {
        if (to - from < 2)
            return;

        int middle = (from + to) / 2;
        Point direction = Directions[middle];
        Point best = last.Along(direction) > first.Along(direction) ? last : first;
        double peak = best.Along(direction);

        var chord = new Chord(first, last);
        int kept = 0;
        for (int i = 0; i < points.Length; i++)
        {
            Point point = points[i];
            if (!chord.IsPassedBy(point))
                continue;

            // The points beyond the chord gather at the front. They are swapped, as the caller still needs the others.
            points[i] = points[kept];
            points[kept] = point;
            kept++;

            double reach = point.Along(direction);
            if (reach > peak)
            {
                best = point;
                peak = reach;
            }
        }

        peaks[middle] = peak;
        FillBetween(peaks, from, first, middle, best, points[..kept]);
        FillBetween(peaks, middle, best, to, last, points[..kept]);
    }

    /// <summary>The peaks where x is always 0, so that no point is the eastmost.</summary>
    private double[] PeaksOfNorthwardMotion()
    {
        double peak = _candidates.Max(point => Math.Abs(point.Y));
        return Array.ConvertAll(Directions, direction => direction.Y * peak);
    }

    private readonly record struct Point(double X, double Y)
    {
        public Point Opposite => new(-X, -Y);

        /// <summary>The point of the unit circle at an angle.</summary>
        public static Point AtDegrees(int degrees)
        {
            (double sin, double cos) = double.SinCosPi(degrees / 180.0);
            return new(cos, sin);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Point OppositeIf(bool condition)
        {
            double sign = condition ? -1 : 1;
            return new(sign * X, sign * Y);
        }

        /// <summary>How far the point reaches in a direction.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Along(Point direction) => X * direction.X + Y * direction.Y;
    }

    /// <summary>
    /// The line through two points, which are given in anticlockwise order. It is stored as its outward normal, and as
    /// the dot product of that normal with either point.
    /// </summary>
    private readonly struct Chord(Point first, Point last)
    {
        public readonly double NormalX = last.Y - first.Y;
        public readonly double NormalY = first.X - last.X;
        public readonly double Limit = first.X * last.Y - first.Y * last.X;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsPassedBy(Point point) => point.X * NormalX + point.Y * NormalY > Limit;
    }
}
