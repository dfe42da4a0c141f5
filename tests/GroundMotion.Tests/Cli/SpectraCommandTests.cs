using GroundMotion.Records;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

/// <summary>The tables of <c>spectra</c>, and the flags that change their numbers.</summary>
public class SpectraCommandTests : Scratch
{
    public static TheoryData<string> FlagsWithExpectedSpectra =>
        [.. Expected("spectra").Select(row => row.Text("flags")).Distinct()];

    [Theory]
    [MemberData(nameof(FlagsWithExpectedSpectra))]
    public void Every_column_of_the_spectra_matches_SciPy(string flags)
    {
        Csv[] rows = RowsWith($"--im {MeasureList} {flags}");
        rows.Select(row => row.Measure).Should().Equal(AllMeasures);
        ShouldMatchTable(rows, ExpectedSpectra(flags), labels: 2);
    }

    [Fact]
    public void Every_column_of_the_components_matches_SciPy()
    {
        Csv[] rows = RowsWith("--table components");
        rows.Select(row => row.Text("component"))
            .Should()
            .Equal(Expected("components").Select(row => row.Text("component")));
        ShouldMatchTable(rows, Expected("components"), labels: 1);
    }

    [Fact]
    public void Every_column_of_the_Fourier_table_matches_NumPy() =>
        ShouldMatchTable(RowsWith("--table fourier"), Expected("fourier"), labels: 0);

    [Fact]
    public void The_short_output_flag_writes_the_table_to_a_file()
    {
        Tool($"spectra --im {MeasureList} -o", PathOf("spectra.csv"), InventedFile).Succeeds();
        ShouldMatchTable(Csv.Read(PathOf("spectra.csv")), ExpectedSpectra(), labels: 2);
    }

    [Fact]
    public void The_usual_measures_are_the_peaks_and_the_NGA_periods_in_their_units()
    {
        Csv[] rows = RowsWith("");
        rows.Should().HaveCount(25);
        rows.Take(4).Select(row => row.Text("unit")).Should().Equal("g", "cm/s", "cm", "g");
    }

    [Fact]
    public void A_single_component_has_one_column_of_values()
    {
        RecordFile.WriteCsv(PathOf("up.csv"), [Up]);
        Csv row = Tool("spectra --format csv --im 1", PathOf("up.csv")).Rows.Single();
        row.Columns.Should().Equal("im", "unit", "value", "notices");
        row["value"].ShouldMatch(ExpectedAt(Sa(1)), "vertical");
    }

    [Theory]
    [InlineData("--table components", "arias_m_s")]
    [InlineData("--table fourier --highpass 1 --lowpass 20", "h1_cm_s")]
    [InlineData("--damping 0.02 --no-subdivide", "value")]
    public void A_record_of_four_samples_gives_each_table(string flags, string column)
    {
        Csv[] rows = Tool($"spectra --format csv {flags}", Write("a.asc", RecordTexts.Dyna)).Rows;
        rows[0][column].Should().BePositive();
    }

    [Fact]
    public void Periods_beyond_the_usable_share_of_the_corner_period_are_marked()
    {
        Csv[] rows = RowsWith("--im 1,3 --highpass 0.25 --usable 0.5");
        rows.Select(row => row.Text("notices")).Should().Equal("", "beyond the usable 2 s");
    }

    [Fact]
    public void The_components_table_gives_the_usable_period() =>
        RowsWith("--table components --highpass 0.25")[0]["longest_usable_period_s"].Should().Be(3.2);

    [Fact]
    public void The_usable_share_reaches_the_components_table() =>
        RowsWith("--table components --highpass 0.25 --usable 0.5")[0]["longest_usable_period_s"].Should().Be(2);

    [Theory]
    [InlineData("--export-as at2", "--export-as has no effect without --export")]
    [InlineData("--estimate", "--estimate has no effect without --model")]
    [InlineData("--side footwall", "--side has no effect without --model")]
    [InlineData("--mag 7", "no effect without --model or --flatfile")]
    public void A_flag_that_has_no_effect_gets_a_notice(string flags, string notice) =>
        Tool($"spectra --im PGA {flags}", InventedFile).Succeeds().Error.Should().Contain(notice);

    [Fact]
    public void Flags_that_are_not_given_get_no_notice() =>
        Tool("spectra --im PGA", InventedFile).Succeeds().Error.Should().NotContain("no effect");

