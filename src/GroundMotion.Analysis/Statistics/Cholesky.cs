using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GroundMotion.Analysis;

/// <summary>
/// A large positive definite matrix, factored in place from its lower triangle. It works on vectors and in tiles,
/// where Math.NET's managed routine would spend the crossed fit's whole budget on a few factorisations.
/// </summary>
internal sealed class Cholesky(int size)
{
    private const int Tile = 4;

    // Rows past the last make the tiles whole, and hold the identity.
    private readonly double[][] _rows =
    [
        .. Enumerable.Range(0, (size + Tile - 1) / Tile * Tile).Select(row => new double[row / Tile * Tile + Tile]),
    ];

    public Span<double> Row(int row) => _rows[row];

    /// <summary>Factors the matrix, and returns the logarithm of its determinant.</summary>
    public double Factor()
    {
        for (int row = size; row < _rows.Length; row++)
            _rows[row][row] = 1;

        double logDeterminant = 0;
        for (int i = 0; i < _rows.Length; i += Tile)
        {
            for (int j = 0; j < i + Tile; j += 2)
            {
                int done = j / Vector<double>.Count * Vector<double>.Count;
                SubtractProducts(i, j, done);
                Finish(i, j, done);
                Finish(i, j + 1, done);
            }

            for (int row = i; row < i + Tile; row++)
                logDeterminant += 2 * Math.Log(_rows[row][row]);
        }

        return logDeterminant;
    }

    /// <summary>Replaces a right-hand side by the solution.</summary>
    public void Solve(double[] x)
    {
        for (int i = 0; i < size; i++)
        {
            double sum = x[i];
            for (int k = 0; k < i; k++)
                sum -= _rows[i][k] * x[k];
            x[i] = sum / _rows[i][i];
        }

        for (int i = size - 1; i >= 0; i--)
        {
            double value = x[i] /= _rows[i][i];
            for (int k = 0; k < i; k++)
                x[k] -= _rows[i][k] * value;
        }
    }

    /// <summary>Takes the dot products of four rows with two rows, over their first columns, off the eight cells where they cross.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractProducts(int i, int j, int columns)
    {
        ReadOnlySpan<Vector<double>> p = Head(j),
            q = Head(j + 1),
            a = Head(i),
            b = Head(i + 1),
            c = Head(i + 2),
            d = Head(i + 3);
        Vector<double> ap = default,
            aq = default,
            bp = default,
            bq = default,
            cp = default,
            cq = default,
            dp = default,
            dq = default;
        for (int v = 0; v < p.Length; v++)
        {
            (Vector<double> x, Vector<double> y) = (p[v], q[v]);
            (ap, aq) = (Vector.MultiplyAddEstimate(a[v], x, ap), Vector.MultiplyAddEstimate(a[v], y, aq));
            (bp, bq) = (Vector.MultiplyAddEstimate(b[v], x, bp), Vector.MultiplyAddEstimate(b[v], y, bq));
            (cp, cq) = (Vector.MultiplyAddEstimate(c[v], x, cp), Vector.MultiplyAddEstimate(c[v], y, cq));
            (dp, dq) = (Vector.MultiplyAddEstimate(d[v], x, dp), Vector.MultiplyAddEstimate(d[v], y, dq));
        }

        Take(i, ap, aq);
        Take(i + 1, bp, bq);
        Take(i + 2, cp, cq);
        Take(i + 3, dp, dq);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        ReadOnlySpan<Vector<double>> Head(int row) =>
            MemoryMarshal.Cast<double, Vector<double>>(_rows[row].AsSpan(0, columns));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Take(int row, Vector<double> first, Vector<double> second) =>
            (_rows[row][j], _rows[row][j + 1]) = (
                _rows[row][j] - Vector.Sum(first),
                _rows[row][j + 1] - Vector.Sum(second)
            );
    }

    /// <summary>Completes column j in a tile's rows, from the columns that the vectors left.</summary>
    private void Finish(int i, int j, int done)
    {
        double[] pivot = _rows[j];
        for (int row = Math.Max(i, j); row < i + Tile; row++)
        {
            double[] cells = _rows[row];
            double sum = cells[j];
            for (int k = done; k < j; k++)
                sum -= cells[k] * pivot[k];
            cells[j] = row == j ? Math.Sqrt(sum) : sum / pivot[j];
        }
    }
}
