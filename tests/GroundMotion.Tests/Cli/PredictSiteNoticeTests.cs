using GroundMotion.Tables;

namespace GroundMotion.Tests;

/// <summary>The notices of a rupture and its sites reach the users of both the tool and the library.</summary>
public class PredictSiteNoticeTests : Scratch
{
    private const string Line = "predict --model ASB14 --im PGA --vs30 400 --rupture";

    private static readonly string Near = Repository.Data("faults/ruptures/near.xml");
    private static readonly string Swapped = Repository.Data("faults/ruptures/sites-swapped.csv");

    [Fact]
    public void The_tool_says_that_the_sites_would_be_near_if_swapped() =>
        Tool(Line, Near, "--sites", Swapped)
            .Succeeds()
            .Error.Should()
            .Contain("longitude and latitude swapped", Exactly.Once());

    [Fact]
    public void The_library_says_so_once_the_rows_are_read()
    {
        using var sites = ScenarioFile.OpenSites(Swapped, RuptureFile.Read(Near));

        sites.ReadRows().ToArray().Should().OnlyContain(row => row.Scenario.Rjb > 300 && row.Scenario.Magnitude > 0);

        sites.Notices.Should().ContainMatch("*longitude and latitude swapped*");
    }

    [Fact]
    public void A_site_without_Vs30_in_an_XML_list_is_named_by_its_line()
    {
        string sites = Write(
            "a.xml",
            """
            <nrml><siteModel>
              <site lon="30" lat="40" vs30="400"/>
              <site lon="30" lat="40.1" vs30="-999"/>
            </siteModel></nrml>
            """
        );

        Tool("predict --model ASB14 --im PGA --rupture", Near, "--sites", sites)
            .Fails(1, "a.xml: line 3, vs30: ASB14 needs a value here, and 1 of the 2 sites have no vs30");
    }

    [Fact]
    public void A_flag_gives_the_rake_that_a_rupture_lacks()
    {
        string sites = Write("a.csv", "lon,lat\n30,40.1\n");
        string lacking = NearWith("lacking.xml", "<rake>0</rake>", "");
        string reverse = NearWith("reverse.xml", "<rake>0</rake>", "<rake>90</rake>");

        string byFlag = Tool(Line, lacking, "--sites", sites, "--mechanism", "reverse").Succeeds().Output;

        byFlag.Should().Be(Tool(Line, reverse, "--sites", sites).Succeeds().Output);
    }

    [Fact]
    public void A_flag_does_not_overrule_the_rake_of_a_rupture() =>
        Tool(Line, Near, "--sites", Swapped, "--rake", "90").Fails(2, "leave out --rake");

    [Theory]
    [InlineData("45", 1)]
    [InlineData("85", 0)]
    public void A_stated_dip_far_from_that_of_the_corners_gets_a_notice(string dip, int count)
    {
        RuptureFile.Read(NearWith("a.xml", "dip=\"90\"", $"dip=\"{dip}\""), out IReadOnlyList<string> notices);

        notices.Where(notice => notice.Contains("its corners give 90")).Should().HaveCount(count);
    }

    [Fact]
    public void A_column_that_the_rupture_replaces_is_named_once()
    {
        string sites = Write("a.csv", "lon,lat,rjb\n30,40,5\n");

        Tool(Line, Near, "--sites", sites)
            .Succeeds()
            .Error.Should()
            .Contain("column for rjb is not used", Exactly.Once());
    }

    private string NearWith(string name, string oldText, string newText) =>
        Write(name, File.ReadAllText(Near).Replace(oldText, newText, StringComparison.Ordinal));
}
