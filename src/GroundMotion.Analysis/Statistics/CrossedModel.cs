using MathNet.Numerics.LinearAlgebra;

namespace GroundMotion.Analysis;

/// <summary>
/// The model y = c + a + b + ε, with a bias c and two crossed random effects a and b. The two factors are the events
/// and the stations, and a level is one event or one station. "Few" names the factor with fewer levels, and "many"
/// names the other. The block of "many" is diagonal, so it is eliminated, which leaves a dense system in "few". Each θ
/// is the standard deviation of an effect divided by that of ε.
/// </summary>
internal sealed class CrossedModel
{
    private readonly Groups _few;
    private readonly Groups _many;
    private readonly Cholesky _system;

    // The sums, over each level, of the bias's column of ones and of y.
    private readonly ByLevel _sumsOfOnes;
    private readonly ByLevel _sumsOfY;

    // The cross products of those two columns.
    private readonly Matrix<double> _products;

    // For each level of "many", this lists the levels of "few" that share records with it, in ascending order.
    private readonly Meeting[][] _meetings;

    public CrossedModel(double[] y, Groups few, Groups many)
    {
        _few = few;
        _many = many;
        _system = new(few.Count);
        _sumsOfOnes = new(few.Sums(_ => 1), many.Sums(_ => 1));
        _sumsOfY = new(few.Sums(record => y[record]), many.Sums(record => y[record]));

        double sum = y.Sum();
        double sumOfSquares = y.Sum(value => value * value);
        _products = Matrix<double>.Build.Dense(2, 2, [y.Length, sum, sum, sumOfSquares]);

        var recordsByLevel = Enumerable.Range(0, y.Length).GroupBy(record => many.Of[record]);
        _meetings = [.. recordsByLevel.Select(MeetingsOf)];
    }

    /// <summary>Solves the model at one pair of ratios.</summary>
    public CrossedSolution At(double thetaFew, double thetaMany, Likelihood likelihood, CancellationToken cancellation)
    {
        double[] manyDiagonal = Array.ConvertAll(_many.Sizes, size => 1 + thetaMany * thetaMany * size);
        FillSystem(thetaFew, thetaMany, manyDiagonal);
        double logDeterminant = manyDiagonal.Sum(Math.Log) + _system.Factor(cancellation);

        ByLevel effectsOfOnes = Effects(_sumsOfOnes, thetaFew, thetaMany, manyDiagonal);
        ByLevel effectsOfY = Effects(_sumsOfY, thetaFew, thetaMany, manyDiagonal);
        Matrix<double> weighted = WeightedProducts([_sumsOfOnes, _sumsOfY], [effectsOfOnes, effectsOfY]);
        var profile = new Profile(weighted, logDeterminant, _few.Of.Length, likelihood);

        double bias = profile.Coefficients[0];
        double[] fewTerms = WithoutBias(effectsOfY.Few, effectsOfOnes.Few, bias);
        double[] manyTerms = WithoutBias(effectsOfY.Many, effectsOfOnes.Many, bias);
        return new(
            profile,
            Few: new(thetaFew * profile.Scale, fewTerms),
            Many: new(thetaMany * profile.Scale, manyTerms)
        );
    }

    /// <summary>The effects of y - c, which are linear in those of y and of the column of ones.</summary>
    private static double[] WithoutBias(double[] effectsOfY, double[] effectsOfOnes, double bias) =>
        [.. effectsOfY.Zip(effectsOfOnes, (ofY, ofOnes) => ofY - bias * ofOnes)];

    private static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    private Meeting[] MeetingsOf(IEnumerable<int> records)
    {
        var countsByLevel = records.CountBy(record => _few.Of[record]).OrderBy(count => count.Key);
        return [.. countsByLevel.Select(count => new Meeting(count.Key, count.Value))];
    }

    /// <summary>Writes the lower triangle of the dense system that is left when "many" is eliminated.</summary>
    private void FillSystem(double thetaFew, double thetaMany, double[] manyDiagonal)
    {
        for (int level = 0; level < _few.Count; level++)
        {
            Span<double> row = _system.Row(level);
            row.Clear();
            row[level] = 1 + thetaFew * thetaFew * _few.Sizes[level];
        }

        for (int level = 0; level < _many.Count; level++)
        {
            ReadOnlySpan<Meeting> meetings = _meetings[level];
            double coupling = thetaFew * thetaFew * thetaMany * thetaMany / manyDiagonal[level];
            for (int i = 0; i < meetings.Length; i++)
            {
                Span<double> row = _system.Row(meetings[i].Level);
                double weight = coupling * meetings[i].Count;
                foreach (Meeting other in meetings[..(i + 1)])
                    row[other.Level] -= weight * other.Count;
            }
        }
    }

    /// <summary>The effects that best explain a column, from its sums. The system must have been factored.</summary>
    private ByLevel Effects(ByLevel sums, double thetaFew, double thetaMany, double[] manyDiagonal)
    {
        double[] few = [.. sums.Few];
        for (int level = 0; level < _many.Count; level++)
        {
            foreach (Meeting meeting in _meetings[level])
                few[meeting.Level] -= thetaMany * thetaMany * meeting.Count * sums.Many[level] / manyDiagonal[level];
        }

        _system.Solve(few);
        for (int level = 0; level < few.Length; level++)
            few[level] *= thetaFew * thetaFew;

        var many = new double[_many.Count];
        for (int level = 0; level < many.Length; level++)
        {
            double explainedByFew = 0;
            foreach (Meeting meeting in _meetings[level])
                explainedByFew += meeting.Count * few[meeting.Level];
            many[level] = thetaMany * thetaMany * (sums.Many[level] - explainedByFew) / manyDiagonal[level];
        }

        return new(few, many);
    }

    /// <summary>The cross products of the columns, minus what their effects explain.</summary>
    private Matrix<double> WeightedProducts(ByLevel[] sums, ByLevel[] effects)
    {
        Matrix<double> weighted = _products.Clone();
        for (int row = 0; row < sums.Length; row++)
        {
            for (int column = 0; column < effects.Length; column++)
            {
                weighted[row, column] -= Dot(sums[row].Few, effects[column].Few);
                weighted[row, column] -= Dot(sums[row].Many, effects[column].Many);
            }
        }

        return weighted;
    }

    /// <summary>A number for each level of both factors.</summary>
    private readonly record struct ByLevel(double[] Few, double[] Many);

    /// <summary>A level of "few", and the number of records that it shares with one level of "many".</summary>
    private readonly record struct Meeting(int Level, double Count);
}

/// <summary>A <see cref="CrossedModel"/> at one pair of ratios.</summary>
internal readonly record struct CrossedSolution(Profile Profile, FactorEffects Few, FactorEffects Many);

/// <summary>The standard deviation of one factor's effect, and the term of each of its levels.</summary>
internal readonly record struct FactorEffects(double StandardDeviation, double[] Terms);
