using System.Numerics;
using System.Runtime.InteropServices;

namespace GroundMotion;

/// <summary>
/// A numeric column of a <see cref="ScenarioBatch"/>. Assign a number, an array or a memory. If the input is unknown in
/// some rows, assign an array of nullable numbers. The default value and null both mean that the input is unknown.
/// </summary>
public readonly struct BatchInput
{
    private readonly Storage _storage;
    private readonly double _value;
    private readonly ReadOnlyMemory<double> _values;
    private readonly ReadOnlyMemory<double?> _optionalValues;
    private readonly ReadOnlyMemory<bool> _flags;

    private BatchInput(double value)
    {
        _storage = Storage.Value;
        _value = value;
    }

    private BatchInput(ReadOnlyMemory<double> values)
    {
        _storage = Storage.Values;
        _values = values;
    }

    private BatchInput(ReadOnlyMemory<double?> values)
    {
        _storage = Storage.OptionalValues;
        _optionalValues = values;
    }

    internal BatchInput(ReadOnlyMemory<bool> flags)
    {
        _storage = Storage.Flags;
        _flags = flags;
    }

    /// <summary>Which field holds the column. The kinds that have a value for each row come last.</summary>
    private enum Storage
    {
        Unknown,
        Value,
        Values,
        OptionalValues,
        Flags,
    }

    internal bool IsGiven => _storage != Storage.Unknown;

    internal bool IsPerRow => _storage > Storage.Value;

    /// <summary>How many rows the column can serve. At most one of the three memories is not empty.</summary>
    internal int Length => IsPerRow ? _values.Length + _optionalValues.Length + _flags.Length : int.MaxValue;

    /// <summary>The value in a row, counted from 0; null if it is unknown.</summary>
    public double? this[int row] =>
        _storage switch
        {
            Storage.Value => _value,
            Storage.Values => _values.Span[row],
            Storage.OptionalValues => _optionalValues.Span[row],
            Storage.Flags => _flags.Span[row] ? 1 : 0,
            _ => null,
        };

    /// <summary>One value for all rows.</summary>
    public static implicit operator BatchInput(double value) => new(value);

    /// <summary>One value for all rows; null for unknown.</summary>
    public static implicit operator BatchInput(double? value) => value is { } known ? new(known) : default;

    /// <summary>A value for each row.</summary>
    public static implicit operator BatchInput(double[]? values) => values is null ? default : new(values.AsMemory());

    /// <summary>A value for each row.</summary>
    public static implicit operator BatchInput(Memory<double> values) => new(values);

    /// <summary>A value for each row.</summary>
    public static implicit operator BatchInput(ReadOnlyMemory<double> values) => new(values);

    /// <summary>A value for each row, or null where it is unknown.</summary>
    public static implicit operator BatchInput(double?[]? values) => values is null ? default : new(values.AsMemory());

    /// <summary>A value for each row, or null where it is unknown.</summary>
    public static implicit operator BatchInput(Memory<double?> values) => new(values);

    /// <summary>A value for each row, or null where it is unknown.</summary>
    public static implicit operator BatchInput(ReadOnlyMemory<double?> values) => new(values);

    /// <summary>
    /// Reads some rows of a per-row column as plain numbers, with NaN for an unknown value. If the column holds plain
    /// numbers, the result is a view of them. Otherwise they are copied into the buffer.
    /// </summary>
    internal ReadOnlySpan<double> Read(int start, Span<double> buffer)
    {
        if (_storage == Storage.Values)
            return _values.Span.Slice(start, buffer.Length);

        if (_storage == Storage.Flags)
        {
            ReadOnlySpan<bool> flags = _flags.Span.Slice(start, buffer.Length);
            for (int i = 0; i < buffer.Length; i++)
                buffer[i] = flags[i] ? 1 : 0;
            return buffer;
        }

        ReadOnlySpan<double?> values = _optionalValues.Span.Slice(start, buffer.Length);
        for (int i = 0; i < buffer.Length; i++)
            buffer[i] = values[i] ?? double.NaN;
        return buffer;
    }

    /// <summary>The first row that breaks the rule, or is unknown though required; -1 if there is none.</summary>
    internal int FirstRefusedRow(int count, InputRule rule, bool required) =>
        _storage switch
        {
            Storage.Value when count > 0 && !rule.Allows(_value) => 0,
            Storage.Values => FirstRefusedRow(_values.Span[..count], rule),
            Storage.OptionalValues => FirstRefusedRow(_optionalValues.Span[..count], rule, required),
            _ => -1,
        };

    private static int FirstRefusedRow(ReadOnlySpan<double?> values, InputRule rule, bool required)
    {
        for (int row = 0; row < values.Length; row++)
        {
            double? value = values[row];
            bool isRefused = value.HasValue ? !rule.Allows(value.Value) : required;
            if (isRefused)
                return row;
        }

        return -1;
    }

    private static int FirstRefusedRow(ReadOnlySpan<double> values, InputRule rule)
    {
        // Whole vectors are skipped while the rule allows all their values. The rest is searched a row at a time.
        var min = new Vector<double>(rule.Min);
        var max = new Vector<double>(rule.Max);
        int row = 0;

        // The limits alone do not show that a value is a whole number, so nothing is skipped for such a rule.
        ReadOnlySpan<double> skippable = rule.IsWhole ? [] : values;
        foreach (Vector<double> vector in MemoryMarshal.Cast<double, Vector<double>>(skippable))
        {
            Vector<long> allowed = Vector.GreaterThanOrEqual(vector, min) & Vector.LessThanOrEqual(vector, max);
            if (Vector.EqualsAny(allowed, Vector<long>.Zero))
                break;

            row += Vector<double>.Count;
        }

        for (; row < values.Length; row++)
        {
            if (!rule.Allows(values[row]))
                return row;
        }

        return -1;
    }
}
