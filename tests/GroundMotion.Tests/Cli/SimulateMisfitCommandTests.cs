using GroundMotion.Records;

namespace GroundMotion.Tests;

/// <summary>
/// The expected misfits of the two decaying sines come from a Python program, with SciPy's lsim for the oscillators and
/// NumPy's FFT under the window of Konno &amp; Ohmachi.
/// </summary>
public class SimulateMisfitCommandTests : Scratch
{
    private readonly string _simulated;
    private readonly string _observed;

    public SimulateMisfitCommandTests()
    {
        _simulated = Save("simulated.csv", DecayingSine("north", 1, 5, 3), DecayingSine("east", 0.3, 3, 2));
        _observed = Save("observed.csv", DecayingSine("east", 0.2, 1, 1));
    }

    [Theory]
    [InlineData("pga", 0.617494)]
    [InlineData("pgv", -0.458804)]
    [InlineData("response_spectrum", 0.392424)]
    [InlineData("fourier_low", 0.493128)]
    [InlineData("fourier_high", 0.759546)]
    public void Each_column_compares_the_components_of_one_direction(string column, double expected)
    {
        Csv row = Tool("simulate misfit --format csv", _simulated, _observed).Rows.Single();

        row[column].Should().BeApproximately(expected, 1e-6);
    }

    [Fact]
    public void A_row_names_both_components()
    {
        Csv row = Tool("simulate misfit --format csv", _simulated, _observed).Rows.Single();

        row.Text("simulated").Should().Match("*simulated*east");
        row.Text("observed").Should().Contain("observed");
    }

    [Fact]
    public void Split_divides_the_Fourier_misfit()
    {
        Csv row = Tool("simulate misfit --format csv --split 2.5", _simulated, _observed).Rows.Single();

        row["fourier_low"].Should().BeApproximately(0.443224, 1e-6);
        row["fourier_high"].Should().BeApproximately(0.828466, 1e-6);
    }

    [Fact]
    public void A_dead_channel_is_named_and_the_other_is_compared()
    {
        string dead = Write("dead.csv", "time (s),north (g)\n0,0.1\n0.01,0.1\n0.02,0.1\n0.03,0.1\n");

        ToolResult result = Tool("simulate misfit --format csv", _simulated, dead, _observed);

        result.Error.Should().Contain("dead.csv is a dead channel");
        result.Rows.Should().ContainSingle().Which.Text("observed").Should().Contain("observed");
    }

    [Fact]
    public void A_record_fits_itself_in_both_components()
    {
        Csv[] rows = Tool("simulate misfit --format csv", _simulated, _simulated).Rows;

        rows.Select(row => row["response_spectrum"]).Should().Equal(0, 0);
    }

    [Theory]
    [InlineData("--output")]
    [InlineData("-o")]
    public void Output_writes_the_table_to_a_file(string flag)
    {
        Tool($"simulate misfit {flag}", PathOf("misfit.csv"), _simulated, _observed).Succeeds();

        Csv.Read(PathOf("misfit.csv")).Single()["pga"].Should().BeApproximately(0.617494, 1e-6);
    }

    [Fact]
    public void A_component_without_a_partner_gets_a_notice_and_no_row()
    {
        string vertical = Save("vertical.csv", DecayingSine("up", 0.1, 2, 1));

        ToolResult result = Tool("simulate misfit --format csv", _simulated, vertical, _observed);

        result.Rows.Should().HaveCount(1);
        result.Error.Should().Match("*no simulated component has the direction of *vertical*");
    }

    [Fact]
    public void Records_without_a_common_direction_are_refused()
    {
        string vertical = Save("vertical.csv", DecayingSine("up", 0.1, 2, 1));

        Tool("simulate misfit", _simulated, vertical).Fails(1, "No two components have the same direction");
    }

    private static Accelerogram DecayingSine(string channel, double amplitude, double hertz, double decayPerSecond)
    {
        const double TimeStep = 0.005;
        var samples = new double[1000];
        for (int i = 0; i < samples.Length; i++)
        {
            double time = i * TimeStep;
            samples[i] = amplitude * Math.Exp(-decayPerSecond * time) * Math.Sin(2 * Math.PI * hertz * time);
        }

        var metadata = new RecordMetadata
        {
            Channel = channel,
            IsVertical = channel == "up",
            Azimuth = channel switch
            {
                "north" => 0,
                "east" => 90,
                _ => null,
            },
        };
        return new(samples, TimeStep, Unit.G, metadata);
    }

    private string Save(string name, params Accelerogram[] components)
    {
        RecordFile.WriteCsv(PathOf(name), components);
        return PathOf(name);
    }
}
