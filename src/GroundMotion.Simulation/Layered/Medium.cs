using System.Numerics;

namespace GroundMotion.Simulation;

/// <summary>One flat, isotropic layer, in km, km/s and g/cm³. An elastic one has an infinite Q, and the half-space an infinite bottom.</summary>
internal sealed record Layer(double Top, double Bottom, double Vp, double Vs, double Density, double Qp, double Qs)
{
    /// <summary>The rigidity in GPa.</summary>
    public double Rigidity => Density * Vs * Vs;
}

/// <summary>A stack of layers over a half-space.</summary>
internal sealed class Medium
{
    private const int MostLayers = 500;

    private readonly double _referenceHz;

    public Medium(JsonFields fields)
    {
        double depth = 0;
        Layers = fields.Objects("layers", layer =>
        {
            (double top, double vs) = (depth, layer.Number("vs_km_s", 0.01, 10));
            depth += double.IsFinite(top)
                ? layer.NumberOr(double.PositiveInfinity, "thickness_km", 1e-5, 1000)
                : throw layer.Error("thickness_km", "follows a half-space: only the last layer has no thickness");
            return new Layer(
                top,
                depth,
                layer.Number("vp_km_s", Math.Round(1.16 * vs, 4), 20),
                vs,
                layer.Number("density_g_cm3", 0.5, 10),
                Q("qp"),
                Q("qs")
            );

            double Q(string key) => layer.NumberOr(double.PositiveInfinity, key, 2, 1e12);
        });
        if (Layers.Length > MostLayers || double.IsFinite(depth))
        {
            throw fields.Error(
                "layers",
                Invariant($"must be up to {MostLayers}, and end in a half-space, whose thickness_km is null")
            );
        }

        _referenceHz = fields.NumberOr(1, "q_reference_hz", 1e-3, 1e3);
    }

    public Layer[] Layers { get; }

    /// <summary>The layer of a depth. One on an interface belongs to the layer below.</summary>
    public int IndexAt(double depth) => Array.FindIndex(Layers, layer => depth < layer.Bottom - 1e-12);

    public Layer At(double depth) => Layers[IndexAt(depth)];

    /// <summary>A velocity at a complex frequency, by the causal constant-Q law of Kjartansson.</summary>
    public Complex Dispersed(double velocity, double q, Complex omega) =>
        Math.Atan(1 / q) / Math.PI is > 0 and var gamma
            ? velocity
                * double.CosPi(gamma / 2)
                * Complex.Pow(Complex.ImaginaryOne * omega / (2 * Math.PI * _referenceHz), gamma)
            : velocity;

    /// <summary>The wavenumber at which the slowest wave decays by e^-12 on its way up from a depth.</summary>
    public double WavenumberLimit(double depth, double omega)
    {
        const double Decay = 12;
        (double Thickness, double Vs)[] above = Above(depth);
        double low = 0,
            high = 1.01 * double.Hypot(Decay / depth, omega / above.Min(layer => layer.Vs));
        while (high - low > 1e-4 * high)
        {
            double k = (low + high) / 2,
                decay = 0;
            foreach ((double thickness, double vs) in above)
                decay += thickness * Math.Sqrt(Math.Max(0, k * k - omega * omega / (vs * vs)));
            (low, high) = decay < Decay ? (k, high) : (low, k);
        }

        return high;
    }

    /// <summary>The travel time of the direct S wave from a depth to the surface at a range: the greatest of its times over the ray parameters.</summary>
    public double DirectTime(double depth, double range)
    {
        (double Thickness, double Vs)[] above = Above(depth);
        double flattest = 1 / above.Max(layer => layer.Vs);
        return Enumerable
            .Range(0, 201)
            .Select(step => flattest * double.SinPi(step / 400.0))
            .Max(p =>
                p * range
                + above.Sum(layer => layer.Thickness * Math.Sqrt(Math.Max(0, 1 / (layer.Vs * layer.Vs) - p * p)))
            );
    }

    /// <summary>The mean S velocity over the top quarter of a wavelength. No surface wave of that frequency has a lower phase velocity to speak of.</summary>
    public double QuarterWaveVelocity(double hertz)
    {
        double left = 0.25 / hertz,
            depth = 0;
        foreach (Layer layer in Layers)
        {
            double time = Math.Min(left, (layer.Bottom - layer.Top) / layer.Vs);
            (left, depth) = (left - time, depth + time * layer.Vs);
        }

        return 4 * hertz * depth;
    }

    private (double Thickness, double Vs)[] Above(double depth) =>
        [
            .. Layers
                .TakeWhile(layer => layer.Top < depth)
                .Select(layer => (Math.Min(layer.Bottom, depth) - layer.Top, layer.Vs)),
        ];
}
