using GroundMotion.Lanes;

namespace GroundMotion.Tests;

/// <summary>The lane functions against those of <see cref="Math"/>, at every width.</summary>
public class LaneFunctionTests
{
    private const double Tolerance = 1e-12;

    private static readonly double[] Exponents =
    [
        .. Samples.Uniform(-700, 700).Draw(5000),
        .. Samples.Uniform(-1, 1).Draw(5000),
        1e-9,
        -1e-9,
        700,
        -700,
    ];

    private enum Function
    {
        Exp,
        Log,
        Cosh,
        Tanh,
        Sech,
        CosDegrees,
    }

    [Fact]
    public void Exp_agrees_with_Math() =>
        RelativeErrors(Function.Exp, Math.Exp, Exponents).Worst().Should().BeLessThan(Tolerance);

    [Fact]
    public void Log_agrees_with_Math() =>
        RelativeErrors(Function.Log, Math.Log, Exponents.Select(Math.Exp)).Worst().Should().BeLessThan(Tolerance);

    [Fact]
    public void Cosh_agrees_with_Math() =>
        RelativeErrors(Function.Cosh, Math.Cosh, Exponents).Worst().Should().BeLessThan(Tolerance);

    [Fact]
    public void Tanh_agrees_with_Math() =>
        Errors(Function.Tanh, Math.Tanh, Exponents.Select(Math.Abs)).Worst().Should().BeLessThan(Tolerance);

    [Fact]
    public void Sech_agrees_with_Math_even_beyond_the_limit_of_Exp()
    {
        IEnumerable<double> arguments = Exponents.Select(x => 5 * Math.Abs(x));

        Errors(Function.Sech, x => 1 / Math.Cosh(x), arguments).Worst().Should().BeLessThan(Tolerance);
    }

    [Fact]
    public void The_cosine_agrees_with_Math()
    {
        double[] angles = Samples.Uniform(0, 180).Draw(1000);

        Errors(Function.CosDegrees, angle => double.CosPi(angle / 180), angles).Worst().Should().BeLessThan(Tolerance);
    }

    [Fact]
    public void The_cosine_of_a_right_angle_is_exactly_zero() =>
        AtEveryWidth(Function.CosDegrees, 90).Should().OnlyContain(cosine => cosine == 0);

    [Theory]
    [InlineData(-1e6)]
    [InlineData(1e6)]
    public void Exp_stays_finite_and_positive_beyond_its_limit(double x) =>
        AtEveryWidth(Function.Exp, x).Should().OnlyContain(value => value > 0 && double.IsFinite(value));

    private static IEnumerable<double> Errors(
        Function function,
        Func<double, double> exact,
        IEnumerable<double> arguments
    ) => from x in arguments from value in AtEveryWidth(function, x) select value - exact(x);

    private static IEnumerable<double> RelativeErrors(
        Function function,
        Func<double, double> exact,
        IEnumerable<double> arguments
    ) => from x in arguments from value in AtEveryWidth(function, x) select value / exact(x) - 1;

    private static IEnumerable<double> AtEveryWidth(Function function, double x) =>
        Samples.Widths.Select(width => width.Run(new Call(function, x)));

    private sealed class Call(Function function, double x) : ILaneWork<double>
    {
        public double Run<T>()
            where T : unmanaged, ILanes<T>
        {
            T result = function switch
            {
                Function.Exp => T.Exp(x),
                Function.Log => T.Log(x),
                Function.Cosh => LaneMath.Cosh<T>(x),
                Function.Tanh => LaneMath.Tanh<T>(x),
                Function.Sech => LaneMath.Sech<T>(x),
                _ => LaneMath.CosDegrees<T>(x),
            };
            return LaneMath.First(result);
        }
    }
}
