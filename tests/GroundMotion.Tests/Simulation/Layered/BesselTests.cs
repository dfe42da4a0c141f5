using GroundMotion.Simulation;
using MathNet.Numerics;

namespace GroundMotion.Tests;

public class BesselTests
{
    [Theory]
    [InlineData(15, 60)]
    [InlineData(60, 20_000)]
    public void Bessel_functions_agree_with_MathNet(double from, double to)
    {
        double[] arguments = Samples.Uniform(from, to).Draw(200);

        arguments.SelectMany(Errors).Worst().Should().BeLessThan(1e-12);
    }

    private static IEnumerable<double> Errors(double x)
    {
        var bessel = Bessel.At(x);
        double[] byOrder = [bessel.J0, bessel.J1, bessel.J2, bessel.J3];
        return byOrder.Select((value, order) => value - SpecialFunctions.BesselJ(order, x));
    }
}
