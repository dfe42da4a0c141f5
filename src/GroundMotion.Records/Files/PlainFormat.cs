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
    private readonly RecordFileOptions _options;
    private readonly NumberColumns _table;
    private readonly PlainColumn[] _columns;

    private PlainFormat(RecordText text, RecordFileOptions options)
    {
        _text = text;
        _options = options;
        _table = new NumberColumns(text);
        _columns = [.. _table.Header.Zip(_table.Columns, (header, values) => new PlainColumn(header, values))];
    }

    public static Accelerogram[] Read(RecordText text, RecordFileOptions options) =>
        new PlainFormat(text, options).Components();

    private Accelerogram[] Components()
    {
        RefuseLeadingCount();

        PlainColumn? time = Array.Find(_columns, column => column.IsNamedTime);
        PlainColumn[] motions = [.. _columns.Where(column => column != time && !IsRowNumbers(column))];
        if (time is null && motions.Length > 1 && motions[0].Climbs())
        {
            time = motions[0];
            motions = motions[1..];
        }

        if (motions.Length == 0)
            throw _text.Error("there is no column of acceleration.");

        double step = time is null ? GivenStep() : StepOf(time);
        PlainColumn[] accelerations = Accelerations(motions);
        var components = new Accelerogram[accelerations.Length];
        foreach ((int index, PlainColumn column) in accelerations.Index())
        {
            string channel = column.Name is "" ? Invariant($"{index + 1}") : column.Name;
            string suffix = accelerations.Length > 1 ? RecordMetadata.ChannelMark + channel : "";
            RecordMetadata metadata = new RecordMetadata { Name = _text.FileName + suffix }.Oriented(channel);
            components[index] = _text.Record([.. column.Values], step, UnitOf(column), metadata);
        }

        return components;
    }

    /// <summary>Some programs start a single column with its length, and perhaps its time step.</summary>
    private void RefuseLeadingCount()
    {
        if (_table.Columns.Length != 1 || _table.Columns[0].Count == 0)
            return;

        List<double> values = _table.Columns[0];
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
        if (_options.TimeStep is not { } step)
            throw _text.Error("there is no time column, so give the time step: --dt (in code, TimeStep).");
        return step;
    }

    private double StepOf(PlainColumn time)
    {
        double step = TimeColumn.Step(time, _table.Lines, _text);
        if (_options.TimeStep is { } given && Math.Abs(step / given - 1) > RelativeStepTolerance)
            throw _text.Error(Invariant($"the time column has a step of {step} s, not the {given} s that was given."));

        if (step > LongestUsualStep && _options.TimeStep is null && time.UnitName is null)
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
        bool lettersAreQuantities = _columns.Any(column => column.IsNamedByQuantity);
        PlainColumn[] accelerations = [.. motions.Where(column => column.OtherQuantity(lettersAreQuantities) is null)];
        if (accelerations.Length == 0)
            throw _text.NotAcceleration(motions[0].OtherQuantity(lettersAreQuantities)!);
        if (accelerations.Length > RecordFile.MostComponents)
        {
            throw _text.Error(
                Invariant($"there are {accelerations.Length} columns of values, ")
                    + "and a record has up to three components. "
                    + "If the samples run along the rows, put one on each line."
            );
        }

        return accelerations;
    }

    private Unit UnitOf(PlainColumn column)
    {
        Unit? given = _options.AccelerationUnit;
        if (UnitNames.Find(column.UnitName) is { } stated)
        {
            if (given is { } other && other != stated)
                throw _text.Error($"the header gives {stated.Symbol()}, not the {other.Symbol()} that was given.");
            return stated;
        }

        if (column.UnitName is { } unknown && LooksLikeUnit(unknown))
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
        text.AsSpan().ContainsAny('%', '/') || Names.Key(text) is "mg" or "counts";
}
