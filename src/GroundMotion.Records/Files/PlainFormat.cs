namespace GroundMotion.Records;

/// <summary>One to three columns of acceleration, with or without a time column and a header.</summary>
internal static class PlainFormat
{
    // Times are printed rounded. A missing or a doubled sample is a whole step off.
    private const double SlackSteps = 0.1;

    private const double LongestUsualStep = 0.1;

    public static Accelerogram[] Read(RecordText text, RecordFileOptions options)
    {
        var table = new NumberColumns(text);
        (string Name, string? Unit)[] header = Array.ConvertAll(table.Header, Split);
        if (table.Columns is [[> 10 and var first, ..] only] && only.Count - first is 1 or 2)
        {
            throw text.Error(
                table.Lines[0],
                Invariant(
                    $"{first} looks like the number of samples, not one of them. Put a # before it, and before any time step."
                )
            );
        }

        // A column of row numbers is neither time nor motion.
        int time = Array.FindIndex(header, column => IsTime(column.Name));
        int[] columns =
        [
            .. Enumerable
                .Range(0, header.Length)
                .Where(column => column != time && !(header.Length > 1 && Counts(table.Columns[column]))),
        ];
        if (time < 0 && columns.Length > 1 && Climbs(table.Columns[columns[0]]))
            (time, columns) = (columns[0], columns[1..]);
        if (columns is [])
            throw text.Error("there is no column of acceleration.");

        double step =
            time >= 0
                ? StepOf(table, time, text, header[time].Unit)
                : options.TimeStep
                    ?? throw text.Error("there is no time column, so give the time step: --dt (in code, TimeStep).");
        if (Math.Abs(step / options.TimeStep - 1 ?? 0) > 1e-3)
        {
            throw text.Error(
                Invariant($"the time column has a step of {step} s, not the {options.TimeStep} s that was given.")
            );
        }

        if (step > LongestUsualStep && options.TimeStep is null && header[time].Unit is null)
        {
            throw text.Error(
                Invariant(
                    $"the time column has a step of {step}, which is long for seconds. Name it \"time (s)\" or \"time (ms)\"."
                )
            );
        }

        // Beside a or d, a v is velocity and no vertical.
        bool isKinematic = header.Any(column =>
            Names.Key(column.Name) is "a" or "d" or "acc" or "accel" or "acceleration" or "ivme"
        );
        int[] accelerations = [.. columns.Where(column => OtherQuantity(header[column], isKinematic) is null)];
        if (accelerations is [])
            throw text.NotAcceleration(OtherQuantity(header[columns[0]], isKinematic)!);
        if (accelerations.Length > 3)
        {
            throw text.Error(
                Invariant(
                    $"there are {accelerations.Length} columns of values, and a record has up to three components. If the samples run along the rows, put one on each line."
                )
            );
        }

        return
        [
            .. accelerations.Select(
                (column, index) =>
                {
                    Unit? stated = UnitNames.Find(header[column].Unit);
                    if (
                        stated is null
                        && header[column].Unit is { } other
                        && (other.AsSpan().ContainsAny('%', '/') || Names.Key(other) is "mg" or "counts")
                    )
                    {
                        throw text.Error(
                            $"{Names.Quote(other)} is not a unit that is known here. Convert the values to g, cm/s2 or m/s2."
                        );
                    }
                    Unit unit = stated
                        ?? options.AccelerationUnit
                        ?? throw text.Error(
                            "the unit of acceleration is not stated, so give it: --unit g, cm/s2 or m/s2 (in code, AccelerationUnit)."
                        );
                    string channel = header[column].Name is [_, ..] name ? name : Invariant($"{index + 1}");
                    var metadata = new RecordMetadata
                    {
                        Name = Path.GetFileName(text.Path) + (accelerations.Length > 1 ? "#" + channel : ""),
                    };
                    return (options.AccelerationUnit ?? unit) == unit
                        ? text.Record([.. table.Columns[column]], step, unit, metadata.Oriented(channel))
                        : throw text.Error(
                            $"the header gives {unit.Symbol()}, not the {options.AccelerationUnit!.Value.Symbol()} that was given."
                        );
                }
            ),
        ];
    }

