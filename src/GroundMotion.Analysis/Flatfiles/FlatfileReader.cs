using System.Text.RegularExpressions;

namespace GroundMotion.Analysis;

/// <summary>Turns a flatfile's rows into records, and counts whatever it had to do for that.</summary>
internal sealed partial class FlatfileReader(TableReader table, FlatfileHeader header, FlatfileOptions options)
{
    private const int MostRecords = 5_000_000,
        MostValues = 200_000_000;

    private readonly Tallies _tallies = new();
    private readonly List<(TallyKind Kind, string Reason)> _remarks = [];
    private readonly Dictionary<string, double> _magnitudes = [];
    private readonly HashSet<string> _texts = [];
    private readonly Dictionary<string, string> _eventsByOrigin = [];

    public static Flatfile Read(string path, FlatfileOptions options, IProgress<double>? progress)
    {
        HashSet<string> mapped = [.. options.Columns?.Values.Select(name => Names.Key(name)) ?? []];
        using var table = TableReader.Open(
            path,
            name => Layout.IsKnown(name) || mapped.Contains(Names.Key(name)),
            "column names such as event_id, mag, rjb, vs30 and PGA"
        );
        if (!table.Read())
            throw new InvalidDataException($"{path}: there are no rows under the header.");

        FlatfileHeader.RequireWhole(table);
        return new FlatfileReader(table, table.AboutHeader(() => new FlatfileHeader(table, options)), options).ReadAll(
            progress
        );
    }

    [GeneratedRegex(@"^(TK|TR)[-._ ](\w+)$")]
    private static partial Regex AfadStation();

    private Flatfile ReadAll(IProgress<double>? progress)
    {
        List<FlatfileRecord> records = [];
        do
        {
            if (records.Count >= Math.Min(MostRecords, MostValues / header.Observations.Length))
            {
                throw table.Error(
                    Invariant(
                        $"a flatfile may have {MostRecords} records and {MostValues} values. Ask for fewer measures, or filter it"
                    )
                );
            }

            string id = Text(Role.Id) ?? Invariant($"{table.RowsRead}");
            _remarks.Clear();
            FlatfileRecord record = ReadRecord(id);
            bool isLate = header[Role.LateTriggered] >= 0 && table.Flag(header[Role.LateTriggered]) == true;
            if (
                (
                    record.EventId.Length == 0 ? "no event id"
                    : isLate && options.DropLateTriggered ? "triggered late"
                    : options.Refusal(record)
                ) is
                { } refusal
            )
            {
                _tallies.Add(TallyKind.Dropped, refusal, id);
            }
            else
            {
                records.Add(record);
                Remark(
                    record.Scenario.Magnitude is { } magnitude
                        && !_magnitudes.TryAdd(record.EventId, magnitude)
                        && Math.Abs(_magnitudes[record.EventId] - magnitude) > 0.05,
                    TallyKind.Kept,
                    "the magnitude is not that of the event's first record, so two earthquakes may share an id"
                );
                Remark(isLate, TallyKind.Kept, "triggered late, and so missed the onset");
                _remarks.ForEach(remark => _tallies.Add(remark.Kind, remark.Reason, id));
            }

            if (table.RowsRead % 4096 == 0)
                progress?.Report(table.Progress);
        } while (table.Read());

        if (header[Role.EventId] < 0)
        {
            table.Notices.Add(
                $"{table.Path}: there is no event_id column, so each record counts as an earthquake of its own"
            );
        }

        if (
            header.Observations.Any(column => column.Column.Measure.IsSpectral)
            && header.Layout != Layout.Plain
            && header.Layout.Name != "NGA-West2"
        )
        {
            table.Notices.Add(
                $"{table.Path}: the file does not say whether its SA is pseudo or absolute acceleration. It is taken as pseudo, which the models predict"
            );
        }

        return new(
            Path.GetFileName(table.Path),
            header.Layout.Name,
            [.. header.Observations.Select(column => column.Column)],
            [.. records],
            _tallies.ToArray(),
            table.Notices.AsReadOnly()
        );
    }

    private FlatfileRecord ReadRecord(string id)
    {
        if (Number(Role.RotdPercentile) is { } percentile and not 50 && options.Component is null)
        {
            throw table.Error(
                header[Role.RotdPercentile],
                Invariant($"the spectra are RotD{percentile}, which no model predicts. Use the RotD50 flatfile")
            );
        }

        if (Number(Role.DampingPercent) is { } damping and not 5)
        {
            throw table.Error(
                header[Role.DampingPercent],
                Invariant($"the spectra are {damping}% damped, and models predict 5%")
            );
        }

        Scenario scenario = ReadScenario();
        double longest = Number(Role.LongestPeriod)
            ?? 1 / Number(Role.LowestFrequency)
            ?? RecordedMotion.UsableShareOfCorner
                / Math.Max(Number(Role.HighpassH1) ?? 0, Number(Role.HighpassH2) ?? 0);
        return new(
            id,
            header[Role.EventId] < 0 ? id : EventId(),
            StationId(),
            scenario,
            Array.ConvertAll(header.Observations, Observation)
        )
        {
            LongestPeriod = longest,
            LongestVerticalPeriod = Number(Role.LongestPeriodV)
                ?? RecordedMotion.UsableShareOfCorner / Number(Role.HighpassV)
                ?? longest,
            OtherMagnitude =
                scenario.Magnitude is null
                && (Number(Role.Ms) ?? Number(Role.Ml)) is { } other
                && Input.Magnitude.Rule().Allows(other)
                    ? other
                    : double.NaN,
        };
    }

