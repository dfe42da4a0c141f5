using GroundMotion.Native;

namespace GroundMotion.Tests;

/// <summary>How the C library fills a caller's arrays.</summary>
[Collection(nameof(RunsAlone))]
public class COutputTests : CLibrary
{
    private const int Measures = 2;

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0)]
    [InlineData(8, 0)]
    [InlineData(257, 0)]
    [InlineData(603, 0)]
    [InlineData(603, 3)]
    public void Results_lie_by_measure_and_row_and_nothing_else_is_written(int rows, int gap)
    {
        const int Margin = 9;
        const double Untouched = 12345;
        int length = Measures * rows;
        int step = length + gap;
        double[] memory = Pinned(Margin + 4 * step + Margin);
        Array.Fill(memory, Untouched);
        nint[] outputs = [.. Enumerable.Range(0, 4).Select(output => Address(memory, Margin + output * step))];

        Predict(Prepare("BA08", "SA(1),PGA"), rows, AtDistances(rows), outputs, length);

        memory.Count(value => value != Untouched).Should().Be(4 * length);
        for (int row = 0; row < rows; row++)
        {
            // These are from Table 8 of Boore and Atkinson (2008), for an unspecified mechanism.
            int pga = Margin + rows + row;
            memory[pga].Should().BeApproximately(Ba08LnPga(rjb: row), 1e-12);
            memory[pga + step].Should().Be(0.566);
            memory[pga + 2 * step].Should().Be(0.265);
            memory[pga + 3 * step].Should().Be(0.502);
        }
    }

    [Fact]
    public void Any_output_may_be_the_only_one()
    {
        double[] tau = Pinned(2);

        Predict(Prepare("BA08"), 2, AtDistances(2), [0, 0, Address(tau), 0], 2);

        tau.Should().Equal(0.265, 0.265);
    }

    [Theory]
    [InlineData("MS-IST", 1, "MS-IST has no standard deviation*")]
    [InlineData("MS-IST", 3, "MS-IST has no standard deviation*")]
    [InlineData("KG04-V", 2, "KG04-V has only a total sigma, so tau and phi must be NULL.")]
    [InlineData("KG04-V", 3, "KG04-V has only a total sigma, so tau and phi must be NULL.")]
    public void A_standard_deviation_that_the_model_lacks_is_refused(string model, int output, string message)
    {
        var outputs = new nint[4];
        outputs[output] = Address(Pinned(1));
        NamedInput[] inputs = [.. AtDistances(1), Given("repi", 10), Given("rhypo", 15)];

        Fails(() => Predict(Prepare(model), 1, inputs, outputs, 1), message);
    }

    [Theory]
    [InlineData(3, 5, "The argument output_length is 5, but 2 measures for 3 rows give 6 results.")]
    [InlineData(3, 7, "The argument output_length is 7, but 2 measures for 3 rows give 6 results.")]
    [InlineData(-1, 2, "The argument rows is too large*")]
    [InlineData(3, -6, "The argument output_length is too large*")]
    [InlineData(0x1_0000_0001, 2, "* give 8589934594 results.")]
    public void A_wrong_size_is_refused(long rows, long length, string message) =>
        Fails(() => Predict(Prepare("BA08", "PGA,PGV"), rows, AtDistances(1), [0, 0, 0, 0], length), message);

    [Fact]
    public void Outputs_that_overlap_are_refused()
    {
        double[] memory = Pinned(5);
        nint[] outputs = [Address(memory, 2), 0, 0, Address(memory)];

        Fails(() => Predict(Prepare("BA08"), 3, AtDistances(3), outputs, 3), "The outputs ln_median and phi overlap.");
    }

    [Fact]
    public unsafe void An_output_over_an_input_is_refused()
    {
        NamedInput[] inputs = AtDistances(3);
        nint[] outputs = [0, (nint)inputs[^1].Values, 0, 0];

        Fails(() => Predict(Prepare("BA08"), 3, inputs, outputs, 3), "The output sigma overlaps the input rjb.");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(603)]
    public void A_repeated_call_allocates_nothing(int rows)
    {
        long predictor = Prepare("BA08");
        double[] unknownRakes = [.. Enumerable.Repeat(double.NaN, rows)];
        NamedInput[] inputs =
        [
            .. AtDistances(rows),
            Given("rake", unknownRakes),
            Given("aftershock", new double[rows]),
        ];
        double[] memory = Pinned(4 * rows);
        nint[] outputs = [.. Enumerable.Range(0, 4).Select(output => Address(memory, output * rows))];
        Predict(predictor, rows, inputs, outputs, rows);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Predict(predictor, rows, inputs, outputs, rows);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        allocated.Should().Be(0);
    }

    /// <summary>For M 7 and 760 m/s, by Tables 6 and 7 of Boore and Atkinson (2008).</summary>
    private static double Ba08LnPga(double rjb)
    {
        double r = double.Hypot(rjb, 1.35);
        return -0.53804 + (-0.66050 + 0.11970 * (7 - 4.5)) * Math.Log(r) - 0.01151 * (r - 1);
    }

    /// <summary>Scenarios whose distance in km is the number of their row.</summary>
    private NamedInput[] AtDistances(int rows)
    {
        double[] distances = [.. Enumerable.Range(0, rows).Select(row => (double)row)];
        return [Given("mag", 7), Given("vs30", 760), Given("rjb", distances)];
    }
}
