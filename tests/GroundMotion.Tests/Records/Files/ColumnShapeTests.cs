using GroundMotion.Records;

namespace GroundMotion.Tests;

/// <summary>What the values of a plain column show of its content.</summary>
public class ColumnShapeTests : Scratch
{
    private const int RowCount = 60;

    private static readonly RecordFileOptions InG = new() { AccelerationUnit = Unit.G, TimeStep = 0.01 };

    [Theory]
    [InlineData("", "time,motion,time,motion", 3)]
    [InlineData("", "motion,time", 2)]
    [InlineData("time (s),acc (g),Arias intensity", "time,motion,time", 3)]
    public void A_column_that_only_rises_is_no_component(string header, string shapes, int column) =>
        Tool("spectra --unit g --dt 0.01", Table(header, shapes)).Fails(1, $"column {column} only rises");

    [Fact]
    public void A_ramp_with_a_direction_and_a_unit_is_a_component() =>
        RecordFile.Read(Table("time (s),north (g),east (g)", "time,time,motion"))[0].Pga.Should().Be(0.59);

    [Fact]
    public void A_column_T_beside_L_is_the_transverse_component()
    {
        IReadOnlyList<Accelerogram> components = RecordFile.Read(Table("L,T,V", "motion,motion,motion"), InG);
        components.Select(record => record.Metadata.IsVertical).Should().Equal(false, false, true);
    }

    [Fact]
    public void A_climbing_column_T_beside_L_is_time() =>
        RecordFile.Read(Table("T,L", "time,motion"), InG).Single().Metadata.Channel.Should().Be("L");

    [Fact]
    public void Values_that_are_all_above_zero_get_a_notice()
    {
        Accelerogram record = RecordFile.Read(Table("T (s),A (g)", "time,spectrum"), InG).Single();
        record.Metadata.Notices.Single().Should().Contain("may be a spectrum");
    }

    private static double Value(string shape, int row) =>
        shape switch
        {
            "time" => row / 100.0,
            "spectrum" => 1.0 / (row + 1),
            _ => Math.Sin(row) / 10,
        };

    private static string Row(string shapes, int row) =>
        string.Join(',', shapes.Split(',').Select(shape => FormattableString.Invariant($"{Value(shape, row):F4}")));

    private string Table(string header, string shapes)
    {
        IEnumerable<string> rows = Enumerable.Range(0, RowCount).Select(row => Row(shapes, row));
        return Write("r.csv", string.Join('\n', rows.Prepend(header)));
    }
}
