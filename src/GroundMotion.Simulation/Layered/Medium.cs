using System.Numerics;

namespace GroundMotion.Simulation;

/// <summary>A stack of layers over a half-space.</summary>
internal sealed class Medium
{
    private const int MostLayers = 500;
    private const double DepthRounding = 1e-12;

    private readonly double _referenceHz;

    public Medium(JsonFields fields)
    {
        double bottom = 0;
        Layers = fields.Objects("layers", ReadNextLayer);
        bool endsInHalfSpace = !double.IsFinite(bottom);
        if (Layers.Length > MostLayers || !endsInHalfSpace)
        {
            throw fields.Error(
                "layers",
                Invariant($"must be up to {MostLayers}, and end in a half-space, whose thickness_km is null")
            );
        }

        _referenceHz = fields.NumberOr("q_reference_hz", min: 1e-3, max: 1e3, ifAbsent: 1);

        Layer ReadNextLayer(JsonFields layerFields)
        {
            var layer = Layer.Read(layerFields, top: bottom);
            bottom = layer.Bottom;
            return layer;
        }
    }

    public Layer[] Layers { get; }

    /// <summary>
    /// The index of the layer that holds a depth. A depth on an interface belongs to the layer below.
    /// </summary>
    public int IndexAt(double depth) => Array.FindIndex(Layers, layer => depth < layer.Bottom - DepthRounding);

    public Layer At(double depth) => Layers[IndexAt(depth)];

    /// <summary>
    /// A velocity c at a complex frequency, by the causal constant-Q law of Kjartansson: c cos(πγ/2) (iω/ω₀)^γ, with
    /// γ = arctan(1/Q) / π.
    /// </summary>
    public Complex Dispersed(double velocity, double q, Complex omega)
    {
        double gamma = Math.Atan(1 / q) / Math.PI;
        if (gamma == 0)
            return velocity;

        Complex relativeFrequency = Complex.ImaginaryOne * omega / (2 * Math.PI * _referenceHz);
        return velocity * double.CosPi(gamma / 2) * Complex.Pow(relativeFrequency, gamma);
    }

    /// <summary>
    /// The wavenumber at which the slowest wave decays by e^-12 on its way up from a depth. It is found by bisection.
    /// </summary>
    public double WavenumberLimit(double depth, double omega)
    {
        const double WantedDecay = 12;
        const double Precision = 1e-4;
        Leg[] legs = LegsAbove(depth);

        // The limit would be highest if all the way up were as slow as the slowest layer.
        double slowestVs = legs.Min(leg => leg.Vs);
        double low = 0;
        double high = 1.01 * double.Hypot(WantedDecay / depth, omega / slowestVs);
        while (high - low > Precision * high)
        {
            double k = (low + high) / 2;
            double decay = 0;
            foreach (Leg leg in legs)
            {
                double decayPerKmSquared = k * k - omega * omega / (leg.Vs * leg.Vs);
                decay += leg.Thickness * Math.Sqrt(Math.Max(0, decayPerKmSquared));
            }

            if (decay < WantedDecay)
                low = k;
            else
                high = k;
        }

        return high;
    }

    /// <summary>
    /// The travel time of the direct S wave from a depth to the surface at a range. It is the greatest value of
    /// p × range + τ(p) over the ray parameters p, from the vertical ray to the flattest.
    /// </summary>
    public double DirectTime(double depth, double range)
    {
        const int Steps = 200;
        Leg[] legs = LegsAbove(depth);
        double flattestP = 1 / legs.Max(leg => leg.Vs);
        double time = 0;
        for (int step = 0; step <= Steps; step++)
        {
            double p = flattestP * double.SinPi(step / (2.0 * Steps));
            double tau = 0;
            foreach (Leg leg in legs)
            {
                double verticalSlownessSquared = 1 / (leg.Vs * leg.Vs) - p * p;
                tau += leg.Thickness * Math.Sqrt(Math.Max(0, verticalSlownessSquared));
            }

            time = Math.Max(time, p * range + tau);
        }

        return time;
    }

    /// <summary>
    /// The mean S velocity over the top quarter of a wavelength. No surface wave of that frequency has a phase velocity
    /// much below this.
    /// </summary>
    public double QuarterWaveVelocity(double hertz)
    {
        double timeLeft = 0.25 / hertz;
        double depth = 0;
        foreach (Layer layer in Layers)
        {
            double time = Math.Min(timeLeft, layer.Thickness / layer.Vs);
            timeLeft -= time;
            depth += time * layer.Vs;
        }

        return 4 * hertz * depth;
    }

    private Leg[] LegsAbove(double depth)
    {
        IEnumerable<Layer> crossed = Layers.TakeWhile(layer => layer.Top < depth);
        return [.. crossed.Select(layer => new Leg(Math.Min(layer.Bottom, depth) - layer.Top, layer.Vs))];
    }

    /// <summary>The part of a layer that a wave crosses on its way up.</summary>
    private readonly record struct Leg(double Thickness, double Vs);
}
