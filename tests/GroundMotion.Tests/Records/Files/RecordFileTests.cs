using System.Text;
using CsCheck;
using GroundMotion.Records;

namespace GroundMotion.Tests;

public class RecordFileTests : Scratch
{
    internal const string Dyna =
        "EVENT_NAME: \nEVENT_ID: 7\nEVENT_DEPTH_KM: 8\nMAGNITUDE_W: 6.1\nNETWORK: TK\nSTATION_CODE: 0131\nVS30_M/S: 400\nEPICENTRAL_DISTANCE_KM: 6\n"
        + "DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS: 03/02/2010 23:09:19.300\nSAMPLING_INTERVAL_S: 0.01\nNDATA: 4\nSTREAM: HNE\nUNITS: cm/s^2\nLOW_CUT_FREQUENCY_HZ: 0.2\nDATA_TYPE: Acceleration\nUSER5: \n"
        + "98.066500\n-196.133000\n49.033250\n-0.000000\n";

    private const string Peer =
        "PEER NGA STRONG MOTION DATABASE RECORD\nInvented, 1/2/2003, Somewhere, 90\nACCELERATION TIME SERIES IN UNITS OF G\n"
        + "NPTS=      4, DT=   .0100 SEC,   0 POLE @   .00000 HZ,  -5 POLE @  .20000\n   .1000000E+00-.2000000E+00   .5000000E-01\n   .0000000E+00\n";

    private const string National =
        "STRONG GROUND MOTION RECORDS OF TURKIYE\r\nPLACE                   : MUĞLA &#40;MERKEZ&#41;\r\nEARTHQUAKE DATE         : 2017/07/03 22:31:09 (GMT)\r\n"
        + "EPICENTER COORDINATES   : 36.00000N-27.00000E\r\nEARTHQUAKE MAGNITUDE    : 3.0 ML\r\nSTATION ID              : 0921\r\nSTATION COORDINATES     : 37.00000N-27.00000E\r\n"
        + "RECORD TIME             : 03/07/2017 22:30:58.50 (GMT)\r\nNUMBER OF DATA          : 4\r\nSAMPLING INTERVAL (sec) : 0.01\r\nCopyright\r\n       N-S          E-W          U-D\r\n"
        + "  98.066500  1.000000  2.000000\r\n-196.133000  1.000000  2.000000\r\n  49.033250  1.000000  2.000000\r\n   0.000000  1.000000  2.000000\r\n";

    private const string Plain = "time (s),acc (g)\n0,0.1\n0.01,-0.2\n0.02,0.05\n0.03,0\n";

    public static TheoryData<string> Formats => [Peer, Dyna, National, Plain];

    public static TheoryData<string> Variants =>
        [
            Peer,
            Dyna,
            National,
            Plain,
            Peer.Replace("NPTS=      4, DT=   .0100 SEC,", "4    0.0100    NPTS, DT").Replace("SERIES", "HISTORY"),
            "\n" + Peer.Replace("OF G", "OF G. FILTER POINTS: HP=0.2 Hz LP=unknown").Replace("\n", "\r\n\r\n"),
            "A title, 2023\n\n" + Plain.Replace(',', ';').Replace('.', ','),
            Plain.Replace(',', '\t').Replace('.', ','),
            "# Time (s)   Acc [g]\n" + Plain[17..].Replace(",", "   "),
            "\"t\",\"a (g)\"\n\"0\",\"0,1\"\n\"0,01\",\"-0,2\"\n\"0,02\",\"0,05\"\n\"0,03\",\"0\"",
            ",acc (g),time (msec)\n0,0.1,0\n1,-0.2,10\n2,0.05,20\n3,0,30\n",
            "Zaman;İvme;Hız;Deplasman\nsn;g;cm/sn;cm\n0;0,1;5;1\n0,01;-0,2;5;1\n0,02;0,05;5;1\n0,03;0;5;1\n",
            "time_s,acc_m_s2,vel_cm_s\n5,0.980665,0\n5.01,-1.96133,0\n5.02,0.4903325,0\n5.03,0,0\n",
        ];

