using GroundMotion.Engine;

namespace GroundMotion.Tests;

public class FirstUseTests
{
    [Fact]
    public async Task Threads_that_first_read_a_description_together_get_the_same_one()
    {
        using var bothAreDescribing = new Barrier(participantCount: 2);
        var definition = new SlowDefinition(bothAreDescribing);

        ModelInfo[] read = await Task.WhenAll(Task.Run(() => definition.Info), Task.Run(() => definition.Info));

        read[0].Should().BeSameAs(read[1]).And.BeSameAs(definition.Info);
    }

    /// <summary>Makes its description only when a second thread is doing so too.</summary>
    private sealed class SlowDefinition(Barrier barrier) : ModelDefinition(CoefficientTable.Load("kg04-v"))
    {
        protected override ModelInfo Describe()
        {
            barrier.SignalAndWait();
            return Gmpes.Get("KG04-V").Info with { Id = "SLOW" };
        }

        protected override Equations Bind<T>() => throw new NotSupportedException();
    }
}
