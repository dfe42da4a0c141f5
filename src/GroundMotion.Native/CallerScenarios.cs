namespace GroundMotion.Native;

/// <summary>
/// The scenarios of one call, read from the caller's arrays a block of rows at a time. Each thread has one of these,
/// and uses it for every call, so that a call allocates nothing.
/// </summary>
internal sealed unsafe class CallerScenarios
{
    /// <summary>The results of this many rows stay in the processor's cache until they are copied out.</summary>
    public const int BlockRows = 256;

    [ThreadStatic]
    private static CallerScenarios? _ofThisThread;

    private readonly CallerColumn[] _byInput = [.. InputRules.All.Each().Select(input => new CallerColumn(input))];
    private readonly List<CallerColumn> _given = new(InputRules.Count);
    private readonly ScenarioBatch _block = new(0);

    public long Rows { get; private set; }

    /// <summary>Checks the names and sizes of a call's inputs. The result is valid until the call returns.</summary>
    public static CallerScenarios Bind(ModelInfo model, nuint rows, NamedInput* inputs, nuint inputCount)
    {
        CallerScenarios scenarios = _ofThisThread ??= new();
        scenarios.Reset(Arguments.Size(rows, "rows"));

        long count = Arguments.Size(inputCount, "input_count");
        if (count > 0)
            Arguments.RequireNotNull(inputs, "inputs");

        Input named = Input.None;
        for (long i = 0; i < count; i++)
        {
            if (inputs[i].Name is null)
                throw new ArgumentException(Invariant($"The name of input {i} (counted from 0) is NULL."));

            Input input = ColumnNames.Find(inputs[i].Name);
            if (named.HasAny(input))
                throw new ArgumentException($"{input.ColumnName()} is given twice.");

            named |= input;
            scenarios.Add(model, input, inputs[i]);
        }

        RequireInputs(model, named);
        return scenarios;
    }

    /// <summary>How a message names one of the caller's rows.</summary>
    public static string Place(long row) => Invariant($"Row {row} (counted from 0): ");

    /// <summary>Reads and checks the block that starts at a row. The result is valid until the next is read.</summary>
    public ScenarioBatch ReadBlock(long start)
    {
        _block.Count = (int)Math.Min(BlockRows, Rows - start);
        foreach (CallerColumn column in _given)
        {
            if (column.IsPerRow)
                _block[column.Input] = column.ReadRows(start, _block.Count);
        }

        return _block;
    }

    /// <summary>The input whose values share memory with an array, or none.</summary>
    public Input InputThatOverlaps(CallerArray array)
    {
        foreach (CallerColumn column in _given)
        {
            if (column.Values.Overlaps(array))
                return column.Input;
        }

        return Input.None;
    }

    private static void RequireInputs(ModelInfo model, Input named)
    {
        Input missing = model.RequiredInputs & ~InputRules.Flags & ~named;
        if (missing == Input.None)
            return;

        string verb = missing.WithoutFirst() == Input.None ? "is" : "are";
        throw new ArgumentException($"{model.Id} needs {missing.ColumnNames()}, which {verb} not given.");
    }

    private void Reset(long rows)
    {
        foreach (CallerColumn column in _given)
            _block[column.Input] = default;

        _given.Clear();
        Rows = rows;
    }

    private void Add(ModelInfo model, Input input, NamedInput given)
    {
        CallerColumn column = _byInput[input.Index()];
        column.Bind(model, given, Rows);
        _given.Add(column);
        if (!column.IsPerRow)
            _block[input] = column.ReadSingleValue();
    }
}
