namespace GroundMotion.Analysis;

/// <summary>Remarks on a record whose magnitude is not that of its event's first record.</summary>
internal sealed class EventMagnitudes(Remarks remarks)
{
    /// <summary>The magnitudes of one earthquake may differ by this much through rounding.</summary>
    public const double Tolerance = 0.05;

    // The magnitudes are in the order of the events' numbers, and are NaN until an event has one.
    private readonly List<double> _firstOfEvent = [];

    public void Compare(in RecordFields record)
    {
        if (record.Event == NumberedNames.None || record.Scenario.Magnitude is not { } magnitude)
            return;

        while (_firstOfEvent.Count <= record.Event)
            _firstOfEvent.Add(double.NaN);
        if (double.IsNaN(_firstOfEvent[record.Event]))
            _firstOfEvent[record.Event] = magnitude;

        if (Math.Abs(_firstOfEvent[record.Event] - magnitude) > Tolerance)
        {
            remarks.Add(
                TallyKind.Kept,
                "the magnitude is not that of the event's first record, so two earthquakes may share an id"
            );
        }
    }
}
