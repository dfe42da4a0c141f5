using System.Numerics;
using System.Runtime.InteropServices;

namespace GroundMotion;

/// <summary>
/// A numeric column of a <see cref="ScenarioBatch"/>. Assign a number, an array, a memory, or a nullable array for an input
/// that only some rows know. The default, and null, is unknown.
/// </summary>
public readonly struct BatchInput
{
    private readonly Storage _storage;
    private readonly double _value;
    private readonly ReadOnlyMemory<double> _values;
    private readonly ReadOnlyMemory<double?> _optionalValues;
    private readonly ReadOnlyMemory<bool> _flags;

    private BatchInput(double value) => (_storage, _value) = (Storage.Value, value);

    private BatchInput(ReadOnlyMemory<double> values) => (_storage, _values) = (Storage.Values, values);

    private BatchInput(ReadOnlyMemory<double?> values) =>
        (_storage, _optionalValues) = (Storage.OptionalValues, values);

    internal BatchInput(ReadOnlyMemory<bool> flags) => (_storage, _flags) = (Storage.Flags, flags);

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

    /// <summary>One value for all rows; null for unknown.</summary>
    public static implicit operator BatchInput(double? value) => value is { } known ? new(known) : default;

    /// <summary>A value for each row.</summary>
    public static implicit operator BatchInput(double[]? values) => values is null ? default : new(values.AsMemory());

    /// <summary>A value for each row.</summary>
    public static implicit operator BatchInput(Memory<double> values) => new(values);

    /// <summary>A value for each row.</summary>
    public static implicit operator BatchInput(ReadOnlyMemory<double> values) => new(values);

    /// <summary>A value for each row that knows it.</summary>
    public static implicit operator BatchInput(double?[]? values) => values is null ? default : new(values.AsMemory());

    /// <summary>A value for each row that knows it.</summary>
    public static implicit operator BatchInput(Memory<double?> values) => new(values);

    /// <summary>A value for each row that knows it.</summary>
    public static implicit operator BatchInput(ReadOnlyMemory<double?> values) => new(values);

    /// <summary>Some rows of a per-row column as plain numbers, NaN where unknown: in place if they are stored so, else in the buffer.</summary>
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
    internal int FirstRefusedRow(int count, InputRule rule, bool required)
    {
        switch (_storage)
        {
            case Storage.Value:
                return count > 0 && !rule.Allows(_value) ? 0 : -1;
            case Storage.Values:
                return FirstRefusedRow(_values.Span[..count], rule);
            case Storage.OptionalValues:
                ReadOnlySpan<double?> values = _optionalValues.Span[..count];
                for (int row = 0; row < values.Length; row++)
                {
                    if (values[row] is { } value ? !rule.Allows(value) : required)
                        return row;
                }

                return -1;
            default:
                return -1;
        }
    }

    private static int FirstRefusedRow(ReadOnlySpan<double> values, InputRule rule)
    {
        Vector<double> min = new(rule.Min),
            max = new(rule.Max);
        int row = 0;
        foreach (Vector<double> vector in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            if (
                !Vector.AllWhereAllBitsSet(Vector.GreaterThanOrEqual(vector, min) & Vector.LessThanOrEqual(vector, max))
            )
            {
                break;
            }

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
