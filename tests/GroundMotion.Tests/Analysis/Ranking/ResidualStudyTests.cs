using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>How a study runs. Its numbers are checked as the columns of the tool's tables.</summary>
public class ResidualStudyTests : FlatfileScratch
{
    private static readonly Flatfile ThreeRecords = InventedRecords.WithResiduals(("a", 0.1), ("b", -0.1), ("c", 0));
    private static readonly IGmpe[] TwoModels = [new InventedModel("B"), new InventedModel("A")];

    [Fact]
    public void Summaries_come_in_the_order_given_and_a_repeated_measure_counts_once()
    {
        ResidualStudy study = ResidualStudy.Run(TwoModels, ThreeRecords, [Sa(1), Pga, Sa(1)]);
        study.Summaries.Select(Label).Should().Equal("B SA(1)", "B PGA", "A SA(1)", "A PGA");
    }

    [Fact]
    public void The_caller_gets_the_residuals_of_each_summary()
    {
        List<ResidualSummary> handed = [];
        ResidualStudy study = ResidualStudy.Run(TwoModels, ThreeRecords, [Pga, Sa(1)], new() { OnResiduals = Check });
        handed.Should().Equal(study.Summaries);

        void Check(Residuals residuals, ResidualSummary summary)
        {
            $"{residuals.Info} {residuals.Measure}".Should().Be(Label(summary));
            residuals.Should().HaveCount(3);
            handed.Add(summary);
        }
    }

    [Fact]
    public void The_study_does_not_keep_the_residuals()
    {
        List<WeakReference> handed = [];
        var options = new ResidualStudyOptions { OnResiduals = (residuals, _) => handed.Add(new(residuals)) };
        ResidualStudy study = ResidualStudy.Run(TwoModels, ThreeRecords, [Pga], options);
        GC.Collect();

        handed.Select(reference => reference.IsAlive).Should().Equal(false, false);
        GC.KeepAlive(study);
    }

    [Fact]
    public void Progress_is_the_share_of_the_summaries()
    {
        var progress = new AnalysisProgress();
        ResidualStudy.Run(TwoModels, ThreeRecords, [Pga, Sa(1)], new() { Progress = progress });
        progress.Shares.Should().Equal(0.25, 0.5, 0.75, 1);
    }

    [Fact]
    public void A_cancelled_study_starts_no_other_measure()
    {
        using var source = new CancellationTokenSource();
        var progress = new AnalysisProgress(source.Cancel);
        var options = new ResidualStudyOptions { Progress = progress, CancellationToken = source.Token };

        Action run = () => ResidualStudy.Run(TwoModels, ThreeRecords, [Pga, Sa(1)], options);
        run.Should().Throw<OperationCanceledException>();
        progress.Shares.Should().ContainSingle();
    }

    [Fact]
    public void A_study_can_be_cancelled_within_its_crossed_fit()
    {
        using var source = new CancellationTokenSource();
        var model = new InventedModel { LnMedian = CancelAndPredict };
        Flatfile data = Flatfile.Read(InventedRecords.Path);

        Action run = () => ResidualStudy.Run([model], data, [Pga], new() { CancellationToken = source.Token });
        run.Should().Throw<OperationCanceledException>();

        double CancelAndPredict(Scenario scenario, IntensityMeasure measure)
        {
            source.Cancel();
            return 0;
        }
    }

    [Fact]
    public void A_measure_that_a_model_lacks_is_refused_before_any_work()
    {
        var progress = new AnalysisProgress();
        IGmpe[] models = [new InventedModel("WIDE"), new InventedModel("NARROW") { Measures = [Pga] }];

        Action run = () => ResidualStudy.Run(models, ThreeRecords, [Pga, Sa(1)], new() { Progress = progress });
        run.Should().Throw<ArgumentException>().WithMessage("NARROW has no SA(1): it has PGA.*ShouldTest.");
        progress.Shares.Should().BeEmpty();
    }

    [Fact]
    public void A_measure_that_the_flatfile_lacks_is_refused_before_any_work()
    {
        var progress = new AnalysisProgress();
        Flatfile data = Read("mag,PGA\n6,0.1\n");

        Action run = () => ResidualStudy.Run(TwoModels, data, [Pga, Sa(1)], new() { Progress = progress });
        run.Should().Throw<ArgumentException>().WithMessage("f.csv has no SA(1). It has PGA.");
        progress.Shares.Should().BeEmpty();
    }

