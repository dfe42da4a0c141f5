using System.Text.Json;
using GroundMotion.Native;

namespace GroundMotion.Tests;

/// <summary>The inputs of the C library, and the notices about them.</summary>
public class CInputTests : CLibrary
{
    // The bad row lies in the third block.
    private const int Rows = 600;
    private const int BadRow = 555;

    private NamedInput[] OnRock => [Given("mag", 7), Given("rjb", 10), Given("vs30", 760)];

    [Theory]
    [InlineData("magnitude", "Did you mean mag?")]
    [InlineData("Rjb", "Did you mean rjb (km)?")]
    [InlineData("z1pt0_km", "Did you mean z1pt0 (m)?")]
    [InlineData("rkae", "Did you mean rake (degrees)?")]
    [InlineData("", "The inputs are mag, rake")]
    public void An_unknown_name_is_refused_with_a_suggestion(string name, string hint) =>
        Fails(() => LnMedians(Prepare("BA08"), 1, [.. OnRock, Given(name, 1)]), $"There is no input*{hint}*");

    [Fact]
    public void A_repeated_name_is_refused() =>
        Fails(() => LnMedians(Prepare("BA08"), 1, [.. OnRock, Given("rjb", 20)]), "rjb is given twice.");

    [Fact]
    public void A_null_name_is_refused() =>
        Fails(() => LnMedians(Prepare("BA08"), 1, [.. OnRock, default]), "The name of input 3 * is NULL.");

    [Fact]
    public unsafe void Null_values_are_refused()
    {
        var rake = new NamedInput(Given("rake").Name, values: null, count: 1);

        Fails(() => LnMedians(Prepare("BA08"), 1, [.. OnRock, rake]), "The values of rake are NULL.");
    }

    [Fact]
    public void Missing_inputs_are_named_as_columns() =>
        Fails(() => LnMedians(Prepare("BA08"), 1, Given("rjb", 1)), "BA08 needs mag, vs30, which are not given.");

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(4)]
    public void An_array_of_the_wrong_length_is_refused(int length)
    {
        NamedInput[] inputs = [.. OnRock, Given("rake", new double[length])];

        Fails(() => LnMedians(Prepare("BA08"), 3, inputs), $"rake has {length} values, but there are 3 rows.*");
    }

    [Theory]
    [InlineData("z2pt5", 2300, "z2pt5 = 2300 km is impossible: it must be from 0 to 30 km (kilometres, not metres).")]
    [InlineData("z1pt0", -999, "z1pt0 = -999 m is impossible*")]
    [InlineData("hypo_depth", -0.5, "hypo_depth = -0.5 km is impossible*")]
    [InlineData("rake", double.PositiveInfinity, "rake = Infinity degrees is impossible*")]
    [InlineData("aftershock", 0.5, "aftershock = 0.5 is impossible: it must be 0 or 1.")]
    [InlineData("vs30measured", 2, "vs30measured = 2 is impossible: it must be 0 or 1.")]
    [InlineData("vs30measured", double.NaN, "vs30measured = NaN is impossible: it must be 0 or 1.")]
    public void An_impossible_value_is_refused_by_the_callers_name_and_row(string name, double value, string message)
    {
        using var turkish = new TurkishCulture();
        long predictor = Prepare("BA08");

        Fails(() => LnMedians(predictor, Rows, [.. OnRock, Given(name, value)]), message);
        Fails(
            () => LnMedians(predictor, Rows, [.. OnRock, WithOneOddRow(name, usual: 1, odd: value)]),
            $"Row 555 (counted from 0): {message}"
        );
    }

    [Fact]
    public void A_required_input_may_not_be_NaN()
    {
        NamedInput[] inputs = [Given("mag", 7), Given("rjb", 10), WithOneOddRow("vs30", usual: 760, odd: double.NaN)];

        Fails(() => LnMedians(Prepare("BA08"), Rows, inputs), "Row 555 *: BA08 needs vs30, which is NaN.");
    }

    [Fact]
    public void NaN_makes_an_optional_input_unknown_in_its_row_only()
    {
        double[] results = LnMedians(Prepare("BA08"), Rows, [.. OnRock, WithOneOddRow("rake", 0, double.NaN)]);

        // Table 7 has e1 = -0.53804 for an unspecified mechanism and e2 = -0.50350 for strike-slip.
        (results[BadRow] - results[0]).Should().BeApproximately(-0.53804 + 0.50350, 1e-12);
        results.Where(result => result != results[0]).Should().ContainSingle();
    }

    [Fact]
    public void An_input_does_not_outlast_its_call()
    {
        long predictor = Prepare("BA08");
        double[] strikeSlip = LnMedians(predictor, 2, [.. OnRock, Given("rake", 0, 0)]);

        double[] unspecified = LnMedians(predictor, 2, OnRock);

        (unspecified[1] - strikeSlip[1]).Should().BeApproximately(-0.53804 + 0.50350, 1e-12);
    }

    [Fact]
    public void A_row_that_the_model_refuses_has_the_callers_number()
    {
        NamedInput[] inputs = [Given("mag", 7), Given("vs30", 800), WithOneOddRow("rjb", usual: 10, odd: 5000)];

        Fails(() => LnMedians(Prepare("KG04-VH"), Rows, inputs), "Row 555 (counted from 0): KG04-VH gives a ratio*");
    }

    [Fact]
    public void Sound_inputs_have_no_notices() => Check(Prepare("BA08"), Rows, OnRock).GetRawText().Should().Be("[]");

    [Fact]
    public void A_notice_has_its_count_and_its_first_row()
    {
        double[] distances = [.. Enumerable.Range(0, Rows).Select(row => 0.5 * row)];

        JsonElement notices = Check(
            Prepare("BA08"),
            Rows,
            Given("mag", 7),
            Given("vs30", 760),
            Given("rjb", distances)
        );

        notices
            .GetRawText()
            .Should()
            .Be(
                """[{"kind":"OutOfRange","input":"rjb","rows":199,"first_row":401,"message":"""
                    + "\"rjb 200.5 km is outside the range of BA08 (0 to 200 km)\"}]"
            );
    }

    [Fact]
    public void A_depth_that_looks_like_another_unit_has_a_notice()
    {
        NamedInput[] inputs = [Given("mag", 7), Given("rjb", 10), Given("vs30", 300), Given("z1pt0", 0.3)];

        JsonElement notice = Check(Prepare("BSSA14"), 1, inputs).EnumerateArray().Single();

        notice.GetProperty("kind").GetString().Should().Be("SuspectValue");
        notice.GetProperty("message").GetString().Should().StartWith("z1pt0 0.3 m looks like kilometres");
    }

    [Fact]
    public void A_row_counts_once_though_it_breaks_two_rules_of_a_kind()
    {
        NamedInput[] inputs = [Given("mag", 7), Given("rake", 0), Given("vs30", 760), Given("rhypo", 5)];

        JsonElement notices = Check(Prepare("ASB14-RHYP"), 3, [.. inputs, Given("repi", 50), Given("rrup", 50)]);

        notices.EnumerateArray().Single().GetProperty("rows").GetInt32().Should().Be(3);
    }

    private NamedInput WithOneOddRow(string name, double usual, double odd)
    {
        double[] values = [.. Enumerable.Repeat(usual, Rows)];
        values[BadRow] = odd;
        return Given(name, values);
    }
}
