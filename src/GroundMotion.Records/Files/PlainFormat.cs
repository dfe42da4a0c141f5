using System.Runtime.InteropServices;

namespace GroundMotion.Records;

/// <summary>Reads one to three columns of acceleration, with or without a time column and a header.</summary>
internal sealed class PlainFormat
{
    // Unless the file or the user says otherwise, a longer step is more likely in milliseconds.
    private const double LongestUsualStep = 0.1;
    private const double RelativeStepTolerance = 1e-3;

    // A first value up to this could equal the number of rows by chance.
    private const int LargestChanceCount = 10;

    private readonly RecordText _text;
    private readonly ColumnLayout _layout;
    private readonly RecordFileOptions _options;
    private readonly NumberColumns _table;
    private readonly PlainColumn[] _columns;

    private PlainFormat(RecordText text, ColumnLayout layout, RecordFileOptions options)
    {
        _text = text;
        _layout = layout;
        _options = options;
        _table = new NumberColumns(text, layout);
        _columns = _table.Columns;
    }

    public static Accelerogram[] Read(RecordText text, RecordFileOptions options)
    {
        if (text.Head.All(string.IsNullOrWhiteSpace))
            throw text.Error("the file is empty.");
        if (ColumnLayout.Find(text) is not { } layout)
        {
            if (ClockTimes.AreInRows(text))
                throw text.Error(ClockTimes.Problem);

            throw text.Error(
                "this is not a PEER, ESM or AFAD record, and it has no columns of time and acceleration. "
                    + "Such columns hold numbers alone, or have a header such as \"time (s), north (g), remarks\"."
            );
        }

        RefuseOtherTables(text, layout);
        text.IsMeantAsRecord = layout.Headings.Any(heading => heading.SaysAcceleration);
        foreach (int column in layout.TextColumns)
        {
            string name = Names.Quote(layout.Headings[column].Name);
            text.Notices.Add(Invariant($"{text.FileName}: column {column + 1}, {name}, is passed over as text"));
        }

        return new PlainFormat(text, layout, options).Components();
    }

    /// <summary>Refuses a table whose rows are not times, and one whose title names another quantity.</summary>
    private static void RefuseOtherTables(RecordText text, ColumnLayout layout)
    {
        ColumnHeading[] headings = layout.Headings;
        if (headings.Length > 1 && !headings.Any(heading => heading.IsTime))
        {
            if (headings.Any(heading => heading.IsSpectralAxis))
                throw text.NotAcceleration(ColumnHeading.Spectrum);
            if (headings.Any(heading => heading.IsPeak))
                throw text.NotAcceleration("a table of peaks");
        }

        // A column T beside a spectrum is the period, so the other columns are no record either.
        if (!SpellsOutTime(headings) && headings.Any(NamesSpectrum))
            throw text.NotAcceleration(ColumnHeading.Spectrum);
        if (new ColumnHeading(layout.Title).OtherQuantity(lettersAreQuantities: false) is { } quantity)
            throw text.OtherContent($"its title, {Names.Quote(layout.Title)}, names {quantity}, not acceleration.");

        bool NamesSpectrum(ColumnHeading heading) =>
            heading.OtherQuantity(lettersAreQuantities: false) == ColumnHeading.Spectrum
            || (heading.IsSpectrumBesideT && headings[0].IsLetterT);
    }

    private static bool SpellsOutTime(ColumnHeading[] headings) =>
        headings.Any(heading => heading.IsTime && !heading.IsLetterT);

    private Accelerogram[] Components()
    {
        RefuseLeadingCount();

        PlainColumn? time = Array.Find(_columns, column => column.Heading.IsTime && !IsTransverse(column));
        PlainColumn[] motions = WithoutBookkeeping(_columns.Where(column => column != time));
        if (time is null && motions.Length > 1 && motions[0].Climbs())
        {
            time = motions[0];
            motions = motions[1..];
        }

        if (motions.Length == 0)
            throw _text.Error("there is no column of acceleration.");

        RefuseAmbiguousD(motions);
        PlainColumn[] accelerations = Accelerations(motions);
        RefuseRisingColumn(accelerations);
        double step = time is null ? GivenStep() : StepOf(time);
        NoteDoubtfulFileName();
        NoteDoubtfulNames(accelerations);
        NoteDoubtfulSign(accelerations);
        TitleNotices.Add(_text, _layout, UnitOf(accelerations[0]));
        string[] sharedWords = ChannelName.SharedWords(Array.ConvertAll(accelerations, column => column.Heading.Name));
        var components = new Accelerogram[accelerations.Length];
        foreach ((int index, PlainColumn column) in accelerations.Index())
        {
            string channel = column.Heading.Name is "" ? Invariant($"{index + 1}") : column.Heading.Name;
            RecordMetadata metadata = new RecordMetadata { Name = _text.FileName, Channel = channel }.Pointing(
                ChannelName.DirectionOf(channel, sharedWords)
            );
            metadata = accelerations.Length > 1 ? metadata.AsOneOfSeveral() : _text.OrientedByFileName(metadata);
            components[index] = _text.Record(CollectionsMarshal.AsSpan(column.Values), step, UnitOf(column), metadata);
        }

        return components;
    }

