using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>
/// The matrix has 2 min(i, j) in row i and column j, counted from 1. Its factor is √2 in every cell of the lower
/// triangle, so its determinant is 2 to the power of its size. The sizes fill the tiles and vectors wholly and partly.
/// </summary>
public class CholeskyTests
{
    public static TheoryData<int> Sizes => [1, 4, 7, 16, 37];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Factoring_gives_the_logarithm_of_the_determinant(int size) =>
        Matrix(size).Factor(CancellationToken.None).Should().BeApproximately(size * Math.Log(2), 1e-10);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Solving_undoes_the_product_with_the_matrix(int size)
    {
        double[] solution = Samples.Uniform(-1, 1).Draw(size);
        double[] product = [.. Enumerable.Range(0, size).Select(row => RowTimes(row, solution))];
        Cholesky matrix = Matrix(size);
        matrix.Factor(CancellationToken.None);

        matrix.Solve(product);

        product.Zip(solution, (actual, expected) => actual - expected).Worst().Should().BeLessThan(1e-10);
    }

    private static double Cell(int row, int column) => 2 * (Math.Min(row, column) + 1);

    private static double RowTimes(int row, double[] x) => x.Select((value, column) => Cell(row, column) * value).Sum();

    private static Cholesky Matrix(int size)
    {
        var matrix = new Cholesky(size);
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column <= row; column++)
                matrix.Row(row)[column] = Cell(row, column);
        }

        return matrix;
    }
}
