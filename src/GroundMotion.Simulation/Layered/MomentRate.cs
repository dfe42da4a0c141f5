using System.Numerics;

namespace GroundMotion.Simulation;

/// <summary>
/// The moment rate, of unit area: a Gaussian, a boxcar and a zero-phase low-pass, convolved. Its spectrum must die away smoothly, since undoing the damping
/// magnifies any ringing. So it needs the Gaussian or the low-pass, which is exp(-(f/fc)^16) and passes 99% at the highest frequency.
/// </summary>
/// <param name="Sigma">The Gaussian's standard deviation, s; 0 for none.</param>
/// <param name="Centre">The time of its peak, s.</param>
/// <param name="Boxcar">The boxcar's length, s; 0 for none.</param>
/// <param name="HighestHz">The low-pass's highest frequency; infinite for none.</param>
internal sealed record MomentRate(double Sigma, double Centre, double Boxcar, double HighestHz)
{
    /// <summary>The frequency from which the spectrum is a millionth or less.</summary>
    public double LastHz => Math.Min(5.26 / (2 * Math.PI * Sigma), 1.18 * CornerHz);

    /// <summary>The frequency up to which the motion matters, and so up to which the fault must be resolved. The Gaussian is 4% there.</summary>
    public double UsefulHz => Math.Min(2.5 / (2 * Math.PI * Sigma), HighestHz);

    /// <summary>How long before time 0 the rate begins, s.</summary>
    public double Lead => Math.Max(6 * Sigma - Centre, 0) + 120 / (2 * Math.PI * CornerHz);

    /// <summary>The time by which it has all but ended, s.</summary>
    public double End => Centre + 3 * Sigma + Boxcar + 2 / HighestHz;

    private double CornerHz => HighestHz / 0.75;

    public static MomentRate Read(JsonFields fields)
    {
        double highest = fields.NumberOr(double.PositiveInfinity, "max_frequency_hz", 0.005, 1000);
        MomentRate rate = fields.Object("moment_rate", shape =>
        {
            double sigma = shape.NumberOr(0, "gaussian_sigma_s", 0, 100);
            return new MomentRate(
                sigma,
                shape.NumberOr(6 * sigma, "gaussian_centre_s", 0, 1000),
                shape.NumberOr(0, "boxcar_s", 0, 1000),
                highest
            );
        });
        return double.IsFinite(rate.LastHz)
            ? rate
            : throw fields.Error(
                "max_frequency_hz",
                "must be given, since a moment rate without gaussian_sigma_s has no highest frequency"
            );
    }

    public Complex Spectrum(Complex omega)
    {
        Complex phase = Complex.ImaginaryOne * omega;
        return Complex.Exp(
                -omega * omega * Sigma * Sigma / 2
                    - phase * Centre
                    - Complex.Pow(omega / (2 * Math.PI) * (1 / CornerHz), 16)
            ) * (Boxcar > 1e-6 ? (1 - Complex.Exp(-phase * Boxcar)) / (phase * Boxcar) : 1);
    }
}
