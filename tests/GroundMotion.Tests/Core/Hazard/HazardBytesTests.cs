using GroundMotion.Hazard;

namespace GroundMotion.Tests;

public class HazardBytesTests
{
    private static readonly string[] FirstFormInHex =
    [
        "474D485A", // GMHZ
        "01000000", // version 1
        "01000000", // one site
        "01000000", // the upper tail is cut
        "0000000000000840", // at 3 sigma
        "0442413038", // BA08
        "01000000", // GMRotI50
        "01000000", // one measure
        "03504741", // PGA
        "01000000", // one level
        "000000000000E03F", // 0.5 g
        "000000000000D03F", // 0.25 a year
    ];

    private static byte[] FirstForm => Convert.FromHexString(string.Concat(FirstFormInHex));

    [Fact]
    public void The_first_stored_form_still_opens()
    {
        var curves = HazardCurves.FromBytes(FirstForm);

        curves.SiteCount.Should().Be(1);
        curves.Truncation.Should().Be(Truncation.Above(3));
        curves.Measures.Should().Equal(Pga);
        curves[0, 0].Levels.Should().Equal(0.5);
        curves[0, 0].AnnualRates.Should().Equal(0.25);
    }

    [Fact]
    public void Curves_are_written_in_the_first_stored_form() =>
        HazardCurves.FromBytes(FirstForm).ToBytes().Should().Equal(FirstForm);

    [Fact]
    public void Each_measure_keeps_its_own_levels()
    {
        var curves = new HazardCurves(sites: 2, [Pga, Pgv], measure => measure == Pga ? [0.1] : [5, 50]);

        var read = HazardCurves.FromBytes(curves.ToBytes());

        read[0, 1].Levels.Should().Equal(0.1);
        read[1, 1].Levels.Should().Equal(5, 50);
    }

    [Fact]
    public void Bytes_that_are_cut_short_anywhere_are_refused()
    {
        for (int length = 0; length < FirstForm.Length; length++)
        {
            byte[] shortened = FirstForm[..length];
            Action act = () => HazardCurves.FromBytes(shortened);
            act.Should().Throw<InvalidDataException>();
        }
    }

    [Fact]
    public void Bytes_after_the_end_are_refused()
    {
        Action act = () => HazardCurves.FromBytes([.. FirstForm, 0]);
        act.Should().Throw<InvalidDataException>().WithMessage("*length does not match*");
    }

    [Fact]
    public void A_later_version_is_refused_by_number()
    {
        byte[] bytes = FirstForm;
        bytes["GMHZ".Length] = 2;
        Action act = () => HazardCurves.FromBytes(bytes);
        act.Should().Throw<InvalidDataException>().WithMessage("*version 2, and this release reads version 1.");
    }

    [Theory]
    [InlineData(3, "04000000", "no truncation of kind 4")]
    [InlineData(3, "00000000", "no truncation of kind 0 at 3 sigma")]
    [InlineData(3, "03000000", "no truncation of kind 3 at 3 sigma")]
    [InlineData(4, "000000000000F87F", "not NaN")]
    [InlineData(4, "00000000000008C0", "not -3")]
    [InlineData(6, "63000000", "unknown component 99")]
    [InlineData(6, "FFFFFFFF", "unknown component -1")]
    [InlineData(10, "000000000000F87F", "level of NaN")]
    [InlineData(11, "000000000000F87F", "rate of NaN")]
    [InlineData(11, "000000000000D0BF", "rate of -0.25")]
    public void An_impossible_field_is_refused(int field, string hex, string message)
    {
        string[] fields = [.. FirstFormInHex];
        fields[field] = hex;

        Action act = () => HazardCurves.FromBytes(Convert.FromHexString(string.Concat(fields)));

        act.Should().Throw<InvalidDataException>().WithMessage($"*damaged*{message}*");
    }

    [Fact]
    public void A_curve_that_rises_is_refused()
    {
        // The levels are 0.25 and 0.5 g, and so are the rates.
        const string Rising = "000000000000D03F000000000000E03F";
        string hex = string.Concat(FirstFormInHex[..9]) + "02000000" + Rising + Rising;

        Action act = () => HazardCurves.FromBytes(Convert.FromHexString(hex));

        act.Should().Throw<InvalidDataException>().WithMessage("*rises at the level 0.5*");
    }

    [Fact]
    public void Rates_without_a_model_are_refused()
    {
        byte[] bytes = new HazardCurves(sites: 1, [Pga], [0.1]).ToBytes();
        bytes[^1] = 0x3F;

        Action act = () => HazardCurves.FromBytes(bytes);

        act.Should().Throw<InvalidDataException>().WithMessage("*no model has added*");
    }

    [Fact]
    public void Curves_with_very_close_levels_open_with_every_truncation()
    {
        var scenario = new Scenario
        {
            Magnitude = 7,
            Rjb = 10,
            Vs30 = 400,
        };
        IGmpe model = Gmpes.Get("BA08");
        double median = model.Predict(scenario, Pga).Median;
        double[] levels =
        [
            .. Enumerable.Range(-400, 800).Select(step => median * Math.Exp(1e-14 * Math.Pow(step, 5) + 1e-15 * step)),
        ];
        var table = new PredictionTable(1, 1);
        model.Prepare([Pga]).Predict(scenario, table);
        foreach (
            Truncation truncation in new[]
            {
                Truncation.None,
                Truncation.NoScatter,
                Truncation.Above(0.1),
                Truncation.BothSides(0.01),
            }
        )
        {
            var curves = new HazardCurves(sites: 1, [Pga], levels) { Truncation = truncation };
            curves.Add(table, annualRate: 0.01);

            HazardCurves.FromBytes(curves.ToBytes()).ToBytes().Should().Equal(curves.ToBytes());
        }
    }
}
