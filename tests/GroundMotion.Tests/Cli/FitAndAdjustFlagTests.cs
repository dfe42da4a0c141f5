namespace GroundMotion.Tests;

/// <summary>The flags of <c>fit</c> and <c>adjust</c> that say how to read a flatfile and where to write.</summary>
public class FitAndAdjustFlagTests : Scratch
{
    private const string Fit = "fit --im PGA,1";
    private const string Adjust = "adjust --model OZ04 --im PGA,1";

    private static readonly string Records = ExpectedFits.RecordsPath;

    [Theory]
    [InlineData(Fit, "ozbey")]
    [InlineData(Adjust, "reml")]
    public void A_mapped_column_gives_the_values_of_an_independent_fit(string command, string caseName)
    {
        string renamed = Write("renamed.csv", File.ReadAllText(Records).Replace(",mag,", ",size,"));

        Tool($"{command} --column mag=size --format csv", renamed).Rows.ShouldMatch(caseName);
    }

    [Theory]
    [InlineData(Fit, "ozbey")]
    [InlineData(Adjust, "reml")]
    public void The_short_output_flag_writes_the_values_to_a_file(string command, string caseName)
    {
        Tool($"{command} -o", PathOf("values.csv"), Records).Succeeds();

        Csv.Read(PathOf("values.csv")).ShouldMatch(caseName);
    }

    // Read as m/s², every value is 9.80665 times smaller. That is 0.991521 in log10, and 2.283061 in ln.
    [Theory]
    [InlineData(Fit, "a", -0.991521)]
    [InlineData(Adjust + " --terms magnitude,constant", "constant", -2.283061)]
    public void The_unit_moves_the_constant_by_its_logarithm(string command, string constant, double shift)
    {
        Csv inG = Tool($"{command} --format csv", Records).Rows[0];
        Csv inMeters = Tool($"{command} --unit m/s2 --format csv", Records).Rows[0];

        inMeters[constant].Should().BeApproximately(inG[constant] + shift, 1e-5);
    }

    [Theory]
    [InlineData("fit --form kalkan-gulkan-v")]
    [InlineData("adjust --model KG04-V")]
    public void A_column_serves_a_vertical_model_only_if_the_component_is_vertical(string command)
    {
        // Two of the 36 records have no SA(1).
        string line = $"{command} --im 1 --format csv";

        Tool(line, Records).Code.Should().Be(1);
        Tool($"{line} --component vertical", Records).Rows.Single()["n"].Should().Be(34);
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("adjust --model OZ04")]
    public void Late_triggers_are_dropped_on_request(string command)
    {
        List<string> lines = ["esm_event_id,mw,epi_dist,jb_dist,vs30_m_s,rotd50_pga,late_triggered_event_01"];
        string[] columns = ["event_id", "mag", "repi", "rjb", "vs30", "PGA_h1"];
        foreach ((int index, Csv record) in Csv.Read(Records).Index())
        {
            string isLate = index < 2 ? "1" : "0";
            lines.Add(string.Join(',', columns.Select(record.Text).Append(isLate)));
        }

        string esm = Write("esm.csv", string.Join('\n', lines));

        Tool($"{command} --format csv", esm).Rows.Single()["n"].Should().Be(36);
        Tool($"{command} --format csv --drop-late-triggered", esm).Rows.Single()["n"].Should().Be(34);
    }

    // Over a dipping fault, a site on the hanging wall has a smaller Rjb than one on the footwall at the same Rrup.
    [Theory]
    [InlineData(Fit)]
    [InlineData(Adjust)]
    public void The_side_changes_estimated_distances_and_is_the_hanging_wall_by_default(string command)
    {
        string[] lines = File.ReadAllLines(Records);
        string header = lines[0].Replace(",rjb,", ",remark,").Replace(",repi,", ",note,") + ",rake";
        IEnumerable<string> reverseFaults = lines.Skip(1).Select(line => line + ",90");
        string onlyRrup = Write("rrup.csv", string.Join('\n', reverseFaults.Prepend(header)));

        ValuesWith("--side hanging-wall").Should().Be(ValuesWith("")).And.NotBe(ValuesWith("--side footwall"));

        string ValuesWith(string side) => Tool($"{command} --estimate {side}", onlyRrup).Succeeds().Output;
    }
}
