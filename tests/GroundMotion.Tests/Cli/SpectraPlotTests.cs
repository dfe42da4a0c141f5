using GroundMotion.Cli;
using GroundMotion.Records;
using OxyPlot;
using OxyPlot.Series;
using static GroundMotion.Tests.InventedMotions;

namespace GroundMotion.Tests;

/// <summary>The points of the plot of <c>spectra</c>.</summary>
public class SpectraPlotTests : Scratch
{
    private static readonly Figure Plot = Draw([North, East, Up], "AC10", "BA08", "KG04-VH");

    [Fact]
    public void The_command_saves_the_plot()
    {
        string command = $"spectra --model BSSA14,AC10 {FirstScenarioFlags} --plot";
        Tool(command, PathOf("a.svg"), InventedFile).Succeeds();
        File.ReadAllText(PathOf("a.svg")).Should().Contain("Recorded RotD50").And.Contain("Epsilon by period");
    }

    [Fact]
    public void Acceleration_is_drawn_in_g_against_time()
    {
        Csv[] samples = Csv.Read(InventedFile);
        List<DataPoint> points = Line("east: acceleration", name: null);
        points.Should().HaveSameCount(samples);
        foreach ((DataPoint point, Csv sample) in points.Zip(samples))
        {
            point.X.ShouldMatch(sample, "time (s)");
            point.Y.ShouldMatch(sample, "east (g)");
        }
    }

    [Fact]
    public void Velocity_is_drawn_in_centimetres_a_second()
    {
        // The mean of the north component is positive, so its velocity drifts upwards to its peak.
        Line("north: velocity", name: null).Max(point => point.Y).ShouldMatch(ExpectedAt(Pgv), "h1");
    }

    [Fact]
    public void The_subtitles_give_the_peaks()
    {
        Panel("north: acceleration").Subtitle.Should().Be("invented.csv; PGA 0.179 g");
        Panel("north: velocity").Subtitle.Should().Be("PGV 26.6 cm/s");
    }

    [Theory]
    [InlineData("Response spectra, 5% damped", "north", "h1")]
    [InlineData("Response spectra, 5% damped", "east", "h2")]
    [InlineData("Response spectra, 5% damped", "up", "vertical")]
    [InlineData("Response spectra, 5% damped", "RotD50", "rotd50")]
    [InlineData("AC10 ± sigma", "Recorded GeometricMean", "geometric_mean")]
    [InlineData("BA08 ± sigma", "Recorded GMRotI50", "gmroti50")]
    [InlineData("KG04-VH ± sigma", "Recorded", "v_over_h")]
    public void Recorded_spectra_are_drawn_against_the_period(string panel, string name, string column)
    {
        List<DataPoint> points = Line(panel, name);
        points[0].X.Should().BeApproximately(0.01, 1e-12);
        points[^1].X.Should().BeApproximately(10, 1e-12);
        ValueAt(points, 0.1).ShouldMatch(ExpectedAt(Sa(0.1)), column);
        ValueAt(points, 1).ShouldMatch(ExpectedAt(Sa(1)), column);
    }

    [Theory]
    [InlineData("north", "h1_cm_s")]
    [InlineData("east", "h2_cm_s")]
    [InlineData("up", "vertical_cm_s")]
    public void Fourier_amplitudes_are_drawn_against_the_frequency(string name, string column)
    {
        List<DataPoint> points = Line("Fourier spectra", name);
        foreach (Csv expected in Expected("fourier"))
            ValueAt(points, expected["frequency_hz"]).ShouldMatch(expected, column);
    }

    [Fact]
    public void A_models_median_and_band_are_drawn_for_the_recordings_scenario()
    {
        Csv predicted = ExpectedPrediction("AC10", Sa(1));
        double lnMedian = predicted["ln_median"];
        AreaSeries band = Panel("AC10 ± sigma").Series.OfType<AreaSeries>().Single();

        Math.Log(ValueAt(Line("AC10 ± sigma", "AC10"), 1)).Should().BeApproximately(lnMedian, 1e-5);
        Math.Log(ValueAt(band.Points, 1)).Should().BeApproximately(lnMedian - predicted["sigma"], 1e-5);
        Math.Log(ValueAt(band.Points2, 1)).Should().BeApproximately(lnMedian + predicted["sigma"], 1e-5);
    }

    [Fact]
    public void Epsilon_is_drawn_against_the_period()
    {
        Csv predicted = ExpectedPrediction("AC10", Sa(1));
        double epsilon = (Math.Log(ExpectedAt(Sa(1))["geometric_mean"]) - predicted["ln_median"]) / predicted["sigma"];
        ValueAt(Line("Epsilon by period", "AC10"), 1).Should().BeApproximately(epsilon, 1e-4);
    }

    [Fact]
    public void The_response_spectra_say_their_damping_and_usable_period()
    {
        var recording = new Recording([North.Described(new() { HighPassHz = 0.25 })]);
        var oscillator = new OscillatorOptions { Damping = 0.02 };

        PlotModel panel = RecordFigure.Draw(recording.Measure([Pga]), oscillator, []).Charts[2].Model;

        panel.Title.Should().Be("Response spectra, 2% damped");
        panel.Subtitle.Should().Be("Usable up to 3.2 s");
        Csv expected = ExpectedSpectra("--damping 0.02").Single(row => row.Measure == Sa(1));
        ValueAt(panel.Series.OfType<LineSeries>().Single().Points, 1).ShouldMatch(expected, "h1");
    }

    private static Figure Draw(Accelerogram[] components, params string[] models)
    {
        var recording = new Recording(components, new() { Scenario = FirstScenario });
        RecordingComparison[] comparisons = [.. models.Select(id => new RecordingComparison(recording, Gmpes.Get(id)))];
        return RecordFigure.Draw(recording.Measure(AllMeasures), new OscillatorOptions(), comparisons);
    }

    private static PlotModel Panel(string title) => Plot.Charts.Single(chart => chart.Model.Title == title).Model;

    private static List<DataPoint> Line(string panel, string? name) =>
        Panel(panel).Series.OfType<LineSeries>().Single(line => line.Title == name).Points;

    private static double ValueAt(List<DataPoint> points, double x) =>
        points.Single(point => Math.Abs(point.X - x) < 1e-9).Y;
}