    [Theory]
    [InlineData("AC10", "geometric_mean")]
    [InlineData("BSSA14", "rotd50")]
    [InlineData("BA08", "gmroti50")]
    public void Each_model_gets_its_median_and_the_epsilon_of_its_own_component(string model, string column)
    {
        Csv row = RowsWith($"--im {MeasureList} --model AC10,BSSA14,BA08 {FirstScenarioFlags}")[0];

        Csv predicted = ExpectedPrediction(model, Pga);
        double epsilon = (Math.Log(ExpectedAt(Pga)[column]) - predicted["ln_median"]) / predicted["sigma"];
        Math.Log(row[model + "_median"]).Should().BeApproximately(predicted["ln_median"], 1e-5);
        row[model + "_epsilon"].Should().BeApproximately(epsilon, 1e-4);

        double ofLibrary = Gmpes.Get(model).Predict(FirstScenario, Pga).Epsilon(row[column]);
        row[model + "_epsilon"].Should().BeApproximately(ofLibrary, 1e-12);
    }

    [Fact]
    public void A_period_that_a_model_lacks_has_empty_cells()
    {
        Csv row = RowsWith($"--im 10 --model AC10 {FirstScenarioFlags}").Single();
        row.Text("AC10_median").Should().BeEmpty();
        row.Text("AC10_epsilon").Should().BeEmpty();
    }

    [Fact]
    public void A_model_takes_the_headers_scenario_and_flags_replace_it()
    {
        string file = Write("a.asc", RecordTexts.Dyna);

        ToolResult result = Tool("spectra --im PGA --model ASB14-RHYP --rake 0 --repi 15 --format csv", file);

        // Rhypo is the hypotenuse of 15 km and the header's depth of 8 km.
        var scenario = new Scenario
        {
            Magnitude = 6.1,
            Rake = 0,
            Rhypo = 17,
            Vs30 = 400,
        };
        double median = Gmpes.Get("ASB14-RHYP").Predict(scenario, Pga).Median;
        result.Rows.Single()["ASB14-RHYP_median"].Should().BeApproximately(median, 1e-12);
        result.Error.Should().Contain("the header gives M 6.1");
    }

    [Fact]
    public void Missing_inputs_are_estimated_for_the_chosen_side()
    {
        var given = new Scenario
        {
            Magnitude = 7,
            Rake = 90,
            Rjb = 3,
            Vs30 = 400,
        };
        IGmpe model = Gmpes.Get("CY08");
        Scenario estimated = model.Estimate(given, new() { Side = FaultSide.Footwall }).Scenario;

        Csv[] rows = RowsWith("--im PGA --model CY08 --mag 7 --rake 90 --rjb 3 --vs30 400 --estimate --side footwall");

        rows.Single()["CY08_median"].Should().BeApproximately(model.Predict(estimated, Pga).Median, 1e-12);
    }

    [Fact]
    public void Notices_say_which_components_are_compared()
    {
        ToolResult result = Tool($"spectra --im PGA --model BA08 {FirstScenarioFlags}", InventedFile);
        result.Error.Should().Contain("h1 is invented.csv#north and h2 is invented.csv#east");
        result.Error.Should().Contain("BA08 is compared with the pair's GMRotI50");
    }

    [Theory]
    [InlineData("--model BA08 --mag 6 --rake 0 --vs30 400", 1, "BA08 needs --rjb")]
    [InlineData("--model BA08 --damping 0.02", 2, "for 5% damping")]
    [InlineData("--causal", 2, "need --highpass or --lowpass")]
    [InlineData("--order 2", 2, "need --highpass or --lowpass")]
    [InlineData("--hipass 1", 2, "There is no option --hipass")]
    public void Flags_that_cannot_be_served_are_refused(string flags, int code, string message) =>
        Tool($"spectra {flags}", InventedFile).Fails(code, message);

    private static Csv[] RowsWith(string flags) => Tool($"spectra --format csv {flags}", InventedFile).Rows;

    /// <summary>Compares every column of the expected table after those that label its rows.</summary>
    private static void ShouldMatchTable(Csv[] actual, Csv[] expected, int labels)
    {
        actual.Should().HaveSameCount(expected);
        foreach ((Csv actualRow, Csv expectedRow) in actual.Zip(expected))
        {
            foreach (string column in expectedRow.Columns.Skip(labels))
                actualRow[column].ShouldMatch(expectedRow, column);
        }
    }
}
