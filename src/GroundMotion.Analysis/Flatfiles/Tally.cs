namespace GroundMotion.Analysis;

/// <summary>What became of the records that a <see cref="Tally"/> counts.</summary>
public enum TallyKind
{
    /// <summary>They were left out.</summary>
    Dropped,

    /// <summary>They were used, with an estimate or a stand-in for something that they lack.</summary>
    Estimated,

    /// <summary>They were used as they are, and there is something to know about them.</summary>
    Kept,
}

/// <summary>A number of records that were dropped, estimated or kept for one reason. Immutable.</summary>
public sealed record Tally
{
    internal Tally(TallyKind kind, string reason, int count, string firstRecord) =>
        (Kind, Reason, Count, FirstRecordId) = (kind, reason, count, firstRecord);

    /// <summary>What became of them.</summary>
    public TallyKind Kind { get; }

    /// <summary>Why.</summary>
    public string Reason { get; }

    /// <summary>How many there are.</summary>
    public int Count { get; internal init; }

    /// <summary>The id of the first.</summary>
    public string FirstRecordId { get; }

    /// <summary>The tally in words, in every culture.</summary>
    public override string ToString() =>
        Invariant($"{Count} {Kind.ToString().ToLowerInvariant()}: {Reason} (first: id {FirstRecordId})");
}

/// <summary>Counts records by reason.</summary>
internal sealed class Tallies
{
    private readonly OrderedDictionary<(TallyKind Kind, string Reason), (int Count, string First)> _counts = [];

    public void Add(TallyKind kind, string reason, string record) =>
        _counts[(kind, reason)] = _counts.TryGetValue((kind, reason), out var seen)
            ? (seen.Count + 1, seen.First)
            : (1, record);

    public Tally[] ToArray() =>
        [
            .. _counts
                .Select(entry => new Tally(entry.Key.Kind, entry.Key.Reason, entry.Value.Count, entry.Value.First))
                .OrderBy(tally => tally.Kind),
        ];
}
