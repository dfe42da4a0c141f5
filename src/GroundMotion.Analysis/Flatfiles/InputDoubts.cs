namespace GroundMotion.Analysis;

/// <summary>Checks the units and the geometry of each record as a prediction does, and counts the doubts.</summary>
internal sealed class InputDoubts
{
    private readonly OrderedMap<(NoticeKind Kind, Input Input), Doubt> _doubts = [];
    private int _records;

    /// <summary>One warning for each kind of doubt.</summary>
    public IEnumerable<string> Warnings => _doubts.Values.Select(Describe);

    public void Check(string recordId, in Scenario scenario)
    {
        _records++;
        if (ScenarioChecks.Doubts(scenario) is not { } notices)
            return;

        foreach (Notice notice in notices.DistinctBy(notice => (notice.Kind, notice.Input)))
        {
            _doubts.TryAdd((notice.Kind, notice.Input), new(recordId, notice.Message));
            _doubts[(notice.Kind, notice.Input)].Count++;
        }
    }

    private string Describe(Doubt doubt)
    {
        string first = $"In record {doubt.FirstRecordId}, {doubt.FirstMessage}.";
        return Invariant($"{first} This doubt concerns {doubt.Count} of the {_records} records.");
    }

    private sealed record Doubt(string FirstRecordId, string FirstMessage)
    {
        public int Count { get; set; }
    }
}
