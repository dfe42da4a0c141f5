using System.Text;
using GroundMotion.Records;
using static GroundMotion.Tests.RecordTexts;

namespace GroundMotion.Tests;

/// <summary>The samples of each format, as read and as written.</summary>
public class RecordFileTests : Scratch
{
    private static readonly RecordFileOptions StepAndUnit = new() { TimeStep = 0.01, AccelerationUnit = Unit.G };

    public static TheoryData<string> Variants =>
        [
            Peer,
            Dyna,
            Dyna.Replace(":\n", ": \n"),
            National,
            Plain,
            Peer.Replace("NPTS=      4, DT=   .0100 SEC,", "4    0.0100    NPTS, DT").Replace("SERIES", "HISTORY"),
            "\n" + Peer.Replace("OF G", "OF G. FILTER POINTS: HP=0.2 Hz LP=unknown").Replace("\n", "\r\n\r\n"),
            "A title, 2023\n\n" + Plain.Replace(',', ';').Replace('.', ','),
            Plain.Replace(',', '\t').Replace('.', ','),
            "# Time (s)   Acc [g]\n" + PlainRows.Replace(",", "   "),
            "\"t\",\"a (g)\"\n\"0\",\"0,1\"\n\"0,01\",\"-0,2\"\n\"0,02\",\"0,05\"\n\"0,03\",\"0\"",
            ",acc (g),time (msec)\n0,0.1,0\n1,-0.2,10\n2,0.05,20\n3,0,30\n",
            "Zaman;İvme;Hız;Deplasman\nsn;g;cm/sn;cm\n0;0,1;5;1\n0,01;-0,2;5;1\n0,02;0,05;5;1\n0,03;0;5;1\n",
            "time_s,acc_m_s2,vel_cm_s\n5,0.980665,0\n5.01,-1.96133,0\n5.02,0.4903325,0\n5.03,0,0\n",
        ];

    public static TheoryData<string> BareColumns =>
        [
            "0.1\n-0.2\n0.05\n0\n",
            "0,1\n-0,2\n0,05\n0\n",
            "No,a,v,d\n1,0.1,7,1\n2,-0.2,7,1\n3,0.05,7,1\n4,0,7,1\n",
            "0.1, 1\n-0.2, 1\n0.05, 1\n0, 1\n",
        ];

    [Theory]
    [MemberData(nameof(Variants))]
    public void Each_format_gives_the_samples_whatever_its_name_and_encoding(string text)
    {
        using var turkish = new TurkishCulture();
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, CodePagesEncodingProvider.Instance.GetEncoding(1254)];
        foreach (Encoding encoding in encodings)
            ShouldBeTheRecord(RecordFile.Read(Write("r.dat", text, encoding))[0]);
    }

    [Theory]
    [MemberData(nameof(BareColumns))]
    public void Bare_columns_take_their_step_and_unit_from_the_options(string text) =>
        ShouldBeTheRecord(RecordFile.Read(Write("r.txt", text), StepAndUnit)[0]);

    [Theory]
    [MemberData(nameof(BareColumns))]
    public void Bare_columns_need_a_time_step(string text)
    {
        Action read = () => RecordFile.Read(Write("r.txt", text), StepAndUnit with { TimeStep = null });
        read.Should().Throw<InvalidDataException>().WithMessage("*give the time step*");
    }

    [Theory]
    [MemberData(nameof(BareColumns))]
    public void Bare_columns_need_a_unit(string text)
    {
        Action read = () => RecordFile.Read(Write("r.txt", text), StepAndUnit with { AccelerationUnit = null });
        read.Should().Throw<InvalidDataException>().WithMessage("*unit of acceleration is not stated*");
    }

    [Fact]
    public void A_first_column_that_climbs_is_time() =>
        ShouldBeTheRecord(RecordFile.Read(Write("r.txt", PlainRows), StepAndUnit with { TimeStep = null }).Single());

    [Theory]
    [InlineData(0.02, Unit.G, "*a step of 0.01 s, not the 0.02 s that was given.")]
    [InlineData(0.01, Unit.MetersPerSecondSquared, "*the header gives g, not the m/s2 that was given.")]
    public void Options_may_not_contradict_plain_columns(double step, Unit unit, string message)
    {
        Action read = () => RecordFile.Read(Write("r.csv", Plain), new() { TimeStep = step, AccelerationUnit = unit });
        read.Should().Throw<InvalidDataException>().WithMessage(message);
    }

    [Fact]
    public void A_workbook_is_read_as_its_columns() =>
        ShouldBeTheRecord(RecordFile.Read(Workbook.Write(PathOf("r.xlsx"), Plain))[0]);

    [Fact]
    public void Each_column_of_the_national_format_is_a_component_in_gal()
    {
        IEnumerable<double> peaks = RecordFile.Read(Write("r.txt", National)).Select(record => record.Pga * 980.665);
        peaks.Should().Equal([196.133, 1, 2], IsClose);
    }

    [Fact]
    public void An_AT2_file_reads_back_with_its_corner_and_azimuth()
    {
        RecordFile.WriteAt2(PathOf("w.AT2"), TheRecord());
        Accelerogram back = RecordFile.Read(PathOf("w.AT2"))[0];
        ShouldBeTheRecord(back);
        back.Metadata.HighPassHz.Should().Be(0.2);
        back.Metadata.Azimuth.Should().Be(90);
    }

    [Fact]
    public void A_CSV_file_in_another_unit_reads_back_with_its_azimuth()
    {
        RecordFile.WriteCsv(PathOf("w.csv"), [TheRecord()], Unit.MetersPerSecondSquared);
        Accelerogram back = RecordFile.Read(PathOf("w.csv"))[0];
        ShouldBeTheRecord(back);
        back.Metadata.Azimuth.Should().Be(90);
    }

    [Theory]
    [InlineData(Unit.G)]
    [InlineData(Unit.CentimetersPerSecondSquared)]
    public void A_column_for_OpenSees_reads_back_in_its_unit(Unit unit)
    {
        RecordFile.WriteOpenSees(PathOf("w.txt"), TheRecord(), unit);
        ShouldBeTheRecord(RecordFile.Read(PathOf("w.txt"), StepAndUnit with { AccelerationUnit = unit })[0]);
    }

    private static void ShouldBeTheRecord(Accelerogram record)
    {
        record.Values.Should().Equal([0.1, -0.2, 0.05, 0], IsClose);
        record.TimeStep.Should().BeApproximately(0.01, 1e-12);
    }

    private static bool IsClose(double actual, double expected) => Math.Abs(actual - expected) < 1e-12;

    private Accelerogram TheRecord() => RecordFile.Read(Write("a", Dyna))[0];
}