    [Fact]
    public void Two_models_with_one_id_are_refused()
    {
        Action run = () => ResidualStudy.Run([new InventedModel("A"), new InventedModel("A")], ThreeRecords, [Pga]);
        run.Should().Throw<ArgumentException>().WithMessage("Two models have the id A*");
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    public void A_study_of_nothing_is_refused(int models, int measures)
    {
        Action run = () =>
            ResidualStudy.Run(TwoModels.Take(models), ThreeRecords, ThreeRecords.Measures.Take(measures));
        run.Should().Throw<ArgumentException>().WithMessage("Name at least one model and one measure*");
    }

    [Fact]
    public void Each_tally_says_which_model_and_measure_it_concerns()
    {
        Flatfile data = Read("mag,rjb,PGA_gm\n4,10,0.1\n6,,0.1\n6,10,\n6,10,0.1\n", new() { MinMagnitude = 5 });
        ResidualStudy study = ResidualStudy.Run([new InventedModel { RequiredInputs = Input.Rjb }], data, [Pga]);

        study.Tallies.Select(count => count.Tally.FirstRecordId).Should().Equal("1", "2", "3");
        study.Tallies.Select(count => count.Model?.Id).Should().Equal(null, "OWN", "OWN");
        study.Tallies.Select(count => count.Measure).Should().Equal(null, null, Pga);
    }

    [Fact]
    public void The_notes_say_why_each_statistic_is_missing_and_say_it_once()
    {
        Flatfile data = InventedRecords.WithResiduals(("a", 0.1));
        ResidualSummary summary = ResidualStudy
            .Run([new InventedModel { Sigmas = Sigmas.None }], data, [Pga])
            .Summaries[0];

        summary.StandardDeviation.Should().BeNull();
        summary.LlhWeight.Should().BeNull();
        summary
            .Notes.Should()
            .Equal(
                "there are fewer than three records",
                "the bias is the mean residual, and includes the event's own term",
                "the model has no sigma, so it has no scores"
            );
    }

    [Fact]
    public void Too_large_a_crossed_fit_is_a_note_and_no_error()
    {
        Flatfile data = Flatfile.Create(Component.GeometricMean, [Pga], Enumerable.Range(0, 10_002).Select(RecordAt));
        ResidualSummary summary = ResidualStudy.Run([new InventedModel()], data, [Pga]).Summaries[0];

        summary.EventFit.Bias.Should().NotBeNull();
        summary.Notes.Should().ContainMatch("A crossed fit needs at most 5000 events*5001 and 5001.");

        static (string, string?, Scenario, double[]) RecordAt(int index) =>
            ($"e{index / 2}", $"s{index % 5001}", new() { Magnitude = 6 }, [1 + index % 7]);
    }

    // A factor of 20 is 3.0 in natural logarithms.
    [Theory]
    [InlineData(3.1, -3.1, true)]
    [InlineData(3.1, 2.9, false)]
    public void Data_that_every_model_misses_by_far_get_a_warning(double first, double second, bool isWarned)
    {
        IGmpe[] models =
        [
            new InventedModel("A") { LnMedian = (_, _) => first },
            new InventedModel("B") { LnMedian = (_, _) => second },
        ];
        string[] expected = isWarned
            ? ["Every model misses PGA, SA(1) by more than a factor of 20. Check the file's units."]
            : [];
        ResidualStudy.Run(models, ThreeRecords, [Pga, Sa(1)]).Warnings.Should().Equal(expected);
    }

    [Fact]
    public void A_model_of_the_ratio_does_not_hide_a_wrong_unit()
    {
        IGmpe[] models =
        [
            new InventedModel("H"),
            new InventedModel("VH") { Component = Component.VerticalToHorizontalRatio },
        ];
        ResidualStudy study = ResidualStudy.Run(models, Read("mag,PGA_h1,PGA_h2,PGA_v\n6,0.01,0.01,0.01\n"), [Pga]);
        study.Warnings.Should().ContainMatch("Every model misses PGA*");
    }

    // The natural logarithms of 9.81, 100 and 981 are 2.28, 4.61 and 6.89.
    [Theory]
    [InlineData(2.5, "above the predictions by a factor near 9.81")]
    [InlineData(-2, "below the predictions by a factor near 9.81")]
    [InlineData(4, "above the predictions by a factor near 100,")]
    [InlineData(-5.2, "below the predictions by a factor near 100,")]
    [InlineData(7.3, "above the predictions by a factor near 981 or 1000")]
    [InlineData(-6.9, "below the predictions by a factor near 981 or 1000")]
    public void A_bias_near_the_logarithm_of_a_unit_factor_gets_a_hint(double bias, string hint)
    {
        ResidualStudy study = ResidualStudy.Run(TwoModels, InventedRecords.WithResiduals(("a", bias)), [Pga]);
        study.Warnings.Should().ContainMatch($"The records of PGA lie {hint}*wrong unit.");
    }

    [Theory]
    [InlineData(1.5)]
    [InlineData(-3.3)]
    [InlineData(9)]
    public void Another_bias_gets_no_hint(double bias)
    {
        ResidualStudy study = ResidualStudy.Run(TwoModels, InventedRecords.WithResiduals(("a", bias)), [Pga]);
        study.Warnings.Should().NotContainMatch("*factor near*");
    }

    [Fact]
    public void The_hint_for_a_velocity_names_units_of_length()
    {
        var model = new InventedModel { Measures = [IntensityMeasure.Pgv] };
        ResidualStudy study = ResidualStudy.Run([model], Read("mag,PGV\n6,0.01\n"), [IntensityMeasure.Pgv]);
        study.Warnings.Should().ContainMatch("*PGV lie below*1 m is 100 cm*");
    }

    [Fact]
    public void A_tally_names_the_inputs_that_its_records_lack()
    {
        var model = new InventedModel { RequiredInputs = Input.Rjb | Input.Vs30, Ranges = [new(Input.Rjb, 0, 50)] };
        Flatfile data = Read("mag,rjb,repi,vs30,PGA_gm\n6,,9,400,0.1\n6,9,9,,0.1\n6,99,99,400,0.1\n");
        ResidualStudy study = ResidualStudy.Run(
            [model],
            data,
            [Pga],
            new() { Selection = new() { DropOutOfRange = true } }
        );

        study.Tallies.Select(count => count.MissingInputs).Should().Equal(Input.Rjb, Input.Vs30, Input.None);
    }

    // The median residual is 1, so six sigmas of 0.5 reach down to -2.
    [Theory]
    [InlineData(-2.1, 0.5, true)]
    [InlineData(-1.9, 0.5, false)]
    [InlineData(-2.1, 0.6, false)]
    public void A_record_far_from_the_others_for_every_model_gets_a_warning(
        double residual,
        double sigma,
        bool isWarned
    )
    {
        Flatfile data = InventedRecords.WithResiduals(("a", 1), ("a", residual), ("a", 1.2));
        IGmpe[] models = [new InventedModel("A"), new InventedModel("B") { Sigmas = Sigmas.Total, Sigma = _ => sigma }];
        string warnings = string.Concat(ResidualStudy.Run(models, data, [Pga, Sa(1)]).Warnings);

        warnings.Contains("6 standard deviations from the others: id 2. ").Should().Be(isWarned);
    }

    [Fact]
    public void A_warning_names_two_of_many_measures()
    {
        Flatfile data = Read("mag,PGA,SA(0.1),SA(0.2),SA(0.5),SA(1)\n6,0.01,0.01,0.01,0.01,0.01\n");
        var model = new InventedModel { Measures = [.. data.Measures] };
        ResidualStudy.Run([model], data, data.Measures).Warnings[0].Should().Contain("PGA, SA(0.1) and 3 more by");
    }

    [Fact]
    public void Rivals_with_as_many_but_other_records_get_a_warning()
    {
        IGmpe[] models =
        [
            new InventedModel("A") { RequiredInputs = Input.Rjb },
            new InventedModel("B") { RequiredInputs = Input.Repi },
        ];
        ResidualStudy study = ResidualStudy.Run(models, Read("mag,rjb,repi,PGA\n6,10,,0.5\n6,,10,0.5\n"), [Pga]);
        study.Warnings.Single().Should().StartWith("The models were not all scored on the same records");
    }

    [Fact]
    public void Measures_with_other_records_get_no_warning() =>
        ResidualStudy
            .Run(TwoModels, Read("mag,PGA,SA(1)\n6,0.5,\n6,0.5,0.5\n"), [Pga, Sa(1)])
            .Warnings.Should()
            .BeEmpty();

    private static string Label(ResidualSummary summary) => $"{summary.Model} {summary.Measure}";
}