    private Scenario ReadScenario()
    {
        // The author of a plain file can mend a wrong cell. A public file is used as it is, without that value.
        ScenarioValues values = header.Scenario.Read(refuseImpossible: header.Layout == Layout.Plain).Values;
        if (header.Layout != Layout.Plain)
            ReadPublicLayout(ref values);
        if (
            Remark(
                values[Input.Vs30] is null && options.FallbackVs30 is not null,
                TallyKind.Estimated,
                "Vs30 is the fallback"
            )
        )
        {
            (values[Input.Vs30], values[Input.IsVs30Measured]) = (Input.Vs30.Checked(options.FallbackVs30!.Value), 0);
        }

        Remark(
            Names.Key(Text(Role.MagnitudeType)) is "ms" or "ml" or "mb" or "md",
            TallyKind.Kept,
            "the magnitude is not a moment magnitude"
        );
        return new(values);
    }

    private void ReadPublicLayout(ref ScenarioValues values)
    {
        values[Input.Magnitude] ??= Number(Role.SecondMw);
        values[Input.Z1p0Meters] ??= Number(Role.SecondZ1M);
        values[Input.Z2p5Km] ??= Number(Role.SecondZ25M) / 1000;
        if (header[Role.Vs30Method] >= 0)
        {
            values[Input.IsVs30Measured] =
                values[Input.Vs30] is not null && Names.Key(Text(Role.Vs30Method)) != "topo" ? 1 : 0;
        }

        if (header[Role.Vs30Class] >= 0)
            values[Input.IsVs30Measured] = Text(Role.Vs30Class) == "0" ? 1 : 0;
        if (
            Remark(
                values[Input.Vs30] is null && Number(Role.Vs30FromSlope) is not null,
                TallyKind.Estimated,
                "Vs30 is the file's value from the slope"
            )
        )
        {
            values[Input.Vs30] = Number(Role.Vs30FromSlope);
        }

        if (
            Remark(
                Number(Role.Strike) == 0 && (values[Input.Dip], values[Input.Rake]) is (90, 0) or (60, -90) or (35, 90),
                TallyKind.Kept,
                "the dip is a placeholder for the mechanism, and counts as unknown"
            )
        )
        {
            values[Input.Dip] = null;
        }

        foreach (Input input in values.Given.Each())
        {
            if (
                !input.Rule().Allows(values[input]!.Value)
                && Remark(true, TallyKind.Kept, $"{input} is impossible, and counts as unknown")
            )
            {
                values[input] = null;
            }
        }

        // ESM leaves out Rhypo, which these two fix exactly.
        if (values[Input.Rhypo] is null && values[Input.Repi] is { } repi && values[Input.HypocenterDepth] is { } depth)
            values[Input.Rhypo] = double.Hypot(repi, depth);
    }

    private double Observation((int Index, Observed Column, double Factor) column)
    {
        double value = table.Number(column.Index, "") * column.Factor ?? double.NaN;
        IntensityMeasure measure = column.Column.Measure;
        if (
            measure.Unit == Unit.G
            && Math.Abs(value) > (measure.IsSpectral ? RecordedMotion.HighestSa : RecordedMotion.HighestPga)
        )
        {
            throw table.Error(
                column.Index,
                Invariant(
                    $"{Math.Abs(value):G4} g is more than was ever recorded. If the file is in cm/s2, say so with --unit (in code, AccelerationUnit)"
                )
            );
        }

        // The peak of a single component is signed.
        return !measure.IsSpectral && column.Column.Channel is Channel.H1 or Channel.H2 or Channel.Vertical
            ? Math.Abs(value)
            : value;
    }

    private string EventId()
    {
        string id = Shared(Text(Role.EventId) ?? "");
        if (
            id.Length == 0
            || Text(Role.EventTime) is not { } time
            || Number(Role.EventLat) is not { } latitude
            || Number(Role.EventLon) is not { } longitude
        )
        {
            return id;
        }

        string origin = Invariant($"{time} {latitude} {longitude}");
        _eventsByOrigin.TryAdd(origin, id);
        Remark(
            _eventsByOrigin[origin] != id,
            TallyKind.Kept,
            "the event has the time and place of one with another id, and is merged with it"
        );
        return _eventsByOrigin[origin];
    }

    private string? StationId()
    {
        if (Text(Role.StationId) is not { } code)
            return null;

        // AFAD's station 0301 also goes as TK-0301, and as 301 of network TR.
        string name = Text(Role.Network) is { } network ? $"{network}.{code}" : code;
        return Shared(
            header.Layout != Layout.Plain
            && AfadStation().Match(name) is { Success: true } match
            && match.Groups[2].Value is var own
                ? "TK." + (own.All(char.IsAsciiDigit) ? own.PadLeft(4, '0') : own)
                : name
        );
    }

    private bool Remark(bool applies, TallyKind kind, string reason)
    {
        if (applies)
            _remarks.Add((kind, reason));
        return applies;
    }

    /// <summary>One instance of each id, however many records have it.</summary>
    private string Shared(string text) =>
        _texts.Add(text) || !_texts.TryGetValue(text, out string? known) ? text : known;

    private string? Text(Role role) =>
        header[role] is >= 0 and int column
        && table[column] is not ("" or "-999")
        && (role == Role.Network || !NumberText.IsMissing(table[column]))
            ? table.Text(column)
            : null;

    private double? Number(Role role) => header[role] is >= 0 and int column ? table.Number(column, "") : null;
}
