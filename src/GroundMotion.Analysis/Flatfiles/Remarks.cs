namespace GroundMotion.Analysis;

/// <summary>The remarks about the current row. They are counted only if the row's record is kept.</summary>
internal sealed class Remarks
{
    private readonly List<(TallyKind Kind, string Reason)> _remarks = [];

    /// <summary>Adds a remark. One that several cells cause counts once, because tallies count records.</summary>
    public void Add(TallyKind kind, string reason)
    {
        if (!_remarks.Contains((kind, reason)))
            _remarks.Add((kind, reason));
    }

    public void Clear() => _remarks.Clear();

    public void CountIn(Tallies tallies, string recordId)
    {
        foreach ((TallyKind kind, string reason) in _remarks)
            tallies.Add(kind, reason, recordId);
    }
}