    [Theory]
    [MemberData(nameof(Variants))]
    public void Each_format_gives_the_samples_whatever_its_name_and_encoding(string text)
    {
        using var turkish = new TurkishCulture();
        foreach (
            Encoding encoding in new[]
            {
                Encoding.UTF8,
                Encoding.Unicode,
                CodePagesEncodingProvider.Instance.GetEncoding(1254),
            }
        )
        {
            IsTheRecord(RecordFile.Read(Write("r.dat", text, encoding))[0]);
        }
    }

    [Theory]
    [InlineData("0.1\n-0.2\n0.05\n0\n")]
    [InlineData("0,1\n-0,2\n0,05\n0\n")]
    [InlineData("No,a,v,d\n1,0.1,7,1\n2,-0.2,7,1\n3,0.05,7,1\n4,0,7,1\n")]
    [InlineData("0.1, 1\n-0.2, 1\n0.05, 1\n0, 1\n")]
    public void Bare_columns_take_their_step_and_unit_from_the_options(string text)
    {
        IsTheRecord(RecordFile.Read(Write("r.txt", text), new() { TimeStep = 0.01, AccelerationUnit = Unit.G })[0]);
        FluentActions
            .Invoking(() => RecordFile.Read(PathOf("r.txt"), new() { AccelerationUnit = Unit.G }))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*give the time step*");
        FluentActions
            .Invoking(() => RecordFile.Read(PathOf("r.txt"), new() { TimeStep = 0.01 }))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*unit of acceleration is not stated*");
    }

    [Fact]
    public void A_workbook_is_read_as_its_columns() =>
        IsTheRecord(RecordFile.Read(Workbook.Write(PathOf("r.xlsx"), Plain))[0]);

    [Fact]
    public void Metadata_is_kept_with_dates_read_by_the_format()
    {
        RecordMetadata dyna = RecordFile.Read(Write("a", Dyna))[0].Metadata,
            national = RecordFile.Read(Write("b", National))[2].Metadata,
            peer = RecordFile.Read(Write("c", Peer))[0].Metadata;
        (dyna.StationId, dyna.StartTime, dyna.StartTime.Value.Kind, dyna.Azimuth, dyna.Scenario.Rhypo)
            .Should()
            .Be(("TK.0131", new DateTime(2010, 2, 3, 23, 9, 19, 300), DateTimeKind.Utc, 90, 10));
        (national.Header["PLACE"], national.EventId, national.StartTime, national.IsVertical, national.MagnitudeType)
            .Should()
            .Be(("MUĞLA (MERKEZ)", "2017-07-03T22:31:09", new DateTime(2017, 7, 3, 22, 30, 58, 500), true, "ML"));
        national.Scenario.Repi.Should().BeApproximately(111.195, 1e-3);
        (peer.StationId, peer.Azimuth, peer.HighPassHz).Should().Be(("Somewhere", 90, 0.2));
    }

    [Fact]
    public void What_is_written_reads_back()
    {
        Accelerogram record = RecordFile.Read(Write("a", Dyna))[0];
        RecordFile.WriteAt2(PathOf("w.AT2"), record);
        RecordFile.WriteCsv(PathOf("w.csv"), [record], Unit.MetersPerSecondSquared);
        RecordFile.WriteOpenSees(PathOf("w.txt"), record);
        Accelerogram[] back =
        [
            RecordFile.Read(PathOf("w.AT2"))[0],
            RecordFile.Read(PathOf("w.csv"))[0],
            RecordFile.Read(PathOf("w.txt"), new() { TimeStep = 0.01, AccelerationUnit = Unit.G })[0],
        ];
        Array.ForEach(back, IsTheRecord);
        (back[0].Metadata.HighPassHz, back[0].Metadata.Azimuth, back[1].Metadata.Azimuth).Should().Be((0.2, 90, 90));
    }

