namespace GroundMotion.Analysis;

/// <summary>The remarks about the current row. They are counted only if the row's record is kept.</summary>
internal sealed class Remarks
{
    private readonly List<(TallyKind Kind, string Reason)> _remarks = [];

    public void Add(TallyKind kind, string reason) => _remarks.Add((kind, reason));

    public void Clear() => _remarks.Clear();

    public void CountIn(Tallies tallies, string recordId)
    {
        foreach ((TallyKind kind, string reason) in _remarks)
            tallies.Add(kind, reason, recordId);
    }
}
