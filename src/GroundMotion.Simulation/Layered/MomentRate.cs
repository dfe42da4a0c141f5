using System.Numerics;

namespace GroundMotion.Simulation;

/// <summary>
/// The moment rate, with an area of 1. It is the convolution of a Gaussian, a boxcar and a zero-phase low-pass filter.
/// Its spectrum must fall smoothly to 0, since undoing the damping magnifies any ringing. So it needs the Gaussian or
/// the low-pass, which is exp(-(f/fc)^16) and passes 99% at the highest frequency.
/// </summary>
/// <param name="Sigma">The Gaussian's standard deviation, s; 0 for none.</param>
/// <param name="Centre">The time of its peak, s.</param>
/// <param name="Boxcar">The boxcar's length, s; 0 for none.</param>
/// <param name="HighestHz">The low-pass's highest frequency; infinite for none.</param>
internal sealed record MomentRate(double Sigma, double Centre, double Boxcar, double HighestHz)
{
    private const int LowPassOrder = 16;
    private const double SigmasBeforePeak = 6;
    private const double SigmasAfterPeak = 3;

    // A shorter boxcar is treated as an impulse, since its formula would lose all digits.
    private const double ShortestBoxcar = 1e-6;

    /// <summary>The frequency from which the spectrum is a millionth or less.</summary>
    public double LastHz
    {
        get
        {
            // Both exp(-5.26² / 2) and exp(-1.18^16) are just under a millionth.
            double ofGaussian = 5.26 / (2 * Math.PI * Sigma);
            double ofLowPass = 1.18 * CornerHz;
            return Math.Min(ofGaussian, ofLowPass);
        }
    }

    /// <summary>
    /// The frequency up to which the motion matters, and so up to which the fault must be resolved. The Gaussian is
    /// exp(-2.5² / 2), or 4%, there.
    /// </summary>
    public double UsefulHz => Math.Min(2.5 / (2 * Math.PI * Sigma), HighestHz);

    /// <summary>How long before time 0 the rate begins, s.</summary>
    public double Lead
    {
        get
        {
            // The steep low-pass rings for many periods of its corner, before its centre as well as after.
            const double RadiansOfRinging = 120;
            double ofGaussian = Math.Max(SigmasBeforePeak * Sigma - Centre, 0);
            double ofLowPass = RadiansOfRinging / (2 * Math.PI * CornerHz);
            return ofGaussian + ofLowPass;
        }
    }

    /// <summary>The time by which it has almost ended, s. The low-pass adds two of its shortest periods.</summary>
    public double End => Centre + SigmasAfterPeak * Sigma + Boxcar + 2 / HighestHz;

    /// <summary>
    /// The corner fc of the low-pass. At the highest frequency, the filter then passes exp(-0.75^16), or 99%.
    /// </summary>
    private double CornerHz => HighestHz / 0.75;

    public static MomentRate Read(JsonFields fields)
    {
        double highestHz = fields.NumberOr(
            "max_frequency_hz",
            min: 0.005,
            max: 1000,
            ifAbsent: double.PositiveInfinity
        );
        MomentRate rate = fields.Object("moment_rate", shape => ReadShape(shape, highestHz));
        if (!double.IsFinite(rate.LastHz))
        {
            throw fields.Error(
                "max_frequency_hz",
                "must be given, since a moment rate without gaussian_sigma_s has no highest frequency"
            );
        }

        return rate;
    }

    /// <summary>The spectrum at a complex frequency.</summary>
    public Complex Spectrum(Complex omega)
    {
        Complex iOmega = Complex.ImaginaryOne * omega;
        Complex lnGaussian = -omega * omega * Sigma * Sigma / 2 - iOmega * Centre;
        Complex relativeFrequency = omega / (2 * Math.PI) * (1 / CornerHz);
        Complex smooth = Complex.Exp(lnGaussian - Complex.Pow(relativeFrequency, LowPassOrder));
        Complex boxcar = Boxcar > ShortestBoxcar ? (1 - Complex.Exp(-iOmega * Boxcar)) / (iOmega * Boxcar) : 1;
        return smooth * boxcar;
    }

    private static MomentRate ReadShape(JsonFields shape, double highestHz)
    {
        double sigma = shape.NumberOr("gaussian_sigma_s", min: 0, max: 100, ifAbsent: 0);
        double centre = shape.NumberOr("gaussian_centre_s", min: 0, max: 1000, ifAbsent: SigmasBeforePeak * sigma);
        double boxcar = shape.NumberOr("boxcar_s", min: 0, max: 1000, ifAbsent: 0);
        return new(sigma, centre, boxcar, highestHz);
    }
}
