using GroundMotion.Records;

namespace GroundMotion.Tests;

public class LongRecordTests : Scratch
{
    private const int Count = 30_000;
    private const string Header = "PEER\nA, B, 90\nACCELERATION IN UNITS OF G\nNPTS= 30000, DT= .01 SEC\n";

    private static readonly double[] Samples = [.. Enumerable.Range(0, Count).Select(i => (i % 997 - 500) / 1000.0)];

    [Theory]
    [InlineData(" ")]
    [InlineData("\r\n")]
    public void Samples_are_the_same_on_one_line_as_on_many(string separator) =>
        RecordFile.Read(Write("r.AT2", Header + Joined(separator)))[0].Values.Should().Equal(Samples);

    [Fact]
    public void An_error_far_into_a_file_has_its_line() =>
        Tool("spectra", Write("r.AT2", Header + Joined("\r\n") + "x\r\n"))
            .Fails(1, "line 30005: \"x\" is not a number");

    [Fact]
    public void A_row_of_plain_columns_has_a_limit() =>
        Tool("spectra", Write("r.txt", Joined(" "))).Fails(1, "line 1: the line has more than 20000 characters");

    [Fact]
    public void Samples_without_blanks_between_them_have_a_limit() =>
        Tool("spectra", Write("r.AT2", Header + Joined(";"))).Fails(1, "line 5: more than 20000 characters");

    [Fact]
    public void A_file_past_the_limit_of_size_is_refused()
    {
        using (FileStream file = File.Create(PathOf("r.AT2")))
            file.SetLength(201_000_000);

        Tool("spectra", PathOf("r.AT2")).Fails(1, "the file has 201 MB, and the limit is 200 MB");
    }

    [Fact]
    public void The_rotated_peak_of_a_long_pair_is_kept_from_its_start()
    {
        // The motion runs round a circle of 0.45 g, but its first point is 0.5 g from the centre.
        double[] x = [0.3, .. Enumerable.Range(0, 900_000).Select(i => 0.45 * Math.Cos(i))];
        double[] y = [0.4, .. Enumerable.Range(0, 900_000).Select(i => 0.45 * Math.Sin(i))];
        var pair = new HorizontalPair(new(x, 0.01, Unit.G), new(y, 0.01, Unit.G));

        RotatedMeasure pga = pair.Measure([Pga], gmRotI50Periods: [1])[0];

        pga.RotD100.Should().BeApproximately(0.5, 1e-5);
        pga.RotD50.Should().BeApproximately(0.45, 1e-5);
    }

    private static string Joined(string separator) =>
        string.Concat(Samples.Select(sample => sample.ToString("F3", CultureInfo.InvariantCulture) + separator));
}
