using GroundMotion.Analysis;

namespace GroundMotion.Tests;

/// <summary>Real flatfiles against the record sets that a separate program cleaned from them.</summary>
public class ReferenceFlatfileTests
{
    [ConformanceTheory]
    [InlineData("esm-2018-sample.csv", null, 98)]
    [InlineData("esm-webservice-balkans.csv", null, 806)]
    [InlineData("silivri-2019-esm.csv", null, 208)]
    [InlineData("esm-2018-turkey-events.csv", Unit.CentimetersPerSecondSquared, 496)]
    [InlineData("kahramanmaras-2023.csv", Unit.G, 489)]
    [InlineData("KBflatfile.csv", null, 1060)]
    [InlineData("ngawest2-sample.csv", null, 10)]
    public void Real_flatfiles_are_read_whole_and_can_be_used(string name, Unit? unit, int records)
    {
        Flatfile data = Read(name, unit);
        data.Records.Should().HaveCount(records);
        LnObserved(data, Pga).Should().NotBeEmpty();
        LnObserved(data, Sa(1)).Should().NotBeEmpty();
    }

    // A cleaned record's id is a letter for its file, and then its position in that file.
    [ConformanceTheory]
    [InlineData("esm-webservice-balkans.csv", null, "balkans", 'B')]
    [InlineData("silivri-2019-esm.csv", null, "turkey", 'S')]
    [InlineData("esm-2018-turkey-events.csv", Unit.CentimetersPerSecondSquared, "turkey", 'E')]
    [InlineData("kahramanmaras-2023.csv", Unit.G, "turkey", 'K')]
    [InlineData("KBflatfile.csv", null, "california", 'C')]
    public void Real_flatfiles_give_the_cleaned_records(string name, Unit? unit, string set, char letter)
    {
        Flatfile data = Read(name, unit);
        Csv[] cleaned = [.. ReferenceSet.Table(set + "-records").Where(row => row.Text("id")[0] == letter)];
        cleaned.Should().NotBeEmpty();

        foreach (IntensityMeasure measure in new[] { Pga, Sa(1) })
        {
            Dictionary<FlatfileRecord, double?> lnObserved = LnObserved(data, measure);
            foreach (Csv row in cleaned)
            {
                int position = int.Parse(row.Text("id")[1..], CultureInfo.InvariantCulture);
                FlatfileRecord record = data.Records[position - 1];
                record.EventId.Should().Be(row.Text("event_id"));
                record.StationId.Should().Be(row.Text("station_id"));
                record.Scenario.Magnitude.Should().Be(row["mag"]);

                double? expected = row.Optional(measure.ToString()) is { } value ? Math.Log(value) : null;
                Samples.Gap(lnObserved.GetValueOrDefault(record), expected).Should().BeLessThan(1e-5, row.Text("id"));
            }
        }
    }

    [ConformanceTheory]
    [InlineData("ngawest2-broken-header.csv", "*the header is damaged: it has 217 fields over 196 columns*")]
    [InlineData("esm-2018-turkey-events.csv", "*the unit of acceleration cannot be known*")]
    public void Real_flatfiles_are_refused_with_their_true_cause(string name, string message)
    {
        Action read = () => Read(name, unit: null);
        read.Should().Throw<InvalidDataException>().WithMessage(message);
    }

    [ConformanceFact]
    public void The_borehole_records_of_a_real_flatfile_are_dropped()
    {
        string path = Repository.Reference("data/flatfiles/esm-2018-turkey-events.csv");
        Flatfile data = Flatfile.Read(path, new() { AccelerationUnit = Unit.CentimetersPerSecondSquared });
        data.Records.Should().HaveCount(496 - 40);
    }

    [ConformanceFact]
    public void GEMs_flatfile_has_usable_periods_basin_depths_and_inferred_sites()
    {
        Flatfile data = Download("gem-flatfile/gem_flatfile_test_file.csv");

        data.Layout.Should().Be("GEM");
        data.Records.Select(record => record.Fields.LongestPeriod)
            .Should()
            .Equal([15.6, 6.13, 1.12, 1, 4], (read, expected) => Math.Abs(read / expected - 1) < 0.002);
        data.Records.Select(record => record.Scenario.IsVs30Measured).Should().Equal(false, false, false, true, true);
        data.Records[4].Scenario.Z1p0Meters.Should().Be(120);

        Residuals at5s = Residuals.Compute(Gmpes.Get("BSSA14"), data, Sa(5), new() { Estimate = new() });
        at5s.Select(residual => residual.Record).Should().BeSubsetOf(data.Records.Take(2)).And.NotBeEmpty();
    }

    [ConformanceFact]
    public void NGAs_vertical_flatfile_is_vertical()
    {
        Flatfile data = Download("nga-vertical/ngawest2_vert_test_file.csv");

        Residuals vertical = Residuals.Compute(Gmpes.Get("KG04-V"), data, Pga);
        vertical.Should().HaveCount(10);
        vertical[0].Observed.Should().BeApproximately(0.0991, 5e-5);
        vertical[0].Record.Fields.LongestVerticalPeriod.Should().Be(8);
        Residuals.Compute(Gmpes.Get("BSSA14"), data, Pga).Should().BeEmpty();
    }

    private static Flatfile Download(string name) => Flatfile.Read(Repository.Reference("data/downloads/" + name));

    /// <summary>Reads every record, since the cleaned sets keep those from boreholes.</summary>
    private static Flatfile Read(string name, Unit? unit)
    {
        var options = new FlatfileOptions { AccelerationUnit = unit, MaxSensorDepthMeters = double.PositiveInfinity };
        return Flatfile.Read(Repository.Reference("data/flatfiles/" + name), options);
    }

    private static Dictionary<FlatfileRecord, double?> LnObserved(Flatfile data, IntensityMeasure measure)
    {
        Residuals residuals = Residuals.Compute(Gmpes.Get("ASB14"), data, measure, new() { Estimate = new() });
        return residuals.ToDictionary(residual => residual.Record, residual => (double?)Math.Log(residual.Observed));
    }
}