    public static void WriteCsv(string path, Accelerogram[] components, Unit unit) =>
        OutputFile.WriteCsv(
            path,
            [
                "time (s)",
                .. components.Select((record, index) => $"{NameOf(record.Metadata, index)} ({unit.Symbol()})"),
            ],
            table =>
            {
                for (int i = 0; i < components[0].Values.Length; i++)
                {
                    table.Number(Math.Round(i * components[0].TimeStep, 10));
                    foreach (Accelerogram record in components)
                        table.Number(Units.Convert(record.Values[i], Unit.G, unit));
                    table.EndRow();
                }
            }
        );

    private static string NameOf(RecordMetadata about, int index) =>
        about.IsVertical == true ? "up"
        : about.Azimuth % 360 == 0 ? "north"
        : about.Azimuth == 90 ? "east"
        : Invariant($"h{index + 1}");

    /// <summary>Splits "acc (g)" or "h1_cm_s2" into a name and a unit.</summary>
    private static (string Name, string? Unit) Split(string header)
    {
        for (int i = 0; i < header.Length && header[^1] is not (')' or ']'); i++)
        {
            if (
                header[i] is '_' or ' '
                && (UnitNames.Find(header[i..]) is not null || header[i..] is "_s" or "_sec" or "_mg")
            )
            {
                return (header[..i], header[(i + 1)..]);
            }
        }

        return UnitNames.Find(header)?.CanConvertTo(Unit.G) == true ? ("", header) : Names.SplitBrackets(header);
    }

    private static bool IsTime(string name) =>
        Names.Key(name) is "t" or "time" or "times" or "timesec" or "zaman" or "sure" or "sec" or "seconds";

    private static string? OtherQuantity((string Name, string? Unit) column, bool isKinematic)
    {
        return Is(Unit.CentimetersPerSecond, "v", "vel", "hiz") ? "velocity"
            : Is(Unit.Centimeters, "d", "disp", "deplasman", "yerdegis") ? "displacement"
            : null;

        bool Is(Unit unit, string letter, params string[] stems) =>
            UnitNames.Find(column.Unit) is { } stated
                ? stated.CanConvertTo(unit)
                : Names.Key(column.Name) is var key
                    && (
                        (isKinematic && key == letter)
                        || stems.Any(stem => key.StartsWith(stem, StringComparison.Ordinal))
                    );
    }

    private static bool Counts(List<double> column) =>
        column.Count > 2 && column.Select((value, i) => value - i).All(start => start == Math.Round(column[0]));

    /// <summary>Whether a column nearly always rises, as time does and ground motion does not.</summary>
    private static bool Climbs(List<double> column) =>
        column.Count > 2
        && column[^1] > column[0]
        && column.Skip(1).Where((value, i) => value < column[i]).Count() <= column.Count / 50
        && column.Distinct().Count() > column.Count / 20 + 1;

    private static double StepOf(NumberColumns table, int column, RecordText text, string? unit)
    {
        List<double> times = table.Columns[column];
        double toSeconds = Names.Key(unit) switch
        {
            "" or "s" or "sec" or "secs" or "sn" or "second" or "seconds" or "saniye" => 1,
            "ms" or "msec" or "msn" or "millisecond" or "milliseconds" => 1e-3,
            _ => throw text.Error($"{Names.Quote(unit)} is not a unit of time that is known here. Use s or ms."),
        };
        if (times.Count < 2)
            throw text.Error("a record needs at least two samples.");

        // The usual step finds the place of a gap, and the mean step then finds a slow drift.
        double usual = Series.Percentile(times.Skip(1).Select((time, i) => time - times[i]), 50),
            step = (times[^1] - times[0]) / (times.Count - 1);
        int row = Enumerable
            .Range(1, times.Count - 1)
            .FirstOrDefault(i => !(Math.Abs(times[i] - times[i - 1] - usual) < 2 * SlackSteps * usual));
        row =
            row > 0
                ? row
                : Enumerable
                    .Range(1, times.Count - 1)
                    .FirstOrDefault(i => Math.Abs(times[i] - times[0] - i * step) > SlackSteps * step);
        return row > 0
            ? throw text.Error(
                table.Lines[row],
                Invariant(
                    $"the time steps are uneven: {times[row]} follows {times[row - 1]}, where the usual step is {usual:G6}. Resample the record."
                )
            )
            : Math.Round(step * toSeconds, 12);
    }
}
