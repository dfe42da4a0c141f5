namespace GroundMotion.Analysis;

/// <summary>Counts records by reason.</summary>
internal sealed class Tallies
{
    private readonly OrderedMap<(TallyKind Kind, string Reason), Counter> _counters = [];

    public void Add(TallyKind kind, string reason, string recordId)
    {
        if (!_counters.TryGetValue((kind, reason), out Counter? counter))
        {
            counter = new(kind, reason, recordId);
            _counters.Add((kind, reason), counter);
        }

        counter.Count++;
    }

    /// <summary>The tallies by kind, and within a kind in the order in which their reasons first came up.</summary>
    public Tally[] ToArray() => [.. _counters.Values.Select(counter => counter.ToTally()).OrderBy(tally => tally.Kind)];

    private sealed class Counter(TallyKind kind, string reason, string firstRecordId)
    {
        public int Count { get; set; }

        public Tally ToTally() => new(kind, reason, Count, firstRecordId);
    }
}
