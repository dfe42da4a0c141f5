using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class OutputFolderTests : Scratch
{
    private const string Result = "id,median,sigma\n1,2,3\n";

    [Fact]
    public void A_new_folder_holds_only_the_results_and_their_record()
    {
        string folder = PathOf("new");

        OutputFolder.Write(folder, inputs: [], pathOf => File.WriteAllText(pathOf("a.csv"), Result));

        IEnumerable<string> names = Directory.GetFileSystemEntries(folder).Select(Path.GetFileName);
        names.Should().BeEquivalentTo("a.csv", ".groundmotion-files.json");
    }

    [Fact]
    public void Another_file_of_the_same_name_is_kept_under_the_first_free_name()
    {
        Write("a.csv", "id,lon,lat\n");
        Write("a.csv.1.bak", "older");

        List<string> notices = WriteResult("a.csv", Result);

        File.ReadAllText(PathOf("a.csv")).Should().Be(Result);
        File.ReadAllText(PathOf("a.csv.1.bak")).Should().Be("older");
        File.ReadAllText(PathOf("a.csv.2.bak")).Should().Be("id,lon,lat\n");
        notices.Should().ContainSingle().Which.Should().EndWith("a.csv.2.bak");
    }

    [Fact]
    public void Older_files_in_a_subfolder_are_counted()
    {
        Write("records/b.csv", Result);
        Write("records/c.csv", Result);
        Write("notes.txt", "These are not counted.");

        List<string> notices = WriteResult("records/a.csv", Result);

        notices.Should().ContainSingle().Which.Should().EndWith("records also holds 2 files that are not of this run");
    }

    [Fact]
    public void An_input_is_never_replaced()
    {
        string input = Write("a.csv", "id,median\n");

        Action write = () => WriteResult("a.csv", Result, input);

        write.Should().Throw<IOException>().WithMessage("*would be replaced by a result*");
        File.ReadAllText(input).Should().Be("id,median\n");
    }

    [Fact]
    public void A_failure_leaves_the_folder_as_it_was()
    {
        string path = Write("a.csv", "id,median\n");

        Action write = () => OutputFolder.Write(Folder, inputs: [], FailAfterOneFile);

        write.Should().Throw<InvalidDataException>();
        File.ReadAllText(path).Should().Be("id,median\n");
        Directory.GetFileSystemEntries(Folder).Should().Equal(path);
    }

    [Fact]
    public void A_failure_leaves_no_new_folder()
    {
        Action write = () => OutputFolder.Write(PathOf("new/inner"), inputs: [], FailAfterOneFile);

        write.Should().Throw<InvalidDataException>();
        Directory.GetFileSystemEntries(Folder).Should().BeEmpty();
    }

    [LinuxFact]
    public void An_input_is_not_replaced_through_a_linked_folder()
    {
        Write("a.csv", "id,median\n");
        Directory.CreateSymbolicLink(PathOf("here"), ".");

        Action write = () => WriteResult("a.csv", Result, PathOf("here/a.csv"));

        write.Should().Throw<IOException>().WithMessage("*would be replaced by a result*");
    }

    [Fact]
    public void A_failed_write_names_the_file_in_the_folder()
    {
        Action write = () => OutputFolder.Write(Folder, inputs: [], pathOf => File.ReadAllText(pathOf("a.csv")));

        write.Should().Throw<IOException>().WithMessage($"*{PathOf("a.csv")}*");
    }

    private static void FailAfterOneFile(Func<string, string> pathOf)
    {
        File.WriteAllText(pathOf("a.csv"), Result);
        throw new InvalidDataException();
    }

    private List<string> WriteResult(string name, string text, params string[] inputs) =>
        OutputFolder.Write(Folder, inputs, pathOf => File.WriteAllText(pathOf(name), text));
}
