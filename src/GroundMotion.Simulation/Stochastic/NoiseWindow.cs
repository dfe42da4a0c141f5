namespace GroundMotion.Simulation;

/// <summary>The window of Saragoni &amp; Hart, with quarter-sine ramps before and after it.</summary>
/// <param name="Epsilon">The share of the duration at which it has its peak of 1.</param>
/// <param name="Eta">Its value at the end of the duration.</param>
/// <param name="Taper">The length of each ramp, as a share of the duration.</param>
internal sealed record NoiseWindow(double Epsilon, double Eta, double Taper)
{
    public static NoiseWindow Usual { get; } = new(Epsilon: 0.2, Eta: 0.2, Taper: 0.02);

    public static NoiseWindow Read(JsonFields fields)
    {
        double epsilon = fields.Number("epsilon", min: 0.01, max: 0.9);
        double eta = fields.Number("eta", min: 0.001, max: 0.99);
        double taper = fields.Number("taper", min: 0, max: 0.5);
        return new(epsilon, eta, taper);
    }

    /// <summary>The weight of each sample, ramps included.</summary>
    public double[] Weights(double duration, double timeStep)
    {
        int bodyLength = Math.Max((int)(duration / timeStep), 1);
        int rampLength = (int)(Taper * bodyLength);
        var weights = new double[bodyLength + 2 * rampLength];

        // The window is (e x)^b exp(-b x), where x is the time divided by the time of the peak.
        double b = -Epsilon * Math.Log(Eta) / (1 + Epsilon * (Math.Log(Epsilon) - 1));
        Span<double> body = weights.AsSpan(rampLength, bodyLength);
        for (int k = 1; k <= bodyLength; k++)
        {
            double x = k / (Epsilon * bodyLength);
            body[k - 1] = Math.Exp(b * (1 + Math.Log(x) - x));
        }

        for (int k = 0; k < rampLength; k++)
        {
            double rise = double.SinPi(0.5 * k / rampLength);
            weights[k] = rise * body[0];
            weights[^(k + 1)] = rise * body[^1];
        }

        return weights;
    }
}
