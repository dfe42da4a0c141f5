using GroundMotion.Tables;

namespace GroundMotion.Tests;

/// <summary>How a folder's record tells our earlier results from the user's files.</summary>
public class FolderRecordTests : Scratch
{
    // This is the SHA-256 hash of "abc", from the examples of the standard FIPS 180.
    private const string HashOfAbc = "BA7816BF8F01CFEA414140DE5DAE2223B00361A396177A9CB410FF61F20015AD";

    [Fact]
    public void An_earlier_result_is_replaced()
    {
        WriteResults("old", "a.csv", "records/b.csv");

        WriteResults("new", "a.csv", "records/b.csv").Should().BeEmpty();

        File.ReadAllText(PathOf("records/b.csv")).Should().Be("new");
        Backups().Should().BeEmpty();
    }

    [Fact]
    public void A_result_is_still_known_after_a_run_that_did_not_write_it()
    {
        WriteResults("old", "a.csv", "b.csv");
        WriteResults("old", "a.csv").Should().ContainSingle().Which.Should().EndWith("1 file that is not of this run");

        WriteResults("new", "a.csv", "b.csv").Should().BeEmpty();
    }

    [Fact]
    public void A_users_file_that_begins_like_a_result_is_kept()
    {
        Write("report.html", "<!DOCTYPE html>mine");

        WriteResults("<!DOCTYPE html>ours", "report.html").Should().ContainSingle();

        File.ReadAllText(PathOf("report.html.1.bak")).Should().Be("<!DOCTYPE html>mine");
    }

    [Fact]
    public void A_result_that_was_edited_is_kept()
    {
        WriteResults("old", "a.csv");
        Write("a.csv", "odd");

        WriteResults("new", "a.csv").Should().ContainSingle().Which.Should().EndWith("a.csv.1.bak");

        File.ReadAllText(PathOf("a.csv.1.bak")).Should().Be("odd");
    }

    [Fact]
    public void A_file_that_equals_the_result_needs_no_backup()
    {
        Write("a.csv", "same");

        WriteResults("same", "a.csv").Should().BeEmpty();

        Backups().Should().BeEmpty();
    }

    [Fact]
    public void Many_kept_files_are_counted_and_not_all_named()
    {
        string[] names = [.. Enumerable.Range(0, 30).Select(number => Invariant($"records/{number}.csv"))];
        Array.ForEach(names, name => Write(name, "old"));

        WriteResults("new", names).Should().HaveCount(11).And.ContainMatch("in all, 30 files*");

        Backups().Should().HaveCount(30);
    }

    [Fact]
    public void The_first_stored_form_still_opens()
    {
        Write("records/a.csv", "abc");
        Write(FolderRecord.FileName, $$"""{ "version": 1, "sha256": { "records/a.csv": "{{HashOfAbc}}" } }""");

        WriteResults("new", "records/a.csv").Should().BeEmpty();
    }

    [Theory]
    [InlineData("")]
    [InlineData("my notes")]
    [InlineData("[1]")]
    [InlineData("""{ "version": 1 }""")]
    [InlineData("""{ "version": 1.5, "sha256": {} }""")]
    [InlineData($$"""{ "version": 1, "sha256": { "a.csv": "{{HashOfAbc}}", "b.csv": 1 } }""")]
    [InlineData($$"""{ "version": 2, "sha256": { "a.csv": "{{HashOfAbc}}" } }""")]
    public void A_record_that_is_not_understood_vouches_for_nothing_and_is_kept(string record)
    {
        Write("a.csv", "abc");
        Write(FolderRecord.FileName, record);

        WriteResults("new", "a.csv");

        File.ReadAllText(PathOf("a.csv.1.bak")).Should().Be("abc");
        File.ReadAllText(PathOf(FolderRecord.FileName + ".1.bak")).Should().Be(record);
    }

    [Fact]
    public void A_record_cannot_reach_outside_its_folder()
    {
        string outside = Write("a.csv", "abc");
        Write("out/" + FolderRecord.FileName, $$"""{ "version": 1, "sha256": { "../a.csv": "{{HashOfAbc}}" } }""");

        OutputFolder.Write(PathOf("out"), inputs: [], pathOf => File.WriteAllText(pathOf("a.csv"), "new"));

        File.ReadAllText(outside).Should().Be("abc");
    }

    [LinuxFact]
    public void A_link_or_a_pipe_with_the_name_of_a_result_is_set_aside_unread()
    {
        string linked = Write("mine.csv", "mine");
        File.CreateSymbolicLink(PathOf("a.csv"), linked);
        Linux.MakePipe(PathOf("b.csv"));

        WriteResults("new", "a.csv", "b.csv").Should().HaveCount(2);

        File.ReadAllText(PathOf("a.csv.1.bak")).Should().Be("mine");
    }

    [Fact]
    public void A_failure_while_moving_in_puts_every_file_back()
    {
        WriteResults("old", "a.csv");
        Write("b.csv", "mine");
        Write("z", "This file is in the way of a subfolder.");
        Dictionary<string, string> before = Content();

        Action write = () => WriteResults("new", "a.csv", "b.csv", "c.csv", "d/e.csv", "z/f.csv");

        write
            .Should()
            .Throw<IOException>()
            .WithMessage("*f.csv cannot be written*")
            .Which.Message.Should()
            .NotContain("draft");
        Content().Should().Equal(before);
    }

    private string[] Backups() => Directory.GetFiles(Folder, "*.bak", SearchOption.AllDirectories);

    private Dictionary<string, string> Content() =>
        Directory.GetFileSystemEntries(Folder).ToDictionary(path => path, File.ReadAllText);

    private List<string> WriteResults(string text, params string[] names)
    {
        return OutputFolder.Write(Folder, inputs: [], WriteAll);

        void WriteAll(Func<string, string> pathOf) =>
            Array.ForEach(names, name => File.WriteAllText(pathOf(name), text));
    }
}
