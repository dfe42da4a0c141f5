using GroundMotion.Lanes;

namespace GroundMotion.Tests;

public class LaneFunctionTests
{
    [Fact]
    public void Functions_agree_with_Math_at_every_width()
    {
        foreach (LaneWidth width in Samples.Widths)
            width.Run(new Errors()).Should().OnlyContain(error => error < 1e-12, "at {0}", width);
    }

    private sealed class Errors : ILaneWork<double[]>
    {
        public double[] Run<T>()
            where T : unmanaged, ILanes<T>
        {
            double[] exponents =
            [
                .. Samples.Uniform(-700, 700).Draw(5000),
                .. Samples.Uniform(-1, 1).Draw(5000),
                1e-9,
                -1e-9,
                700,
                -700,
            ];
            return
            [
                exponents.Select(x => LaneMath.First(T.Exp(x)) / Math.Exp(x) - 1).Worst(),
                exponents.Select(Math.Exp).Select(x => LaneMath.First(T.Log(x)) / Math.Log(x) - 1).Worst(),
                exponents.Select(Math.Abs).Select(x => LaneMath.First(LaneMath.Tanh<T>(x)) - Math.Tanh(x)).Worst(),
                exponents.Select(x => LaneMath.First(LaneMath.Sech<T>(5 * Math.Abs(x))) - 1 / Math.Cosh(5 * x)).Worst(),
                Samples
                    .Uniform(0, 180)
                    .Draw(1000)
                    .Select(x => LaneMath.First(LaneMath.CosDegrees<T>(x)) - double.CosPi(x / 180))
                    .Worst(),
            ];
        }
    }
}
