namespace GroundMotion;

/// <summary>
/// A true-or-false column of a <see cref="ScenarioBatch"/>. Assign a value, an array or a memory. The default is false.
/// </summary>
public readonly struct BatchFlag
{
    internal BatchFlag(BatchInput column) => Column = column;

    internal BatchInput Column { get; }

    /// <summary>The value in a row, counted from 0.</summary>
    public bool this[int row] => Column[row] == 1;

    /// <summary>One value for all rows.</summary>
    public static implicit operator BatchFlag(bool value) => value ? new(1.0) : default;

    /// <summary>A value for each row.</summary>
    public static implicit operator BatchFlag(bool[]? values) => values is null ? default : new(new BatchInput(values));

    /// <summary>A value for each row.</summary>
    public static implicit operator BatchFlag(Memory<bool> values) => new(new BatchInput(values));

    /// <summary>A value for each row.</summary>
    public static implicit operator BatchFlag(ReadOnlyMemory<bool> values) => new(new BatchInput(values));
}
