using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>The id of a branch serves wherever the tool takes a model.</summary>
public class BranchRouteTests : Scratch
{
    private const string Scenario = "--mag 7 --rjb 5 --vs30 400 --im PGA --format csv";

    [Fact]
    public void A_branch_is_predicted_once_however_it_is_spelt()
    {
        // The USGS's table has 0.40 at M 7 within 10 km.
        Csv[] rows = Tool($"predict --model BA08,BA08@usgs_shift=-1,ba08@USGS_SHIFT=-1.0 {Scenario}").Rows;

        rows.Select(row => row.Text("model")).Should().Equal("BA08", "BA08@usgs_shift=-1");
        (rows[1]["ln_median"] - rows[0]["ln_median"]).Should().BeApproximately(-0.40, 1e-9);
    }

    [Fact]
    public void A_wrong_setting_is_bad_usage() =>
        Tool($"predict --model BA08@ergodic=no {Scenario}").Fails(2, "BA08 has no setting \"ergodic\"");

    [Fact]
    public void A_column_for_the_forearc_is_not_ignored_in_silence()
    {
        string file = Write("sites.csv", "mag,rrup,vs30,forearc\n8,100,400,0\n");

        Tool("predict --model BCH16-INTER --im PGA --input", file)
            .Succeeds()
            .Error.Should()
            .Contain("did you mean backarc?");
    }

    [Fact]
    public void An_adjusted_branch_is_saved_with_the_id_of_its_base()
    {
        string records = Path.Combine(Repository.Root, "docs", "examples", "kalkan-gulkan-2004-records.csv");
        string saved = PathOf("adjusted.json");

        Tool("adjust --model BA08@usgs_shift=1 --save", saved, records).Succeeds();

        File.ReadAllText(saved).Should().Contain("\"base\": \"BA08@usgs_shift=1\"");
        FittedModel.Load(saved).Info.Name.Should().Be("BA08@usgs_shift=1, adjusted");
        FittedModel.Load(saved).Info.Id.Should().Be("BA08-ADJ");
    }
}
