using MathNet.Numerics.LinearAlgebra;

namespace GroundMotion.Analysis;

/// <summary>
/// y = c + a + b + ε, with two crossed random effects. The factor with many levels is eliminated, since its block is diagonal,
/// which leaves a dense system in the factor with few. Each θ is an effect's standard deviation over that of ε.
/// </summary>
internal sealed class CrossedModel
{
    private readonly Groups _few,
        _many;
    private readonly double[][] _fewSums,
        _manySums;
    private readonly Matrix<double> _products;
    private readonly Cholesky _system;

    // For each level of the many: the levels of the few that it meets, ascending, and how often.
    private readonly (int Level, double Count)[][] _meetings;

    public CrossedModel(double[] y, Groups few, Groups many)
    {
        (_few, _many, _system) = (few, many, new(few.Count));
        (_fewSums, _manySums) = ([few.Sums(_ => 1), few.Sums(i => y[i])], [many.Sums(_ => 1), many.Sums(i => y[i])]);
        _products = Matrix<double>.Build.Dense(2, 2, [y.Length, y.Sum(), y.Sum(), y.Sum(value => value * value)]);
        _meetings =
        [
            .. Enumerable
                .Range(0, y.Length)
                .GroupBy(i => many.Of[i])
                .Select(level =>
                    level.CountBy(i => few.Of[i]).Select(pair => (pair.Key, (double)pair.Value)).Order().ToArray()
                ),
        ];
    }

    public (Profile Profile, double[] FewTerms, double[] ManyTerms) At(
        double thetaFew,
        double thetaMany,
        Likelihood likelihood
    )
    {
        double[] diagonal = Array.ConvertAll(_many.Sizes, size => 1 + thetaMany * thetaMany * size);
        double logDeterminant = diagonal.Sum(Math.Log) + Factor(thetaFew, thetaMany, diagonal);
        (double[] Few, double[] Many)[] effects = [Solve(0), Solve(1)];

        var profile = new Profile(
            _products.MapIndexed(
                (i, j, product) => product - Dot(_fewSums[i], effects[j].Few) - Dot(_manySums[i], effects[j].Many)
            ),
            logDeterminant,
            _few.Of.Length,
            likelihood
        );
        return (profile, Terms(effects[0].Few, effects[1].Few), Terms(effects[0].Many, effects[1].Many));

        double[] Terms(double[] ofOnes, double[] ofY) =>
            [.. ofY.Zip(ofOnes, (y, one) => y - profile.Coefficients[0] * one)];

        // The effects that best explain the column of ones, or y.
        (double[], double[]) Solve(int column)
        {
            double[] few = [.. _fewSums[column]];
            for (int level = 0; level < _many.Count; level++)
            {
                foreach ((int other, double count) in _meetings[level])
                    few[other] -= thetaMany * thetaMany * count * _manySums[column][level] / diagonal[level];
            }

            _system.Solve(few);
            few = Array.ConvertAll(few, value => thetaFew * thetaFew * value);
            return (
                few,
                [
                    .. _meetings.Select(
                        (met, level) =>
                            thetaMany
                            * thetaMany
                            * (_manySums[column][level] - met.Sum(meeting => meeting.Count * few[meeting.Level]))
                            / diagonal[level]
                    ),
                ]
            );
        }

        static double Dot(double[] a, double[] b) => a.Select((value, i) => value * b[i]).Sum();
    }

    private double Factor(double thetaFew, double thetaMany, double[] diagonal)
    {
        for (int level = 0; level < _few.Count; level++)
        {
            _system.Row(level).Clear();
            _system.Row(level)[level] = 1 + thetaFew * thetaFew * _few.Sizes[level];
        }

        for (int level = 0; level < _many.Count; level++)
        {
            ReadOnlySpan<(int Level, double Count)> met = _meetings[level];
            for (int i = 0; i < met.Length; i++)
            {
                Span<double> row = _system.Row(met[i].Level);
                double weight = thetaFew * thetaFew * thetaMany * thetaMany / diagonal[level] * met[i].Count;
                foreach ((int other, double count) in met[..(i + 1)])
                    row[other] -= weight * count;
            }
        }

        return _system.Factor();
    }
}
