using GroundMotion.Records;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

public class OscillatorTests
{
    [Theory]
    [InlineData(0.02, 0.05)]
    [InlineData(1, 0)]
    [InlineData(200, 0.3)]
    public void A_step_overshoots_as_the_closed_form_says(double dampedPeriod, double damping)
    {
        // The first peak comes at half the damped period, which is a sample here.
        double root = Math.Sqrt(1 - damping * damping);
        double period = dampedPeriod * root;
        double overshoot = Math.Exp(-Math.PI * damping / root);

        OscillatorResponse response = Sampled(_ => 0.2, 20_001).Response(period, new() { Damping = damping });

        response.PseudoAcceleration.Should().BeApproximately(0.2 * (1 + overshoot), 1e-9);
        double displacement = response.PseudoAcceleration * 980.665 * Math.Pow(period / (2 * Math.PI), 2);
        response.Displacement.Should().BeApproximately(displacement, 1e-6);
    }

    [Fact]
    public void Resonance_amplifies_by_one_over_twice_the_damping_and_more_in_absolute_terms()
    {
        OscillatorResponse response = Sampled(double.SinPi, 20_000).Response(2, new() { Damping = 0.1 });
        response.PseudoAcceleration.Should().BeApproximately(5, 1e-3);
        response.AbsoluteAcceleration.Should().BeApproximately(5 * Math.Sqrt(1.04), 2e-3);
    }

    [Fact]
    public void Subdividing_equals_resampling_the_record()
    {
        // A period of 0.03 s splits a step of 0.01 s into four.
        const int Parts = 4;
        double[] coarse = Noise(1).Values;
        var fine = new double[Parts * (coarse.Length - 1) + 1];
        for (int i = 0; i < fine.Length; i++)
        {
            double position = (double)i / Parts;
            fine[i] = double.Lerp(coarse[(int)position], coarse[(int)Math.Ceiling(position)], position % 1);
        }

        OscillatorResponse subdivided = Noise(1).Response(0.03);
        OscillatorResponse resampled = new Accelerogram(fine, 0.0025, Unit.G).Response(0.03);

        subdivided.PseudoAcceleration.Should().BeApproximately(resampled.PseudoAcceleration, 1e-12);
        subdivided.AbsoluteAcceleration.Should().BeApproximately(resampled.AbsoluteAcceleration, 1e-12);
    }

    [Fact]
    public void Pseudo_and_absolute_responses_match_SciPy()
    {
        foreach (Csv expected in Expected("response"))
        {
            OscillatorResponse response = North.Response(expected["period"]);
            response.Period.ShouldMatch(expected, "period");
            response.PseudoAcceleration.ShouldMatch(expected, "pseudo_g");
            response.AbsoluteAcceleration.ShouldMatch(expected, "absolute_g");
            response.PseudoVelocity.ShouldMatch(expected, "pseudo_velocity_cm_s");
            response.Displacement.ShouldMatch(expected, "displacement_cm");
        }
    }

    [Fact]
    public void The_absolute_peak_may_be_at_the_last_sample()
    {
        // Undamped under 1 g, the response is 1 - cos(2πt/T), and this record ends at T/4.
        OscillatorResponse response = Sampled(_ => 1, 26).Response(1, new() { Damping = 0 });
        response.AbsoluteAcceleration.Should().BeApproximately(1, 1e-12);
    }

    [Theory]
    [InlineData(0.0001)]
    [InlineData(1001)]
    public void An_impossible_period_is_refused(double period)
    {
        Action respond = () => North.Response(period);
        respond.Should().Throw<ArgumentException>().WithMessage("A period must be from 0.0002 s*to 1000 s*");
    }

    [Fact]
    public void A_damping_in_per_cent_is_refused()
    {
        Func<OscillatorOptions> create = () => new() { Damping = 5 };
        create.Should().Throw<ArgumentException>().WithMessage("*Five per cent is 0.05.");
    }
}
