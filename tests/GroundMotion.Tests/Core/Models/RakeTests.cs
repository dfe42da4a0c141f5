namespace GroundMotion.Tests;

public class RakeTests
{
    [Theory]
    [InlineData("AS08", 30, 150, -60, -120, false)]
    [InlineData("BA08", 30, 150, -30, -150, false)]
    [InlineData("CB08", 30, 150, -30, -150, false)]
    [InlineData("CY08", 30, 150, -60, -120, true)]
    [InlineData("AC10", 45, 135, -45, -135, false)]
    [InlineData("ASB14", 45, 135, null, null, false)]
    [InlineData("KAAH15", 45, 135, -45, -135, false)]
    [InlineData("BSSA14", 30, 150, -30, -150, false)]
    [InlineData("BJF97", 30, 150, -30, -150, false)]
    [InlineData("SAD97", 45, 135, null, null, true)]
    [InlineData("ID08", 30, 150, null, null, false)]
    public void Each_model_keeps_its_own_class_boundaries(
        string id,
        int reverseFrom,
        int reverseTo,
        int? normalFrom,
        int? normalTo,
        bool limitIsDipSlip
    )
    {
        foreach (int limit in new[] { reverseFrom, reverseTo, normalFrom, normalTo }.OfType<int>())
        {
            double dipSlip = Math.Sign(limit) * 90,
                inward = Math.Sign(dipSlip - limit) * 1e-6;
            At(id, dipSlip).Should().NotBe(At(id, 0));
            At(id, limit + inward).Should().Be(At(id, dipSlip));
            At(id, limit - inward).Should().Be(At(id, 0));
            At(id, limit).Should().Be(At(id, limitIsDipSlip ? dipSlip : 0));
        }
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void A_rake_beyond_half_a_turn_is_wrapped(string id)
    {
        double[] rakes = [270, 450, -270, 192, -180, 390],
            wrapped = [-90, 90, 90, -168, 180, 30];
        rakes.Select(rake => At(id, rake)).Should().Equal(wrapped.Select(rake => At(id, rake)));

        PredictionTable table = Gmpes
            .Get(id)
            .Prepare([Sa(0.4)])
            .Run(ScenarioBatch.From([.. rakes.Select(rake => Samples.Full with { Rake = rake })]));
        wrapped.Select((rake, row) => table[0, row].LnMedian - At(id, rake)).Worst().Should().BeLessThan(1e-10);
    }

    private static double At(string id, double rake) =>
        Gmpes.Get(id).Predict(Samples.Full with { Rake = rake }, Sa(0.4)).LnMedian;
}