    /// <summary>Passes over row numbers, and columns such as flags and temperatures.</summary>
    private PlainColumn[] WithoutBookkeeping(IEnumerable<PlainColumn> columns)
    {
        // The words of a title, such as "High quality record", may stand over the columns by chance.
        bool hasHeader = _layout.Headings.Any(heading =>
            heading.IsTime || heading.SaysAcceleration || ChannelName.DirectionOf(heading.Name) is not null
        );
        List<PlainColumn> motions = [];
        foreach (PlainColumn column in columns)
        {
            if (IsRowNumbers(column))
                NotePassedOver(column, "row numbers");
            else if (hasHeader && _columns.Length > 1 && column.Heading.IsAuxiliary)
                NotePassedOver(column, "something other than motion");
            else
                motions.Add(column);
        }

        return [.. motions];
    }

    private void NotePassedOver(PlainColumn column, string content)
    {
        int number = Array.IndexOf(_layout.Headings, column.Heading) + 1;
        string name = column.Heading.Name is "" ? "" : $", {Names.Quote(column.Heading.Name)},";
        _text.Notices.Add(Invariant($"{_text.FileName}: column {number}{name} is passed over as {content}"));
    }

    /// <summary>D is displacement beside acceleration or velocity. Beside directions it has several meanings.</summary>
    private void RefuseAmbiguousD(PlainColumn[] motions)
    {
        string[] keys = Array.ConvertAll(motions, column => Names.Key(column.Heading.Name));
        int position = Array.IndexOf(keys, "d");
        if (position < 0 || motions.Length < 2)
            return;
        if (motions[position].Heading.OtherQuantity(lettersAreQuantities: false) is not null)
            return;

        bool hasTurkishInitials = keys.Contains("k") && keys.Contains("b");
        bool hasQuantities =
            keys.Contains("a")
            || keys.Contains("v")
            || motions.Any(column => column.Heading.SaysAcceleration || column.Heading.ResembledQuantity is not null);
        if (hasTurkishInitials || !hasQuantities)
        {
            throw _text.Error(
                "the column D may be displacement, down, düşey (vertical) or doğu (east). "
                    + "Name the columns in full, such as north, east, up or displacement."
            );
        }
    }

    /// <summary>A name such as Velika is more likely a place's, but it may be short for a quantity.</summary>
    private void NoteDoubtfulNames(PlainColumn[] accelerations)
    {
        foreach (ColumnHeading heading in accelerations.Select(column => column.Heading).Append(new(_layout.Title)))
        {
            if (heading.ResembledQuantity is { } quantity)
            {
                string name = Names.Quote(heading.Name);
                _text.Notices.Add($"{_text.FileName} is read as acceleration, but {name} may stand for {quantity}");
            }
        }
    }

    /// <summary>Beside a longitudinal component L, a column T that does not climb is the transverse one.</summary>
    private bool IsTransverse(PlainColumn column) =>
        column.Heading.IsLetterT && _columns.Any(other => Names.Key(other.Heading.Name) is "l") && !column.Climbs();

    /// <summary>A second column of times may have another step, so it cannot simply be passed over.</summary>
    private void RefuseRisingColumn(PlainColumn[] accelerations)
    {
        if (accelerations.Length < 2 || Array.Find(accelerations, MayBeTimes) is not { } rising)
            return;

        int number = Array.IndexOf(_layout.Headings, rising.Heading) + 1;
        throw _text.Error(
            Invariant($"column {number} only rises, as time or Arias intensity does, so it is no acceleration. ")
                + "Remove it, or name it \"time (s)\" if it is the only column of times."
        );
    }

    /// <summary>A heading such as "north (g)" leaves no doubt, so a ramp under it is a test signal.</summary>
    private static bool MayBeTimes(PlainColumn column)
    {
        ColumnHeading heading = column.Heading;
        bool namesComponent = heading.SaysAcceleration && ChannelName.DirectionOf(heading.Name) is not null;
        return !namesComponent && column.OnlyRises();
    }

    /// <summary>A spectrum at even periods can have the same header as a record.</summary>
    private void NoteDoubtfulSign(PlainColumn[] accelerations)
    {
        if (accelerations.All(column => column.StaysPositive()))
        {
            _text.Notices.Add(
                $"{_text.FileName} is read as acceleration in time, but all its values are above zero. "
                    + "It may be a spectrum, or have an offset"
            );
        }
    }

