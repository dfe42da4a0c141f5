using GroundMotion.Analysis;

namespace GroundMotion.Tests;

public class ModelRankingTests : FlatfileScratch
{
    private static readonly Flatfile ThreeRecords = InventedRecords.WithResiduals(("a", 0.1), ("b", -0.1), ("c", 0));

    private static readonly ResidualStudyOptions WhatEachHas = new()
    {
        ShouldTest = (model, measure) => model.Info.Supports(measure),
    };

    [Fact]
    public void The_rows_match_an_independent_program()
    {
        IGmpe[] models = [Gmpes.Get("BJF97"), Gmpes.Get("OZ04")];
        ResidualStudy study = ResidualStudy.Run(models, Flatfile.Read(InventedRecords.Path), [Pga, Sa(1)]);
        IReadOnlyList<RankedModel> ranked = study.Rankings.Single().Ranked;

        ranked.Select(row => row.Model.Id).Should().Equal("OZ04", "BJF97");
        foreach ((RankedModel row, Csv expected) in ranked.Zip(InventedRecords.Expected("ranking")))
        {
            row.Rank.Should().Be((int)expected["rank"]);
            row.Llh.Should().BeApproximately(expected["llh"], 1e-7);
            row.LlhWeight.Should().BeApproximately(expected["weight"], 1e-7);
            row.Edr.Should().BeApproximately(expected["edr"], 1e-7);
            row.MedianLh.Should().BeApproximately(expected["median_lh"], 1e-7);
            row.Bias.Should().BeApproximately(expected["bias"], 1e-6);
            row.FewestRecords.Should().Be((int)expected["fewest_records"]);
        }
    }

    [Fact]
    public void The_closest_model_comes_first_and_equals_keep_their_order()
    {
        IGmpe[] models = [Shifted("FAR", 1), Shifted("NEAR-B", -0.5), Shifted("RIGHT", 0), Shifted("NEAR-A", -0.5)];
        ModelRanking ranking = ResidualStudy.Run(models, ThreeRecords, [Pga]).Rankings.Single();

        ranking.Ranked.Select(row => row.Model.Id).Should().Equal("RIGHT", "NEAR-B", "NEAR-A", "FAR");
        ranking.Ranked.Select(row => row.Rank).Should().Equal(1, 2, 3, 4);
    }

    [Fact]
    public void Models_are_ranked_only_on_the_measures_that_all_have()
    {
        var wide = new InventedModel("WIDE") { LnMedian = (_, measure) => measure == Pga ? 0 : 2 };
        var narrow = new InventedModel("NARROW") { LnMedian = (_, _) => 0.5, Measures = [Pga] };
        ModelRanking ranking = ResidualStudy
            .Run([narrow, wide], ThreeRecords, [Pga, Sa(1)], WhatEachHas)
            .Rankings.Single();

        ranking.Measures.Should().Equal(Pga);
        ranking.MeasuresLeftOut.Should().Equal(Sa(1));
        ranking.Ranked.Select(row => row.Model.Id).Should().Equal("WIDE", "NARROW");
        ranking.Ranked[0].Bias.Should().BeApproximately(0, 1e-12);
        ranking.Ranked[1].Bias.Should().BeApproximately(-0.5, 1e-12);
    }

    [Fact]
    public void Models_with_no_measure_in_common_are_not_ranked()
    {
        IGmpe[] models = [new InventedModel("A") { Measures = [Pga] }, new InventedModel("B") { Measures = [Sa(1)] }];
        ModelRanking ranking = ResidualStudy.Run(models, ThreeRecords, [Pga, Sa(1)], WhatEachHas).Rankings.Single();

        ranking.Measures.Should().BeEmpty();
        ranking.Ranked.Should().BeEmpty();
        ranking.Unranked.Select(row => row.Model.Id).Should().Equal("A", "B");
        ranking.Unranked[0].Reason.Should().Be("there is no measure on which all the models have a score");
    }

    [Fact]
    public void A_model_without_a_sigma_or_without_records_is_not_ranked_and_does_not_stop_the_others()
    {
        IGmpe[] models =
        [
            new InventedModel("LINE") { Sigmas = Sigmas.None },
            new InventedModel("WHOLE"),
            new InventedModel("NEEDY") { RequiredInputs = Input.Vs30 },
        ];
        ModelRanking ranking = ResidualStudy.Run(models, ThreeRecords, [Pga, Sa(1)]).Rankings.Single();

        ranking.Ranked.Single().Model.Id.Should().Be("WHOLE");
        ranking
            .Unranked.Select(row => row.ToString())
            .Should()
            .Equal(
                "LINE is not ranked, because it has no standard deviation.",
                "NEEDY is not ranked, because no record can be used for it."
            );
    }

