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
        ranking.Unranked.Select(model => model.Id).Should().Equal("A", "B");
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
        ranking.Unranked.Select(model => model.Id).Should().Equal("LINE", "NEEDY");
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

    private static InventedModel Shifted(string id, double lnMedian) => new(id) { LnMedian = (_, _) => lnMedian };
}
