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
}
