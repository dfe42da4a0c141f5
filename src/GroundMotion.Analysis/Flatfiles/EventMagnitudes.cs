namespace GroundMotion.Analysis;

/// <summary>Remarks on a record whose magnitude is not that of its event's first record.</summary>
internal sealed class EventMagnitudes(Remarks remarks)
{
    /// <summary>The magnitudes of one earthquake may differ by this much through rounding.</summary>
    public const double Tolerance = 0.05;

    private readonly Dictionary<int, double> _firstOfEvent = [];

    public void Compare(in RecordFields record)
    {
        if (record.Event == NumberedNames.None || record.Scenario.Magnitude is not { } magnitude)
            return;

        bool isFirst = _firstOfEvent.TryAdd(record.Event, magnitude);
        if (!isFirst && Math.Abs(_firstOfEvent[record.Event] - magnitude) > Tolerance)
        {
            remarks.Add(
                TallyKind.Kept,
                "the magnitude is not that of the event's first record, so two earthquakes may share an id"
            );
        }
    }
}
