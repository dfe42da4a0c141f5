using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class SimulationOptionsTests
{
    [Fact]
    public void A_run_stops_when_asked()
    {
        using var stop = new CancellationTokenSource();
        var options = new SimulationOptions
        {
            CancellationToken = stop.Token,
            Progress = new Listener(_ => stop.Cancel()),
        };
        var simulation = StochasticSimulation.Parse(SmallCases.Point) with { Trials = 3000 };

        Action run = () => simulation.Run([Pga], options);

        run.Should().Throw<OperationCanceledException>();
    }

    [Fact]
    public void Stochastic_progress_counts_the_trials_of_all_sites()
    {
        List<double> shares = [];
        var simulation = StochasticSimulation.Parse(SmallCases.Point) with { Trials = 50 };

        simulation.Run([Pga], new() { Progress = new Listener(shares.Add) });

        shares.Should().Equal(Enumerable.Range(1, 100), (share, percent) => Math.Abs(100 * share - percent) < 1e-9);
    }

    [Fact]
    public void Broadband_progress_rises_to_one_across_both_bands()
    {
        List<double> shares = [];

        BroadbandSimulation.Parse(SmallCases.Broadband).Run(new() { Progress = new Listener(shares.Add) });

        shares.Should().BeInAscendingOrder().And.EndWith(1);
    }

    [Fact]
    public void A_run_needs_a_thread()
    {
        Func<SimulationOptions> make = () => new() { Threads = 0 };

        make.Should().Throw<ArgumentException>().WithMessage("*at least one thread, not 0*");
    }

    /// <summary>Unlike <see cref="Progress{T}"/>, this reports at once.</summary>
    private sealed class Listener(Action<double> listen) : IProgress<double>
    {
        public void Report(double value) => listen(value);
    }
}
