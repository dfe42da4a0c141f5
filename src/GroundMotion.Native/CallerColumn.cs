namespace GroundMotion.Native;

/// <summary>
/// The values that a caller gave for one input. They are checked here, so that a message has the caller's name for the
/// input and the caller's number for the row.
/// </summary>
internal sealed unsafe class CallerColumn(Input input)
{
    private readonly bool _isFlag = InputRules.Flags.HasAny(input);
    private readonly double[] _block = new double[CallerScenarios.BlockRows];
    private double?[]? _blockWithGaps;

    // This is the id of the model if the model requires the input, and otherwise null.
    private string? _requiredBy;

    public Input Input { get; } = input;

    public CallerArray Values { get; private set; }

    /// <summary>Whether each row has a value of its own. If not, one value serves all rows.</summary>
    public bool IsPerRow => Values.Length != 1;

    public void Bind(ModelInfo model, NamedInput given, long rows)
    {
        if (given.Count != 1 && given.Count != (nuint)rows)
        {
            throw new ArgumentException(
                Invariant($"{Input.ColumnName()} has {given.Count} values, but there are {rows} rows. ")
                    + "Give one value, or one for each row."
            );
        }

        if (given.Values is null && given.Count > 0)
            throw new ArgumentException($"The values of {Input.ColumnName()} are NULL.");

        Values = new CallerArray(given.Values, (long)given.Count);
        _requiredBy = model.RequiredInputs.HasAny(Input) ? model.Id : null;
    }

    public BatchInput ReadSingleValue() => Accept(Values.Slice(0, 1)[0], row: null);

    public BatchInput ReadRows(long start, int count)
    {
        Values.Slice(start, count).CopyTo(_block);
        BatchInput plain = _block;

        // This quick search settles most blocks. It stops at a NaN, and would let a flag of 0.5 pass.
        if (!_isFlag && plain.FirstRefusedRow(count, Input.Rule(), required: true) < 0)
            return plain;

        _blockWithGaps ??= new double?[CallerScenarios.BlockRows];
        for (int i = 0; i < count; i++)
            _blockWithGaps[i] = Accept(_block[i], start + i);

        return _blockWithGaps;
    }

    /// <summary>The value, or null if it is unknown and may be so.</summary>
    private double? Accept(double value, long? row)
    {
        bool isPossible = _isFlag ? value is 0 or 1 : Input.Rule().Allows(value);
        if (isPossible)
            return value;
        if (double.IsNaN(value) && !_isFlag && _requiredBy is null)
            return null;

        string place = row is null ? "" : CallerScenarios.Place(row.Value);
        throw new ArgumentException(place + Refusal(value));
    }

    private string Refusal(double value)
    {
        if (_isFlag)
            return Invariant($"{Input.ColumnName()} = {value} is impossible: it must be 0 or 1.");
        if (double.IsNaN(value))
            return $"{_requiredBy} needs {Input.ColumnName()}, which is NaN.";

        return ColumnNames.Reword(Input.Refusal(value));
    }
}
