using System.Runtime.ExceptionServices;

namespace GroundMotion.Simulation;

/// <summary>How a simulation runs. None of this changes its results. Immutable.</summary>
public sealed record SimulationOptions
{
    /// <summary>The most threads to use; all cores unless set.</summary>
    public int Threads
    {
        get;
        init =>
            field =
                value > 0
                    ? value
                    : throw new ArgumentException(Invariant($"A run needs at least one thread, not {value}."));
    } = Environment.ProcessorCount;

    /// <summary>Receives the share of the work that is done, from 0 to 1, on one thread at a time.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Does numbered pieces of work in parallel, while the progress runs between two shares.</summary>
    internal void For(int count, double from, double to, Action<int> work)
    {
        (int next, int done, Lock reporting) = (-1, 0, new());
        try
        {
            Parallel.For(
                0,
                count,
                new() { MaxDegreeOfParallelism = Threads, CancellationToken = CancellationToken },
                _ =>
                {
                    // Pieces are taken in order, which shares out work whose cost grows with its number.
                    CancellationToken.ThrowIfCancellationRequested();
                    work(Interlocked.Increment(ref next));
                    lock (reporting)
                        Progress?.Report(double.Lerp(from, to, (double)++done / count));
                }
            );
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }
}