    [Theory]
    [InlineData(Peer, "ACCELERATION", "VELOCITY", "the file holds velocity, not acceleration*")]
    [InlineData(Dyna, "Acceleration", "DISPLACEMENT", "the file holds displacement*")]
    [InlineData(Plain, "acc (g)", "v (cm/s)", "the file holds velocity*")]
    [InlineData(Peer, "   .0000000E+00\n", "", "the file is truncated: its header promises 4 samples, and it holds 3*")]
    [InlineData(Peer, ".0000000E+00\n", ".1234", "line 6: the file is truncated in the middle*")]
    [InlineData(Dyna, "NDATA: 4", "NDATA: 2", "the header promises 2 samples, but the file holds 4*")]
    [InlineData(Dyna, "49.033250", "49.O", "line 19: \"49.O\" is not a number*")]
    [InlineData(Plain, "0.03", "0.04", "line 5: the time steps are uneven*")]
    [InlineData(Plain, "0,0.1", "0,O.1", "line 2: column 2: \"O.1\" is not a number*")]
    [InlineData(Plain, "0,0.1", ",-0.1", "line 2: column 1: * is not a number*")]
    [InlineData(Plain, "0,0.1", "０,0.1", "line 2: column 1: * is not a number*")]
    [InlineData(Plain, "time (s),acc (g)", "Time,Velocity\ns,cm/sec", "the file holds velocity*")]
    [InlineData(Plain, "(g)", "(%g)", "\"%g\" is not a unit*")]
    [InlineData(Plain, "(s)", "(min)", "\"min\" is not a unit of time*")]
    [InlineData(
        "t,a (g)\n0,1\n5,0\n10,1\n",
        "t,",
        "time,",
        "the time column has a step of 5, which is long for seconds*"
    )]
    [InlineData(
        "11\n0.01\n1\n0\n1\n0\n1\n0\n1\n0\n1\n0\n1\n",
        "0.01",
        "0.02",
        "line 1: 11 looks like the number of samples*"
    )]
    [InlineData(Plain, "-0.2", "-200", "a peak of 200 g*")]
    public void Bad_input_is_reported_with_its_cause(string text, string old, string changed, string message) =>
        FluentActions
            .Invoking(() => RecordFile.Read(Write("r.dat", text.Replace(old, changed))))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*r.dat: " + message);

    [Theory]
    [InlineData(Peer, "      4,", "1000000000,")]
    [InlineData(Dyna, "NDATA: 4", "NDATA: 1000000000")]
    [InlineData(National, "DATA          : 4", "DATA          : 1000000000")]
    public void A_header_that_claims_a_billion_samples_gets_no_memory_for_them(string text, string old, string changed)
    {
        string path = Write("r.dat", text.Replace(old, changed));
        long before = GC.GetAllocatedBytesForCurrentThread();
        FluentActions
            .Invoking(() => RecordFile.Read(path))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*truncated*1000000000*");
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(5_000_000);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_cut_or_corrupted_file_gives_a_record_or_a_clear_error(string text)
    {
        byte[] whole = Encoding.UTF8.GetBytes(text);
        Gen<byte> letter = Gen.OneOf(Gen.Byte, Gen.OneOfConst("\n\n ,:;-.9E\"".Select(one => (byte)one).ToArray()));
        IEnumerable<byte[]> corrupted = Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Int[0, 12], letter.Array[0, 3])
            .Draw(700)
            .Select(
                byte[] (change) =>
                    [.. whole[..change.Item1], .. change.Item3, .. whole.Skip(change.Item1 + change.Item2)]
            );
        foreach (byte[] bytes in Enumerable.Range(0, whole.Length).Select(length => whole[..length]).Concat(corrupted))
        {
            File.WriteAllBytes(PathOf("r.dat"), bytes);
            Exception error = Record.Exception(() => RecordFile.Read(PathOf("r.dat")));
            if (error is not null)
            {
                error
                    .Should()
                    .BeOfType<InvalidDataException>(Encoding.UTF8.GetString(bytes))
                    .Which.Message.Should()
                    .Contain("r.dat: ");
            }
        }
    }

    private static void IsTheRecord(Accelerogram record) =>
        record
            .Values.Append(record.TimeStep)
            .Should()
            .Equal([0.1, -0.2, 0.05, 0, 0.01], (a, b) => Math.Abs(a - b) < 1e-12);
}
