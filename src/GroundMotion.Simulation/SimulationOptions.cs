using System.Runtime.ExceptionServices;

namespace GroundMotion.Simulation;

/// <summary>How a simulation runs. None of this changes its results. Immutable.</summary>
public sealed record SimulationOptions
{
    /// <summary>The most threads to use; all cores unless set.</summary>
    public int Threads
    {
        get;
        init
        {
            if (value < 1)
                throw new ArgumentException(Invariant($"A run needs at least one thread, not {value}."));

            field = value;
        }
    } = Environment.ProcessorCount;

    /// <summary>Receives the share of the work that is done, from 0 to 1, on one thread at a time.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>The seconds that equal pieces of work take on the threads that can really run at once.</summary>
    internal double SecondsInParallel(double pieces, double secondsOfEach)
    {
        int threads = Math.Min(Threads, Environment.ProcessorCount);
        return Math.Ceiling(pieces / threads) * secondsOfEach;
    }

    /// <summary>
    /// Does numbered pieces of work in parallel, while the progress rises from <paramref name="progressFrom"/> to
    /// <paramref name="progressTo"/>.
    /// </summary>
    internal void For(int count, double progressFrom, double progressTo, Action<int> work)
    {
        int lastTaken = -1;
        int done = 0;
        Lock reporting = new();
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = Threads, CancellationToken = CancellationToken };
        try
        {
            Parallel.For(0, count, parallel, _ => DoNextPiece());
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        // Pieces are taken in order. That keeps the threads evenly loaded when later pieces cost more.
        void DoNextPiece()
        {
            CancellationToken.ThrowIfCancellationRequested();
            int piece = Interlocked.Increment(ref lastTaken);
            work(piece);
            lock (reporting)
            {
                done++;
                Progress?.Report(double.Lerp(progressFrom, progressTo, (double)done / count));
            }
        }
    }
}
