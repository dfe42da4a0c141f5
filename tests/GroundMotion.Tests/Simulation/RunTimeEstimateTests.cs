using GroundMotion.Simulation;

namespace GroundMotion.Tests;

public class RunTimeEstimateTests
{
    [Theory]
    [InlineData("stochastic")]
    [InlineData("layered")]
    [InlineData("broadband")]
    public void Every_method_gives_an_estimate(string method) =>
        Estimate(method, new SimulationOptions()).Should().BePositive();

    [Theory]
    [InlineData("stochastic")]
    [InlineData("layered")]
    [InlineData("broadband")]
    public void An_estimate_can_be_cancelled(string method)
    {
        Action estimate = () => Estimate(method, new SimulationOptions { CancellationToken = new(canceled: true) });

        estimate.Should().Throw<OperationCanceledException>();
    }

    [Fact]
    public void Threads_that_the_machine_lacks_save_no_time()
    {
        var options = new SimulationOptions { Threads = 10 * Environment.ProcessorCount };

        options.SecondsInParallel(pieces: 5 * Environment.ProcessorCount, secondsOfEach: 3).Should().Be(15);
    }

    private static TimeSpan Estimate(string method, SimulationOptions options) =>
        method switch
        {
            "stochastic" => StochasticSimulation.Parse(SmallCases.Point).EstimateRunTime([Pga], options),
            "layered" => LayeredSimulation.Parse(SmallCases.LayeredFault).EstimateRunTime([Pga], options),
            _ => BroadbandSimulation.Parse(SmallCases.Broadband).EstimateRunTime([Pga], options),
        };
}
