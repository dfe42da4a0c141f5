using System.Collections.Concurrent;

namespace GroundMotion.Native;

/// <summary>
/// The predictors that callers hold, by number. A number is never used twice, so a stale one cannot reach another
/// predictor. A call keeps its predictor alive, so that it can be freed while the call runs.
/// </summary>
internal static class Handles
{
    // The low bits of a handle count the predictors of this engine, and the high bits hold its generation.
    private const int SerialBits = 48;

    private static long _lastSerial;
    private static ConcurrentDictionary<long, Predictor>? _predictors;

    /// <summary>
    /// The number of forks that lie between the first engine and this one. It keeps the handles that a child inherits
    /// apart from its own.
    /// </summary>
    public static int Generation { get; set; }

    // This is made at first use, where an exception can be caught, and not when the engine starts.
    private static ConcurrentDictionary<long, Predictor> Predictors =>
        LazyInitializer.EnsureInitialized(ref _predictors, () => []);

    public static long Add(Predictor predictor)
    {
        long handle = ((long)Generation << SerialBits) | Interlocked.Increment(ref _lastSerial);
        Predictors[handle] = predictor;
        return handle;
    }

    public static Predictor Get(long handle)
    {
        if (!Predictors.TryGetValue(handle, out Predictor? predictor))
            throw Unknown(handle);

        return predictor;
    }

    public static void Remove(long handle)
    {
        if (!Predictors.TryRemove(handle, out _))
            throw Unknown(handle);
    }

    private static ArgumentException Unknown(long handle)
    {
        if (handle == 0)
            return new("The predictor is 0: it was never prepared, or preparing it failed.");

        bool isInherited = handle > 0 && handle >> SerialBits < Generation;
        if (isInherited)
            return new("The predictor is from before a fork. Prepare it again in this process.");

        return new(Invariant($"There is no predictor {handle}: it has been freed, or was never prepared."));
    }
}
