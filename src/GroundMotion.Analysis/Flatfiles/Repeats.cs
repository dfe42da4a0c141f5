namespace GroundMotion.Analysis;

/// <summary>Finds the rows that repeat an earlier one, or that share its event and its station.</summary>
internal sealed class Repeats(TableReader table, FlatfileHeader header, Remarks remarks)
{
    // A station's first record of an event is found by the two numbers. Every other row is found by its content.
    private readonly FingerprintTable _firstOfPair = new();
    private readonly FingerprintTable _others = new();

    /// <summary>Whether the current row repeats an earlier one. If it does not, it is remembered.</summary>
    public bool IsRepeat(in RecordFields record, ReadOnlySpan<double> values)
    {
        // Without an event and a station, only the other cells can tell two like records apart.
        bool namesEvent = header.Has(Role.EventId) || header.HasRupture;
        if (!namesEvent || record.Station == NumberedNames.None)
            return !_others.TryAdd(FingerprintOfCells());

        Fingerprint content = FingerprintOf(record, values);
        if (_firstOfPair.TryAdd(FingerprintOfPair(record), content.Value, out ulong firstContent))
            return false;
        if (firstContent == content.Value || !_others.TryAdd(content))
            return true;

        remarks.Add(TallyKind.Kept, "an earlier record has the same event and station, but other values");
        return false;
    }

    private static Fingerprint FingerprintOfPair(in RecordFields record)
    {
        Fingerprint fingerprint = default;
        fingerprint.Add(record.Event);
        fingerprint.Add(record.Station);
        return fingerprint;
    }

    private Fingerprint FingerprintOfCells()
    {
        Fingerprint fingerprint = default;
        for (int column = 0; column < table.Columns.Length; column++)
            fingerprint.Add(table[column]);
        return fingerprint;
    }

    /// <summary>The id is left out, because files that were joined are often numbered again.</summary>
    private Fingerprint FingerprintOf(in RecordFields record, ReadOnlySpan<double> values)
    {
        Fingerprint fingerprint = FingerprintOfPair(record);
        fingerprint.Add(record.LongestPeriod);
        fingerprint.Add(record.LongestVerticalPeriod);
        fingerprint.Add(record.OtherMagnitude);
        foreach (double value in values)
            fingerprint.Add(value);

        // Which records count must not depend on columns that most models ignore.
        Scenario scenario = record.Scenario;
        Input compared = scenario.KnownInputs & ~InputText.Special;
        fingerprint.Add((int)compared);
        for (Input rest = compared; rest != Input.None; rest = rest.WithoutFirst())
            fingerprint.Add(scenario[rest.FirstInput()]!.Value);

        // The verdict must not depend on which measures were asked for.
        foreach (int column in header.SkippedObservations)
            fingerprint.Add(table[column]);
        return fingerprint;
    }
}
