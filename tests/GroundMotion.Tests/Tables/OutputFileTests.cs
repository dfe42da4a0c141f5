using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class OutputFileTests : Scratch
{
    [Fact]
    public void A_file_is_replaced_and_no_draft_is_left()
    {
        string path = Write("a.txt", "before");

        OutputFile.WriteText(path, writer => writer.Write("after"));

        File.ReadAllText(path).Should().Be("after");
        Directory.GetFiles(Folder).Should().Equal(path);
    }

    [Fact]
    public void A_failure_leaves_the_file_as_it_was()
    {
        string path = Write("a.txt", "before");

        Action write = () => OutputFile.WriteText(path, FailHalfWay);

        write.Should().Throw<InvalidDataException>();
        File.ReadAllText(path).Should().Be("before");
        Directory.GetFiles(Folder).Should().Equal(path);

        static void FailHalfWay(TextWriter writer)
        {
            writer.Write("half");
            throw new InvalidDataException();
        }
    }

    [Theory]
    [InlineData("", "*is a folder*")]
    [InlineData("nowhere/a.txt", "*there is no folder*nowhere*")]
    public void A_path_that_cannot_be_a_file_is_refused(string name, string message)
    {
        Action check = () => OutputFile.RequireWritable(PathOf(name));

        check.Should().Throw<IOException>().WithMessage(message);
    }

    [LinuxFact]
    public async Task A_named_pipe_is_written_into_and_stays_a_pipe()
    {
        string pipe = PathOf("a.csv");
        Linux.MakePipe(pipe);
        Task<string> reading = Task.Run(() => File.ReadAllText(pipe));

        OutputFile.WriteText(pipe, writer => writer.Write("through"));

        new FileInfo(pipe).Length.Should().Be(0);
        (await reading).Should().Be("through");
    }

    [LinuxFact]
    public void A_full_disk_is_reported_with_the_name_that_the_user_gave()
    {
        string path = PathOf("a.csv");
        File.CreateSymbolicLink(path, "/dev/full");

        Action write = () => OutputFile.WriteText(path, writer => writer.Write("text"));

        write.Should().Throw<IOException>().WithMessage($"{path} cannot be written: No space left on device.");
    }

    [Fact]
    public void A_failure_of_the_draft_names_the_file()
    {
        string path = PathOf("a.csv");

        Action write = () => OutputFile.Write(path, Deny);

        write
            .Should()
            .Throw<UnauthorizedAccessException>()
            .WithMessage($"{path} cannot be written, because permission is denied.");

        static void Deny(Stream draft) =>
            throw new UnauthorizedAccessException($"Access to the path '{((FileStream)draft).Name}' is denied.");
    }

    [LinuxFact]
    public void A_link_stays_and_its_file_is_replaced()
    {
        string file = Write("a.csv", "before");
        File.CreateSymbolicLink(PathOf("link.csv"), "a.csv");

        OutputFile.WriteText(PathOf("link.csv"), writer => writer.Write("after"));

        File.ReadAllText(file).Should().Be("after");
    }

    [LinuxFact]
    public void A_file_keeps_its_content_when_a_hard_link_to_it_is_written()
    {
        string file = Write("a.csv", "before");
        Linux.MakeHardLink(PathOf("b.csv"), file);

        OutputFile.WriteText(PathOf("b.csv"), writer => writer.Write("after"));

        File.ReadAllText(file).Should().Be("before");
    }

    [LinuxFact]
    public void The_longest_name_can_be_written()
    {
        string path = PathOf(new string('a', 255));

        OutputFile.WriteText(path, writer => writer.Write("text"));

        File.ReadAllText(path).Should().Be("text");
    }
}
