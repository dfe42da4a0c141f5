namespace GroundMotion.Tests;

/// <summary>The earthquake and the checks that the tests of the subduction models share.</summary>
internal static class SubductionCase
{
    private const double Step = 1e-6;

    /// <summary>An earthquake within the range of every subduction model, at a site on rock.</summary>
    public static Scenario OnRock { get; } =
        new()
        {
            Magnitude = 7.5,
            Rake = Mechanism.Reverse,
            HypocenterDepth = 40,
            Rrup = 100,
            Rhypo = 120,
            Vs30 = 800,
        };

    public static double LnMedian(string id, Scenario scenario, IntensityMeasure measure) =>
        Gmpes.Get(id).Predict(scenario, measure).LnMedian;

    /// <summary>Checks that PGA jumps at a limit of Vs30, and on which side a site on the limit falls.</summary>
    public static void ShouldChangeClassAt(string id, double vs30, bool limitIsStiffer)
    {
        double towardItsClass = limitIsStiffer ? Step : -Step;

        LnPgaAt(vs30).Should().Be(LnPgaAt(vs30 + towardItsClass));
        LnPgaAt(vs30).Should().NotBe(LnPgaAt(vs30 - towardItsClass));

        double LnPgaAt(double velocity) => LnMedian(id, OnRock with { Vs30 = velocity }, Pga);
    }
}
