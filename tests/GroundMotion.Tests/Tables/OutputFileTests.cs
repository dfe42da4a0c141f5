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
}
