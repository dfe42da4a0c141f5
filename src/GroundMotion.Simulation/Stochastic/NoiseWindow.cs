namespace GroundMotion.Simulation;

/// <summary>The window of Saragoni &amp; Hart: 1 at a share epsilon of the duration and eta at its end, with quarter-sine ramps outside.</summary>
internal sealed record NoiseWindow(double Epsilon, double Eta, double Taper)
{
    public double[] Weights(double duration, double timeStep)
    {
        int count = Math.Max((int)(duration / timeStep), 1),
            ramp = (int)(Taper * count);
        double b = -Epsilon * Math.Log(Eta) / (1 + Epsilon * (Math.Log(Epsilon) - 1));
        double[] body =
        [
            .. Enumerable
                .Range(1, count)
                .Select(k => k / (Epsilon * count))
                .Select(x => Math.Exp(b * (1 + Math.Log(x) - x))),
        ];
        double[] rise = [.. Enumerable.Range(0, ramp).Select(k => double.SinPi(0.5 * k / ramp))];
        return
        [
            .. rise.Select(weight => weight * body[0]),
            .. body,
            .. Enumerable.Reverse(rise).Select(weight => weight * body[^1]),
        ];
    }
}
