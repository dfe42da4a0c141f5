namespace GroundMotion.Analysis;

/// <summary>What became of the records that a <see cref="Tally"/> counts.</summary>
public enum TallyKind
{
    /// <summary>They were left out.</summary>
    Dropped,

    /// <summary>They were used, with an estimate or a stand-in for something that they lack.</summary>
    Estimated,

    /// <summary>They were used as they are, with a remark.</summary>
    Kept,
}

/// <summary>A number of records that were dropped, estimated or kept for one reason. Immutable.</summary>
public sealed record Tally
{
    internal Tally(TallyKind kind, string reason, int count, string firstRecordId)
    {
        Kind = kind;
        Reason = reason;
        Count = count;
        FirstRecordId = firstRecordId;
    }

    /// <summary>What became of them.</summary>
    public TallyKind Kind { get; }

    /// <summary>Why.</summary>
    public string Reason { get; }

    /// <summary>How many there are.</summary>
    public int Count { get; }

    /// <summary>The id of the first.</summary>
    public string FirstRecordId { get; }

    /// <summary>The tally in words. The text is the same in every culture.</summary>
    public override string ToString() =>
        Invariant($"{Count} {Kind.ToString().ToLowerInvariant()}: {Reason} (first: id {FirstRecordId})");
}
