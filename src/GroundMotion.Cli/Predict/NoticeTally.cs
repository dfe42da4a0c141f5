namespace GroundMotion.Cli;

/// <summary>Counts the rows that have each kind of notice, so that the user is told of each kind once.</summary>
/// <param name="namesRows">Whether a message starts with the id of the first row that had the notice.</param>
internal sealed class NoticeTally(bool namesRows)
{
    private readonly Dictionary<Topic, Entry> _entries = [];

    /// <summary>
    /// The first message of each kind, with the number of rows. A message that several models share is listed once.
    /// </summary>
    public IEnumerable<string> Messages => _entries.Values.Select(Describe).Distinct();

    public void Add(RowNotice notice, string modelId, string rowId)
    {
        var topic = new Topic(modelId, notice.Kind, notice.Input);
        if (_entries.TryGetValue(topic, out Entry? entry))
            entry.Rows++;
        else
            _entries[topic] = new Entry(FirstMessage(notice, modelId, rowId));
    }

    private static string Describe(Entry entry) =>
        entry.Rows > 1 ? Invariant($"{entry.FirstMessage}; {entry.Rows} rows have such a notice") : entry.FirstMessage;

    private string FirstMessage(RowNotice notice, string modelId, string rowId)
    {
        string message = namesRows ? $"id {rowId}: {notice}" : notice.Message;

        // Z1.0 differs from model to model. The other estimates that do so name their model already.
        bool dependsOnModel = notice is { Kind: NoticeKind.Estimated, Input: Input.Z1p0Meters };
        return dependsOnModel ? $"{message} for {modelId}" : message;
    }

    private readonly record struct Topic(string ModelId, NoticeKind? Kind, Input Input);

    private sealed class Entry(string firstMessage)
    {
        public string FirstMessage => firstMessage;

        public int Rows { get; set; } = 1;
    }
}
