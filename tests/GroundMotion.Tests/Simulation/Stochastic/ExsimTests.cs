using GroundMotion.Records;
using GroundMotion.Simulation;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Tests;

/// <summary>Holds the stochastic method against Boore's EXSIM_DMB.</summary>
public class ExsimTests
{
    private const double GravityInCentimeters = 980.665;

    public static TheoryData<string> Cases => ["m5-point", "m7-generic", "duzce-1999", "duzce-1999-dzc-site"];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Subfaults_match_EXSIM(string name)
    {
        StochasticSimulation simulation = Load(name);
        Csv[] table = SmallCases.ReferenceResults($"stochastic-{name}-subfaults");
        foreach (IGrouping<string, Csv> rows in table.GroupBy(row => row.Text("site")))
        {
            var plan = new SitePlan(simulation.Model, simulation.Sites.Single(site => site.Name == rows.Key));
            rows.Should().HaveSameCount(plan.Paths);
            foreach ((int subfault, Csv row) in rows.Index())
            {
                foreach ((string column, double value) in TableRow(simulation.Model, plan, subfault))
                    (value / row[column]).Should().BeApproximately(1, 1e-4, "of {0} at {1}", column, rows.Key);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_subfaults_mixed_spectrum_is_its_own(string name)
    {
        StochasticSimulation simulation = Load(name);
        foreach (Site site in simulation.Sites)
        {
            var plan = new SitePlan(simulation.Model, site);
            double[] lnBins = Samples.Uniform(0, Math.Log(plan.Length / 2)).Draw(40);
            int[] bins = Array.ConvertAll(lnBins, ln => (int)Math.Exp(ln));
            for (int subfault = 0; subfault < plan.Paths.Length; subfault++)
                bins.Select(bin => MixError(plan, subfault, bin)).Worst().Should().BeLessThan(1e-5);
        }

        static double MixError(SitePlan plan, int subfault, int bin) =>
            plan.MixedAmplitude(subfault, bin) / plan.Amplitude(subfault, bin * plan.StepHz) - 1;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Ensembles_match_EXSIM(string name)
    {
        StochasticSimulation simulation = Effort.IsFull ? Load(name) : Load(name) with { Trials = 30 };
        Csv[] table = SmallCases.ReferenceResults($"stochastic-{name}");
        Csv[][] rowsBySite = [.. table.GroupBy(row => row.Text("site")).Select(rows => rows.ToArray())];
        List<double[]>[] trialsBySite = Array.ConvertAll(rowsBySite, _ => new List<double[]>());

        simulation.Visit(
            motion => Measure(motion, rowsBySite[0]),
            new(),
            (site, values) => trialsBySite[site].Add(values)
        );

        foreach ((Csv[] rows, List<double[]> trials) in rowsBySite.Zip(trialsBySite))
        {
            foreach ((int quantity, Csv row) in rows.Index())
                ShouldMatchWithinSamplingError(trials.ConvertAll(trial => trial[quantity]), row);
        }
    }

    [Fact]
    public void A_point_source_needs_no_fault()
    {
        // This is site R20 of m5-point, where EXSIM's value at 10 Hz has the generic rock's factor.
        double rockFactor = double.Lerp(2.58, 3.13, 3.95 / 10.55);
        string json = SmallCases.Point.WithKeys(
            """ "magnitude": 5, "depth_km": 8, "sites": [{ "name": "A", "north_km": 0, "east_km": 20 }] """
        );

        AmplitudeAt10Hz(json).Should().BeApproximately(2.26696 / rockFactor, 1e-4);
    }

    [Fact]
    public void Fmax_halves_the_power_at_its_frequency()
    {
        double cut = AmplitudeAt10Hz(SmallCases.Point.WithKeys(""" "kappa_s": null, "fmax_hz": 10 """));
        double uncut = AmplitudeAt10Hz(SmallCases.Point.WithKeys(""" "kappa_s": 0 """));

        (cut / uncut).Should().BeApproximately(Math.Sqrt(0.5), 1e-12);
    }

    [Fact]
    public void A_sites_own_amplification_replaces_the_cases()
    {
        string json = SmallCases.Point.WithKeys(
            """
            "site_amplification": { "frequency_hz": [1], "factor": [7] },
            "sites": [{ "name": "A", "north_km": 3, "east_km": -4,
                        "site_amplification": { "frequency_hz": [8, 16], "factor": [2, 4] } }]
            """
        );

        // 10 Hz is a quarter of the way from 8 to 16.
        (AmplitudeAt10Hz(json) / AmplitudeAt10Hz(SmallCases.Point)).Should().BeApproximately(2.5, 1e-12);
    }

    private static StochasticSimulation Load(string name) =>
        StochasticSimulation.Load(SmallCases.ReferencePath($"stochastic-{name}"));

    private static double AmplitudeAt10Hz(string json)
    {
        var simulation = StochasticSimulation.Parse(json);
        return new SitePlan(simulation.Model, simulation.Sites[0]).Amplitude(subfault: 0, f: 10);
    }

    private static Dictionary<string, double> TableRow(StochasticModel model, SitePlan plan, int index)
    {
        Subfault subfault = model.Subfaults[index];
        SubfaultPath path = plan.Paths[index];
        return new()
        {
            ["n_active"] = subfault.ActiveCount,
            ["distance_km"] = path.Timing.Distance,
            ["corner_hz"] = subfault.CornerHz,
            ["h"] = path.Scaling,
            ["arrival_s"] = path.Timing.Arrival,
            ["duration_s"] = path.Timing.Duration,
            ["a_0.1hz"] = plan.Amplitude(index, 0.1),
            ["a_1hz"] = plan.Amplitude(index, 1),
            ["a_10hz"] = plan.Amplitude(index, 10),
        };
    }

    private static bool IsFourier(Csv row) => row.Text("im").StartsWith("FAS", StringComparison.Ordinal);

    /// <summary>
    /// Fourier amplitudes are root mean squares, whose errors are skewed. All else are geometric means.
    /// </summary>
    private static void ShouldMatchWithinSamplingError(List<double> trials, Csv row)
    {
        IEnumerable<double> averaged = IsFourier(row) ? trials : trials.Select(value => Math.Log(value));
        (double mean, double deviation) = averaged.MeanStandardDeviation();
        double lnValue = IsFourier(row) ? Math.Log(mean) / 2 : mean;
        double lnDeviation = IsFourier(row) ? deviation / mean / 2 : deviation;
        double standardError = double.Hypot(row["se_ln"], lnDeviation / Math.Sqrt(trials.Count));
        double tolerance = (IsFourier(row) ? 5 : 4) * standardError;

        lnValue
            .Should()
            .BeApproximately(Math.Log(row["value"]), tolerance, "{0} at {1}", row.Text("im"), row.Text("site"));
    }

    /// <summary>Each row's quantity, in the table's units.</summary>
    private static double[] Measure(Accelerogram motion, Csv[] rows)
    {
        var fourier = new FourierSpectrum(motion);
        return Array.ConvertAll(rows, ValueOf);

        double ValueOf(Csv row) =>
            row.Text("im") switch
            {
                "ARIAS" => 100 * motion.AriasMetersPerSecond,
                "D5-75" => motion.SignificantDuration(0.05, 0.75),
                "PGV" => motion.Pgv,
                string name when IsFourier(row) => MeanSquareOfFiveBins(fourier, name),
                _ => GravityInCentimeters * motion.Measure(row.Measure),
            };
    }

    private static double MeanSquareOfFiveBins(FourierSpectrum fourier, string name)
    {
        double hertz = double.Parse(name["FAS(".Length..^1], CultureInfo.InvariantCulture);
        int centre = (int)(hertz / fourier.FrequencyStepHz);
        return fourier.Amplitudes.Slice(centre - 2, 5).ToArray().Average(amplitude => amplitude * amplitude);
    }
}
