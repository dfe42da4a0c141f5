using GroundMotion.Tables;

namespace GroundMotion.Tests;

public class FileSetTests : Scratch
{
    [LinuxTheory]
    [InlineData("here/data/a.csv")]
    [InlineData("here/here/data/a.csv")]
    [InlineData("link.csv")]
    [InlineData("deep/up.csv")]
    [InlineData("other/../data/a.csv")]
    public void A_file_is_found_under_any_name_that_leads_to_it(string name)
    {
        string file = Write("data/a.csv", "mag");
        Directory.CreateDirectory(PathOf("data/inner"));
        Directory.CreateSymbolicLink(PathOf("here"), ".");
        Directory.CreateSymbolicLink(PathOf("deep"), "data/inner");
        File.CreateSymbolicLink(PathOf("data/inner/up.csv"), "../a.csv");
        File.CreateSymbolicLink(PathOf("link.csv"), file);

        new FileSet([file]).FindReplacedBy(PathOf(name)).Should().Be(file);
        new FileSet([PathOf(name)]).FindReplacedBy(file).Should().Be(PathOf(name));
    }

    [Theory]
    [InlineData(true, "Düzce.csv")]
    [InlineData(false, null)]
    public void Letter_case_matters_only_where_the_system_says_so(bool ignoresCase, string? expected) =>
        new FileSet(["Düzce.csv"], _ => ignoresCase).FindReplacedBy("DÜZCE.CSV").Should().Be(expected);

    [Fact]
    public void The_system_is_asked_about_letter_case_without_leaving_a_file()
    {
        string file = Write("a.csv", "mag");
        bool isSameFile = File.Exists(PathOf("A.CSV"));

        string found = new FileSet([file]).FindReplacedBy(PathOf("A.CSV"));

        found.Should().Be(isSameFile ? file : null);
        Directory.GetFileSystemEntries(Folder).Should().Equal(file);
    }

    [LinuxFact]
    public void A_device_may_be_named_twice() =>
        new FileSet(["/dev/null"]).FindReplacedBy("/dev/null").Should().BeNull();

    [LinuxFact]
    public void A_loop_of_links_is_refused()
    {
        File.CreateSymbolicLink(PathOf("a.csv"), "a.csv");

        Action find = () => new FileSet([]).FindReplacedBy(PathOf("a.csv"));

        find.Should().Throw<IOException>().WithMessage("*a.csv*links form a loop*");
    }
}