    [Fact]
    public void Only_models_of_one_kind_of_component_compete()
    {
        IGmpe[] models =
        [
            new InventedModel("V") { Component = Component.Vertical },
            new InventedModel("GM"),
            new InventedModel("D50") { Component = Component.RotD50 },
        ];
        ResidualStudy study = ResidualStudy.Run(models, Read("mag,PGA,PGA_v\n6,0.5,0.2\n"), [Pga]);

        study.Rankings.Select(ranking => ranking.Kind).Should().Equal(ComponentKind.Vertical, ComponentKind.Horizontal);
        study.Rankings[0].Ranked.Select(row => row.LlhWeight).Should().Equal(1);
        study.Rankings[1].Ranked.Select(row => row.LlhWeight).Should().Equal(0.5, 0.5);
        study.Summaries.Select(summary => summary.LlhWeight).Should().Equal(1, 0.5, 0.5);
    }

    [Fact]
    public void A_model_that_has_none_of_the_measures_is_listed_as_not_ranked()
    {
        IGmpe[] models = [new InventedModel("A"), new InventedModel("B") { Measures = [Sa(1)] }];
        ModelRanking ranking = ResidualStudy.Run(models, ThreeRecords, [Pga], WhatEachHas).Rankings.Single();

        ranking.Unranked.Single().ToString().Should().Match("B is not ranked, because none of its measures*SA(1)*");
    }

    [Fact]
    public void A_sigma_of_0_is_not_called_a_missing_sigma()
    {
        var model = new InventedModel { Sigmas = Sigmas.Total, Sigma = _ => 0 };
        ResidualStudy study = ResidualStudy.Run([model], ThreeRecords, [Pga]);

        study.Rankings[0].Unranked.Single().Reason.Should().Be("its standard deviation is 0 for some records");
        study.Summaries[0].Notes.Should().ContainMatch("*sigma is 0*").And.NotContainMatch("*no sigma*");
    }

    [Fact]
    public void A_model_that_lacks_the_EDR_of_one_measure_has_no_mean_EDR()
    {
        var whole = new InventedModel("WHOLE") { LnMedian = (scenario, _) => -0.01 * scenario.Rjb.Value };
        var part = new InventedModel("PART")
        {
            LnMedian = (scenario, measure) => measure == Pga ? -scenario.Rjb.Value : 0,
        };
        ModelRanking ranking = ResidualStudy.Run([whole, part], ThreeRecords, [Pga, Sa(1)]).Rankings.Single();

        ranking.Ranked.Select(row => (row.Model.Id, row.Edr.HasValue)).Should().Equal(("WHOLE", true), ("PART", false));
    }

    [Fact]
    public void A_measure_for_which_no_model_has_an_EDR_is_left_out_of_its_mean()
    {
        var model = new InventedModel { LnMedian = (scenario, measure) => measure == Pga ? -scenario.Rjb.Value : 0 };
        ResidualStudy study = ResidualStudy.Run([model], ThreeRecords, [Pga, Sa(1)]);

        study.Rankings[0].EdrMeasures.Should().Equal(Pga);
        study.Rankings[0].Ranked[0].Edr.Should().Be(study.Summaries[0].Scores.Edr.Value);
    }

    [Fact]
    public void With_one_event_the_bias_is_the_mean_residual()
    {
        Flatfile data = InventedRecords.WithResiduals(("a", -0.1), ("a", -0.2), ("a", -0.6));
        RankedModel row = ResidualStudy.Run([new InventedModel()], data, [Pga]).Rankings[0].Ranked[0];

        row.Bias.Should().BeApproximately(-0.3, 1e-12);
        row.FewestEvents.Should().Be(1);
    }

    // The ten records lie at 10, 20 and so on to 100 km.
    [Theory]
    [InlineData(100, 0, null)]
    [InlineData(90, 1, null)]
    [InlineData(80, 2, "Many records lie outside the range of OWN (2 of 10).")]
    public void Records_outside_the_range_are_counted_and_a_fifth_gets_a_warning(double km, int count, string? warning)
    {
        Flatfile data = InventedRecords.WithResiduals([.. Enumerable.Repeat(("a", 0.1), 10)]);
        var model = new InventedModel { Ranges = [new(Input.Rjb, 0, km)] };
        ResidualStudy study = ResidualStudy.Run([model], data, [Pga, Sa(1)]);

        study.Rankings[0].Ranked[0].OutOfRangeCount.Should().Be(count);
        study
            .Warnings.Should()
            .Equal(new[] { warning }.OfType<string>(), (ours, start) =>
                ours.StartsWith(start, StringComparison.Ordinal)
            );
    }

    [Fact]
    public void A_record_outside_two_ranges_counts_once()
    {
        var model = new InventedModel { Ranges = [new(Input.Rjb, 0, 25), new(Input.Magnitude, 7, 8)] };
        ResidualStudy.Run([model], ThreeRecords, [Pga]).Summaries[0].OutOfRangeCount.Should().Be(3);
    }

    private static InventedModel Shifted(string id, double lnMedian) => new(id) { LnMedian = (_, _) => lnMedian };
}
