using GroundMotion.Records;
using GroundMotion.Simulation;
using MathNet.Numerics.Statistics;

namespace GroundMotion.Tests;

public class StochasticTests
{
    public static TheoryData<string> Cases => ["m5-point", "m7-generic", "duzce-1999", "duzce-1999-dzc-site"];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Subfaults_match_EXSIM_and_their_mixed_spectra_are_their_own(string name)
    {
        StochasticSimulation simulation = Load(name);
        foreach (
            IGrouping<string, Csv> rows in Csv.Read(Repository.Data($"simulation/stochastic-{name}-subfaults.csv"))
                .GroupBy(row => row.Text("site"))
        )
        {
            var plan = new SitePlan(simulation.Model, simulation.Sites.Single(site => site.Name == rows.Key));
            rows.Should().HaveSameCount(plan.Paths);
            foreach ((int s, Csv row) in rows.Index())
            {
                (Subfault subfault, SitePlan.Path path) = (simulation.Model.Subfaults[s], plan.Paths[s]);
                double[] actual =
                [
                    subfault.Active,
                    path.Distance,
                    subfault.Corner,
                    path.Scaling,
                    path.Arrival,
                    path.Duration,
                    plan.Amplitude(s, 0.1),
                    plan.Amplitude(s, 1),
                    plan.Amplitude(s, 10),
                ];
                actual
                    .Zip(row.Columns.Skip(3), (value, column) => value / row[column] - 1)
                    .Worst()
                    .Should()
                    .BeLessThan(1e-4);
                Samples
                    .Uniform(0, Math.Log(plan.Length / 2))
                    .Draw(40)
                    .Select(ln => (int)Math.Exp(ln))
                    .Select(bin =>
                        plan.MixedAmplitude(s, bin) / plan.Amplitude(s, bin / (plan.Length * simulation.Model.TimeStep))
                        - 1
                    )
                    .Worst()
                    .Should()
                    .BeLessThan(1e-5);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Ensembles_match_EXSIM(string name)
    {
        StochasticSimulation simulation = Effort.IsFull ? Load(name) : Load(name) with { Trials = 30 };
        Csv[][] expected =
        [
            .. Csv.Read(Repository.Data($"simulation/stochastic-{name}.csv"))
                .GroupBy(row => row.Text("site"))
                .Select(site => site.ToArray()),
        ];
        List<double[]>[] trials = [.. expected.Select(_ => new List<double[]>())];

        simulation.Visit(motion => Measure(motion, expected[0]), new(), (site, values) => trials[site].Add(values));

        foreach ((Csv[] rows, List<double[]> ours) in expected.Zip(trials))
        {
            foreach ((int m, Csv row) in rows.Index())
            {
                // Fourier amplitudes are root mean squares, and all else geometric means.
                bool isFourier = row.Text("im").StartsWith("FAS", StringComparison.Ordinal);
                (double mean, double deviation) = ours.Select(values => isFourier ? values[m] : Math.Log(values[m]))
                    .MeanStandardDeviation();
                (double ln, double error) = isFourier
                    ? (Math.Log(mean) / 2, deviation / mean / 2 / Math.Sqrt(ours.Count))
                    : (mean, deviation / Math.Sqrt(ours.Count));
                ln.Should()
                    .BeApproximately(
                        Math.Log(row["value"]),
                        (isFourier ? 5 : 4) * double.Hypot(row["se_ln"], error),
                        "{0} at {1}",
                        row.Text("im"),
                        row.Text("site")
                    );
            }
        }
    }

    [Fact]
    public void A_seed_gives_the_same_results_on_any_number_of_threads_and_they_are_those_of_its_motions()
    {
        StochasticSimulation simulation = Load("m5-point") with { Trials = 70, Seed = 7 };
        IReadOnlyList<EnsembleValue> alone = simulation.Run([Pga], new() { Threads = 1 });
        simulation.Run([Pga], new() { Threads = 5 }).Should().Equal(alone);
        (simulation with { Seed = 8 }).Run([Pga]).Should().NotEqual(alone);
        (simulation with { Trials = 2 })
            .Run([Pga])[1]
            .GeometricMean.Should()
            .BeApproximately(Math.Sqrt(simulation.Motion(1, 0).Pga * simulation.Motion(1, 1).Pga), 1e-15);
    }

    [Fact]
    public void A_point_source_needs_no_fault_and_fmax_cuts_as_its_formula_says()
    {
        const string Point =
            """{ "magnitude": 5, "depth_km": 8, "stress_bar": 100, "density_g_cm3": 2.8, "beta_km_s": 3.5, "q0": 180, "q_exponent": 0.45, CUT, "sites": [{ "name": "A", "north_km": 0, "east_km": 20 }] }""";

        // EXSIM's value at 10 Hz has the generic rock's factor there.
        Amplitude("\"kappa_s\": 0.04").Should().BeApproximately(2.26696 / double.Lerp(2.58, 3.13, 3.95 / 10.55), 1e-4);
        (Amplitude("\"fmax_hz\": 10") / Amplitude("\"kappa_s\": 0")).Should().BeApproximately(Math.Sqrt(0.5), 1e-12);

        static double Amplitude(string cut) =>
            StochasticSimulation.Parse(Point.Replace("CUT", cut)) is var simulation
                ? new SitePlan(simulation.Model, simulation.Sites[0]).Amplitude(0, 10)
                : 0;
    }

    [Fact]
    public void A_run_reports_its_progress_and_stops_when_asked()
    {
        using var stop = new CancellationTokenSource();
        FluentActions
            .Invoking(() =>
                Load("m5-point").Run([Pga], new() { CancellationToken = stop.Token, Progress = new StopAtOnce(stop) })
            )
            .Should()
            .Throw<OperationCanceledException>();
    }

    [Theory]
    [InlineData("\"kappa_s\"", "\"kapa_s\"", "kappa_s or fmax_hz must be given*")]
    [InlineData("\"trials\"", "\"trails\"", "trails is not a known key; the nearest is trials*")]
    [InlineData("\"dip_deg\": 50.0", "\"dip_deg\": 120", "dip_deg = 120 is impossible*")]
    [InlineData("\"beta_km_s\": 3.5", "\"beta_km_s\": 3500", "beta_km_s = 3500 is impossible*")]
    [InlineData("\"slip_weights\": null", "\"slip_weights\": [[1, 2]]", "slip_weights must be 4 rows of 12*")]
    [InlineData("\"subfault_width_km\": 4.0", "\"subfault_width_km\": 0.001", "*subfaults, and the limit is*")]
    [InlineData(
        "\"north_km\": 17.0, \"east_km\": 19.0",
        "\"latitude\": 40, \"longitude\": 30",
        "sites[0]: *needs the case's origin*"
    )]
    [InlineData("\"FAR\"", "\"HANGING\"", "sites has the name \"HANGING\" twice*")]
    [InlineData("\"magnitude\"", "\"version\": 2, \"magnitude\"", "version is 2*")]
    public void A_bad_case_is_refused_by_its_key(string old, string changed, string message) =>
        FluentActions
            .Invoking(() =>
                StochasticSimulation.Parse(
                    File.ReadAllText(Repository.Data("simulation/stochastic-m7-generic.json")).Replace(old, changed)
                )
            )
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("the case: " + message);

    private static StochasticSimulation Load(string name) =>
        StochasticSimulation.Load(Repository.Data($"simulation/stochastic-{name}.json"));

    /// <summary>Each row's quantity, in the table's units. A Fourier amplitude is its mean square over five bins.</summary>
    private static double[] Measure(Accelerogram motion, Csv[] rows)
    {
        var fourier = new FourierSpectrum(motion);
        return Array.ConvertAll(rows, row => row.Text("im") switch
            {
                "ARIAS" => 100 * motion.AriasMetersPerSecond,
                "D5-75" => motion.SignificantDuration(0.05, 0.75),
                ['F', ..] name => fourier
                    .Amplitudes.Slice(
                        (int)(double.Parse(name[4..^1], CultureInfo.InvariantCulture) / fourier.FrequencyStepHz) - 2,
                        5
                    )
                    .ToArray()
                    .Average(amplitude => amplitude * amplitude),
                _ => motion.Measure(row.Measure) * (row.Measure == Pgv ? 1 : 980.665),
            });
    }

    private sealed class StopAtOnce(CancellationTokenSource stop) : IProgress<double>
    {
        public void Report(double value) => stop.Cancel();
    }
}