    /// <summary>Where the header does not say what the numbers are, the file's name is the only sign.</summary>
    private void NoteDoubtfulFileName()
    {
        var name = new ColumnHeading(_text.FileName);
        string? quantity = name.OtherQuantity(lettersAreQuantities: false) ?? name.ResembledQuantity;
        if (!_text.IsMeantAsRecord && quantity is not null)
            _text.Notices.Add($"{_text.FileName} is read as acceleration in time, but its name suggests {quantity}");
    }

    /// <summary>Some programs start a single column with its length, and perhaps its time step.</summary>
    private void RefuseLeadingCount()
    {
        if (_columns.Length != 1 || _columns[0].Values.Count == 0)
            return;

        List<double> values = _columns[0].Values;
        double first = values[0];
        double extraRows = values.Count - first;
        bool looksLikeCount = first > LargestChanceCount && extraRows is (1 or 2);
        if (looksLikeCount)
        {
            throw _text.Error(
                _table.Lines[0],
                Invariant($"{first} looks like the number of samples, not one of them. ")
                    + "Put a # before it, and before any time step."
            );
        }
    }

    /// <summary>A column of row numbers is neither time nor motion.</summary>
    private bool IsRowNumbers(PlainColumn column) => _columns.Length > 1 && column.CountsRows();

    private double GivenStep()
    {
        if (_options.TimeStep is { } step)
            return step;
        if (ClockTimes.AreInRows(_text))
            throw _text.Error(ClockTimes.Problem);
        throw _text.Error("there is no time column, so give the time step: --dt (in code, TimeStep).");
    }

    private double StepOf(PlainColumn time)
    {
        double step = TimeColumn.Step(time, _table.Lines, _text);
        if (_options.TimeStep is { } given && Math.Abs(step / given - 1) > RelativeStepTolerance)
            throw _text.Error(Invariant($"the time column has a step of {step} s, not the {given} s that was given."));

        if (step > LongestUsualStep && _options.TimeStep is null && time.Heading.UnitName is null)
        {
            throw _text.Error(
                Invariant($"the time column has a step of {step}, which is long for seconds. ")
                    + "Name it \"time (s)\" or \"time (ms)\"."
            );
        }

        return step;
    }

    /// <summary>Skips the columns of velocity and displacement.</summary>
    private PlainColumn[] Accelerations(PlainColumn[] motions)
    {
        bool lettersAreQuantities = _columns.Any(column => column.Heading.IsNamedByQuantity);
        PlainColumn[] accelerations = [.. motions.Where(column => OtherQuantity(column) is null)];
        if (motions.Any(column => OtherQuantity(column) == ColumnHeading.Spectrum))
            throw _text.NotAcceleration(ColumnHeading.Spectrum);
        if (accelerations.Length == 0)
            throw _text.NotAcceleration(OtherQuantity(motions[0])!);
        if (accelerations.Length > RecordFile.MostComponents)
        {
            throw _text.Error(
                Invariant($"there are {accelerations.Length} columns of values, ")
                    + "and a record has up to three components. "
                    + "If the samples run along the rows, put one on each line."
            );
        }

        foreach (PlainColumn column in motions.Except(accelerations))
            NotePassedOver(column, OtherQuantity(column)!);
        return accelerations;

        // No spectrum is negative, so a name such as SA01 over negative values is a station's.
        string? OtherQuantity(PlainColumn column) =>
            column.Heading.OtherQuantity(
                lettersAreQuantities,
                mayBeSpectrum: !column.Values.Exists(value => value < 0)
            );
    }

    private Unit UnitOf(PlainColumn column)
    {
        Unit? given = _options.AccelerationUnit;
        if (UnitNames.Find(column.Heading.UnitName) is { } stated)
        {
            if (given is { } other && other != stated)
                throw _text.Error($"the header gives {stated.Symbol()}, not the {other.Symbol()} that was given.");
            return stated;
        }

        if (column.Heading.UnitName is { } unknown && LooksLikeUnit(unknown))
        {
            throw _text.Error(
                $"{Names.Quote(unknown)} is not a unit that is known here. Convert the values to g, cm/s2 or m/s2."
            );
        }

        if (given is null)
        {
            throw _text.Error(
                "the unit of acceleration is not stated, so give it: "
                    + "--unit g, cm/s2 or m/s2 (in code, AccelerationUnit)."
            );
        }

        return given.Value;
    }

    /// <summary>Tells an unknown unit from a remark. Brackets in a header may hold either.</summary>
    private static bool LooksLikeUnit(string text) =>
        text.AsSpan().ContainsAny('%', '/')
        || Names.Key(text) is "mg" or "ug" or "count" or "counts" or "mv" or "volt" or "volts";
}
