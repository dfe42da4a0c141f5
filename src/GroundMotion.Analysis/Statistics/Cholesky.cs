using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GroundMotion.Analysis;

/// <summary>
/// A large positive definite matrix, factored in place from its lower triangle. It works on vectors and in tiles,
/// because Math.NET's managed routine is too slow for the many factorisations of a crossed fit.
/// </summary>
internal sealed class Cholesky
{
    private const int TileRows = 4;
    private const int TileColumns = 2;

    private readonly int _size;

    // Extra rows at the end fill the last tile. They hold rows of the identity matrix.
    private readonly double[][] _rows;

    public Cholesky(int size)
    {
        _size = size;
        _rows = new double[RoundUpToTiles(size)][];
        for (int row = 0; row < _rows.Length; row++)
            _rows[row] = new double[RoundUpToTiles(row + 1)];
    }

    /// <summary>The cells of a row, up to the diagonal and perhaps a few more.</summary>
    public Span<double> Row(int row) => _rows[row];

    /// <summary>Factors the matrix, and returns the logarithm of its determinant.</summary>
    public double Factor(CancellationToken cancellation)
    {
        for (int row = _size; row < _rows.Length; row++)
            _rows[row][row] = 1;

        double logDeterminant = 0;
        for (int top = 0; top < _rows.Length; top += TileRows)
        {
            // The largest matrices take seconds to factor.
            cancellation.ThrowIfCancellationRequested();
            for (int left = 0; left < top + TileRows; left += TileColumns)
            {
                // The columns to the left of the tile, rounded down to whole vectors.
                int vectorColumns = left / Vector<double>.Count * Vector<double>.Count;
                SubtractProducts(top, left, vectorColumns);
                FinishColumn(top, left, vectorColumns);
                FinishColumn(top, left + 1, vectorColumns);
            }

            for (int row = top; row < top + TileRows; row++)
                logDeterminant += 2 * Math.Log(_rows[row][row]);
        }

        return logDeterminant;
    }

    /// <summary>Replaces a right-hand side by the solution, by forward and then backward substitution.</summary>
    public void Solve(double[] x)
    {
        for (int row = 0; row < _size; row++)
        {
            double sum = x[row];
            for (int column = 0; column < row; column++)
                sum -= _rows[row][column] * x[column];
            x[row] = sum / _rows[row][row];
        }

        for (int row = _size - 1; row >= 0; row--)
        {
            double solved = x[row] / _rows[row][row];
            x[row] = solved;
            for (int column = 0; column < row; column++)
                x[column] -= _rows[row][column] * solved;
        }
    }

    private static int RoundUpToTiles(int count) => (count + TileRows - 1) / TileRows * TileRows;

    /// <summary>
    /// Computes the dot products of a tile's four rows (a, b, c, d) with two pivot rows (p, q), over their first
    /// columns, and subtracts them from the eight cells of the tile. Each sum is a variable of its own, so that it
    /// stays in a register.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractProducts(int top, int left, int columns)
    {
        // All six spans have this one length, so the loop needs no bounds checks.
        int vectors = columns / Vector<double>.Count;
        ReadOnlySpan<Vector<double>> p = FirstColumns(left, vectors);
        ReadOnlySpan<Vector<double>> q = FirstColumns(left + 1, vectors);
        ReadOnlySpan<Vector<double>> a = FirstColumns(top, vectors);
        ReadOnlySpan<Vector<double>> b = FirstColumns(top + 1, vectors);
        ReadOnlySpan<Vector<double>> c = FirstColumns(top + 2, vectors);
        ReadOnlySpan<Vector<double>> d = FirstColumns(top + 3, vectors);

        Vector<double> ap = default;
        Vector<double> aq = default;
        Vector<double> bp = default;
        Vector<double> bq = default;
        Vector<double> cp = default;
        Vector<double> cq = default;
        Vector<double> dp = default;
        Vector<double> dq = default;
        for (int i = 0; i < vectors; i++)
        {
            Vector<double> fromP = p[i];
            Vector<double> fromQ = q[i];
            ap = Vector.MultiplyAddEstimate(a[i], fromP, ap);
            aq = Vector.MultiplyAddEstimate(a[i], fromQ, aq);
            bp = Vector.MultiplyAddEstimate(b[i], fromP, bp);
            bq = Vector.MultiplyAddEstimate(b[i], fromQ, bq);
            cp = Vector.MultiplyAddEstimate(c[i], fromP, cp);
            cq = Vector.MultiplyAddEstimate(c[i], fromQ, cq);
            dp = Vector.MultiplyAddEstimate(d[i], fromP, dp);
            dq = Vector.MultiplyAddEstimate(d[i], fromQ, dq);
        }

        SubtractFromPair(top, left, ap, aq);
        SubtractFromPair(top + 1, left, bp, bq);
        SubtractFromPair(top + 2, left, cp, cq);
        SubtractFromPair(top + 3, left, dp, dq);
    }

    /// <summary>The first columns of a row, as vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Vector<double>> FirstColumns(int row, int vectors) =>
        MemoryMarshal.Cast<double, Vector<double>>(_rows[row].AsSpan())[..vectors];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SubtractFromPair(int row, int left, Vector<double> first, Vector<double> second)
    {
        double[] cells = _rows[row];
        cells[left] -= Vector.Sum(first);
        cells[left + 1] -= Vector.Sum(second);
    }

    /// <summary>Completes one column of a tile, using the earlier columns that did not fill a whole vector.</summary>
    private void FinishColumn(int top, int column, int vectorColumns)
    {
        double[] pivot = _rows[column];
        for (int row = Math.Max(top, column); row < top + TileRows; row++)
        {
            double[] cells = _rows[row];
            double sum = cells[column];
            for (int earlier = vectorColumns; earlier < column; earlier++)
                sum -= cells[earlier] * pivot[earlier];
            cells[column] = row == column ? Math.Sqrt(sum) : sum / pivot[column];
        }
    }
}
