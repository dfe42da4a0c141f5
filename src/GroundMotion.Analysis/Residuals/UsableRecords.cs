using System.Collections;

namespace GroundMotion.Analysis;

/// <summary>
/// The records of a <see cref="Sample"/>, each with the scenario that the model gets. A scenario is stored only if it
/// is not the record's own, so a large flatfile is not held in memory twice.
/// </summary>
internal sealed class UsableRecords : IReadOnlyList<(FlatfileRecord Record, Scenario Scenario)>
{
    private const int Unchanged = -1;

    private readonly List<(FlatfileRecord Record, int ChangedScenario)> _rows = [];
    private readonly ChunkedRows<Scenario> _changed = new(width: 1);

    public int Count => _rows.Count;

    public (FlatfileRecord Record, Scenario Scenario) this[int row]
    {
        get
        {
            (FlatfileRecord record, int changed) = _rows[row];
            return (record, changed == Unchanged ? record.Scenario : _changed[changed][0]);
        }
    }

    public void Add(FlatfileRecord record, in Scenario scenario)
    {
        bool isOwn = scenario == record.Scenario;
        _rows.Add((record, isOwn ? Unchanged : _changed.Count));
        if (!isOwn)
            _changed.Add([scenario]);
    }

    public IEnumerator<(FlatfileRecord Record, Scenario Scenario)> GetEnumerator()
    {
        for (int row = 0; row < Count; row++)
            yield return this[row];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
