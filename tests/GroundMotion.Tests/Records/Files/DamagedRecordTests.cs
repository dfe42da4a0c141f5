using System.Text;
using CsCheck;
using GroundMotion.Records;
using static GroundMotion.Tests.RecordTexts;

namespace GroundMotion.Tests;

public class DamagedRecordTests : Scratch
{
    private const string LongSteps = "t,a (g)\n0,1\n5,0\n10,1\n";
    private const string CountedColumn = "11\n0.01\n1\n0\n1\n0\n1\n0\n1\n0\n1\n0\n1\n";
    private const string SevenRows = Plain + "0.04,0\n0.05,0\n0.06,0\n";

    public static TheoryData<string> Formats => [Peer, Dyna, National, Plain];

    [Theory]
    [InlineData(Peer, "ACCELERATION", "VELOCITY", "the file holds velocity, not acceleration*")]
    [InlineData(Dyna, "Acceleration", "DISPLACEMENT", "the file holds displacement*")]
    [InlineData(Dyna, "cm/s^2", "cm/s", "the file holds values in cm/s*")]
    [InlineData(Plain, "acc (g)", "v (cm/s)", "the file holds velocity*")]
    [InlineData(Peer, "   .0000000E+00\n", "", "the file is truncated: its header promises 4 samples, and it holds 3*")]
    [InlineData(Peer, ".0000000E+00\n", ".1234", "line 6: the file is truncated in the middle*")]
    [InlineData(Dyna, "NDATA: 4", "NDATA: 2", "the header promises 2 samples, but the file holds 4*")]
    [InlineData(Dyna, "49.033250", "49.O", "line 19: \"49.O\" is not a number*")]
    [InlineData(National, "49.033250  1.000000", "49.033250", "line 16: there are 2 numbers, where each row has 3.")]
    [InlineData(National, "U-D", "N-S", "line 13: the columns must be named N-S, E-W and U-D.")]
    [InlineData(Plain, "0.03", "0.04", "line 5: the time steps are uneven*")]
    [InlineData(SevenRows, "4,0\n0.05,0\n0.06", "41,0\n0.052,0\n0.063", "line 5: the time steps are uneven*")]
    [InlineData(Plain, "0.03,0\n", "0.03", "line 5: there are 1 values*Is the file truncated?")]
    [InlineData(Plain, "0,0.1", "0,O.1", "line 2: column 2: \"O.1\" is not a number*")]
    [InlineData(Plain, "0,0.1", ",-0.1", "line 2: column 1: * is not a number*")]
    [InlineData(Plain, "0,0.1", "０,0.1", "line 2: column 1: * is not a number*")]
    [InlineData(Plain, "time (s),acc (g)", "Time,Velocity\ns,cm/sec", "the file holds velocity*")]
    [InlineData(Plain, "(g)", "(%g)", "\"%g\" is not a unit*")]
    [InlineData(Plain, "(s)", "(min)", "\"min\" is not a unit of time*")]
    [InlineData(LongSteps, "t,", "time,", "the time column has a step of 5, which is long for seconds*")]
    [InlineData(CountedColumn, "0.01", "0.02", "line 1: 11 looks like the number of samples*")]
    [InlineData(Plain, "-0.2", "-200", "a peak of 200 g*")]
    public void Bad_input_is_reported_with_its_cause(string text, string old, string changed, string message)
    {
        Action read = () => RecordFile.Read(Write("r.dat", text.Replace(old, changed)));
        read.Should().Throw<InvalidDataException>().WithMessage("*r.dat: " + message);
    }

    [Theory]
    [InlineData(Peer, "      4,", "1000000000,")]
    [InlineData(Dyna, "NDATA: 4", "NDATA: 1000000000")]
    [InlineData(National, "DATA          : 4", "DATA          : 1000000000")]
    public void A_header_that_claims_a_billion_samples_gets_no_memory_for_them(string text, string old, string changed)
    {
        string path = Write("r.dat", text.Replace(old, changed));
        Action read = () => RecordFile.Read(path);

        long before = GC.GetAllocatedBytesForCurrentThread();
        read.Should().Throw<InvalidDataException>().WithMessage("*truncated*1000000000*");
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        allocated.Should().BeLessThan(5_000_000);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_cut_file_gives_a_record_or_a_clear_error(string text)
    {
        byte[] whole = Encoding.UTF8.GetBytes(text);
        for (int length = 0; length < whole.Length; length++)
            ShouldGiveRecordOrClearError(whole[..length]);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_corrupted_file_gives_a_record_or_a_clear_error(string text)
    {
        byte[] whole = Encoding.UTF8.GetBytes(text);
        Gen<byte> likelyByte = Gen.OneOfConst("\n\n ,:;-.9E\""u8.ToArray());
        Gen<byte[]> insertion = Gen.OneOf(Gen.Byte, likelyByte).Array[0, 3];
        Gen<(int, int, byte[])> changes = Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Int[0, 12], insertion);
        foreach ((int start, int removed, byte[] inserted) in changes.Draw(700))
            ShouldGiveRecordOrClearError([.. whole[..start], .. inserted, .. whole.Skip(start + removed)]);
    }

    private void ShouldGiveRecordOrClearError(byte[] content)
    {
        string path = PathOf("r.dat");
        File.WriteAllBytes(path, content);
        if (Record.Exception(() => RecordFile.Read(path)) is { } error)
        {
            error.Should().BeOfType<InvalidDataException>("the file is {0}", Encoding.UTF8.GetString(content));
            error.Message.Should().Contain("r.dat: ");
        }
    }
}
