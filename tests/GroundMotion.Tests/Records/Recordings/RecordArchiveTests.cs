using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using GroundMotion.Records;
using static GroundMotion.Tests.RecordTexts;

namespace GroundMotion.Tests;

public class RecordArchiveTests : Scratch
{
    // The position of the unpacked size in an entry of a zip file's directory.
    private const int SizeOffset = 24;

    private static readonly Member East = Text("e.asc", DynaOf("0131", "HNE"));
    private static readonly Member North = Text("deep\\folder/n.asc", DynaOf("0131", "HNN"));

    [Fact]
    public void Members_of_any_folder_form_a_recording_and_those_of_macOS_are_not_mentioned()
    {
        string zip = Save("a.zip", Zip(East, North, Text("__MACOSX/._e.asc", "\0"), Text(".DS_Store", "\0")));

        RecordingSet set = RecordingSet.Find([zip]);

        set.Read().Single().Pair.H1.Metadata.Name.Should().Be("n.asc");
        set.Notices.Concat(set.Failures).Should().BeEmpty();
        set.Files.Should().Equal(zip);
    }

    [Fact]
    public void Archives_are_read_within_a_folder_and_within_each_other()
    {
        Save("a.zip", Zip(new Member("inner.zip", Zip(East))));
        Save("download", Zip(North));
        RecordingSet.Find([Folder]).Read().Single().Pair.H2.Pga.Should().BeApproximately(0.2, 1e-12);
    }

    [Fact]
    public void A_workbook_within_an_archive_is_a_record()
    {
        byte[] workbook = File.ReadAllBytes(Workbook.Write(PathOf("r.xlsx"), Plain));
        RecordingSet.Find([Save("a.zip", Zip(new Member("r", workbook)))]).Read().Single().H1.Pga.Should().Be(0.2);
    }

    [Fact]
    public void A_changed_byte_is_found_by_the_checksum()
    {
        byte[] zip = Zip(East, North);
        zip[zip.AsSpan().IndexOf("-196"u8) + 1] = (byte)'7';

        RecordingSet set = RecordingSet.Find([Save("a.zip", zip)]);

        set.Failures.Single().Should().Match("*a.zip/e.asc: *checksum*");
        set.Count.Should().Be(1);
    }

    [Theory]
    [InlineData(10u, "*a.zip/e.asc: *the archive declares*")]
    [InlineData(300_000_000u, "*a.zip/e.asc: the file has 300 MB, and the limit is 200 MB.")]
    [InlineData(4_100_000_000u, "*a.zip: the archive unpacks to more than 4 GB*")]
    public void A_false_size_is_refused(uint size, string message)
    {
        byte[] zip = Zip(East);
        int directory = zip.AsSpan().IndexOf("PK\u0001\u0002"u8);
        BinaryPrimitives.WriteUInt32LittleEndian(zip.AsSpan(directory + SizeOffset), size);
        RecordingSet.Find([Save("a.zip", zip)]).Failures.Single().Should().Match(message);
    }

    [Fact]
    public void Too_many_entries_are_refused()
    {
        byte[] zip = Zip([.. Enumerable.Repeat(new Member("a", []), 50_001)]);
        Tool("spectra", Save("a.zip", zip)).Fails(1, "more than 50000 entries");
    }

    [Fact]
    public void Archives_that_lie_too_deep_are_refused()
    {
        byte[] zip = Zip(East);
        for (int level = 0; level < 3; level++)
            zip = Zip(new Member("a.zip", zip));

        Tool("spectra", Save("a.zip", zip)).Fails(1, "more than 3 deep");
    }

    [Fact]
    public void An_incomplete_download_is_named_as_one() =>
        Tool("spectra", Save("a.zip", Zip(East)[..100])).Fails(1, "a.zip: the zip archive is damaged or incomplete");

    [Fact]
    public void An_archive_is_never_replaced()
    {
        string zip = Save("a.zip", Zip(East));
        Tool("spectra", zip, "--flatfile", zip).Fails(2, "named twice");
    }

    [Fact]
    public void Reading_an_archive_as_one_file_says_what_to_do()
    {
        Action read = () => RecordFile.Read(Save("a.zip", Zip(East)));
        read.Should().Throw<InvalidDataException>().WithMessage("*zip archive*Unpack it*RecordingSet.Find*");
    }

    private static Member Text(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    private static byte[] Zip(params Member[] members)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (Member member in members)
            {
                using Stream entry = zip.CreateEntry(member.Name, CompressionLevel.NoCompression).Open();
                entry.Write(member.Content);
            }
        }

        return bytes.ToArray();
    }

    private string Save(string name, byte[] content)
    {
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    }

    private sealed record Member(string Name, byte[] Content);
}
