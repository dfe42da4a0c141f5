namespace GroundMotion;

/// <summary>
/// Many scenarios, held by column. Each input is one value for all rows, or an array or memory that is read in place,
/// never copied and never changed. Refill the arrays and set <see cref="Count"/> to use a batch again.
/// Several threads may predict from one batch while none changes it.
/// </summary>
public sealed class ScenarioBatch
{
    private readonly BatchInput[] _columns = new BatchInput[InputRules.Count];

    /// <summary>Makes a batch of the given number of rows, with every input unknown.</summary>
    public ScenarioBatch(int count) => Count = count;

    /// <summary>
    /// The number of rows in use. Every array must hold at least this many values; later ones are not read.
    /// </summary>
    public int Count
    {
        get;
        set
        {
            if (value < 0)
                throw new ArgumentException(Invariant($"A batch cannot have {value} rows."));

            field = value;
        }
    }

    /// <inheritdoc cref="Scenario.Magnitude"/>
    public BatchInput Magnitude
    {
        get => this[Input.Magnitude];
        set => this[Input.Magnitude] = value;
    }

    /// <inheritdoc cref="Scenario.Rake"/>
    public BatchInput Rake
    {
        get => this[Input.Rake];
        set => this[Input.Rake] = value;
    }

    /// <inheritdoc cref="Scenario.Dip"/>
    public BatchInput Dip
    {
        get => this[Input.Dip];
        set => this[Input.Dip] = value;
    }

    /// <inheritdoc cref="Scenario.Ztor"/>
    public BatchInput Ztor
    {
        get => this[Input.Ztor];
        set => this[Input.Ztor] = value;
    }

    /// <inheritdoc cref="Scenario.Width"/>
    public BatchInput Width
    {
        get => this[Input.Width];
        set => this[Input.Width] = value;
    }

    /// <inheritdoc cref="Scenario.HypocenterDepth"/>
    public BatchInput HypocenterDepth
    {
        get => this[Input.HypocenterDepth];
        set => this[Input.HypocenterDepth] = value;
    }

    /// <inheritdoc cref="Scenario.IsAftershock"/>
    public BatchFlag IsAftershock
    {
        get => new(this[Input.IsAftershock]);
        set => this[Input.IsAftershock] = value.Column;
    }

    /// <inheritdoc cref="Scenario.Rrup"/>
    public BatchInput Rrup
    {
        get => this[Input.Rrup];
        set => this[Input.Rrup] = value;
    }

    /// <inheritdoc cref="Scenario.Rjb"/>
    public BatchInput Rjb
    {
        get => this[Input.Rjb];
        set => this[Input.Rjb] = value;
    }

    /// <inheritdoc cref="Scenario.Rx"/>
    public BatchInput Rx
    {
        get => this[Input.Rx];
        set => this[Input.Rx] = value;
    }

    /// <inheritdoc cref="Scenario.Repi"/>
    public BatchInput Repi
    {
        get => this[Input.Repi];
        set => this[Input.Repi] = value;
    }

    /// <inheritdoc cref="Scenario.Rhypo"/>
    public BatchInput Rhypo
    {
        get => this[Input.Rhypo];
        set => this[Input.Rhypo] = value;
    }

    /// <inheritdoc cref="Scenario.Vs30"/>
    public BatchInput Vs30
    {
        get => this[Input.Vs30];
        set => this[Input.Vs30] = value;
    }

    /// <inheritdoc cref="Scenario.IsVs30Measured"/>
    public BatchFlag IsVs30Measured
    {
        get => new(this[Input.IsVs30Measured]);
        set => this[Input.IsVs30Measured] = value.Column;
    }

    /// <inheritdoc cref="Scenario.Z1p0Meters"/>
    public BatchInput Z1p0Meters
    {
        get => this[Input.Z1p0Meters];
        set => this[Input.Z1p0Meters] = value;
    }

    /// <inheritdoc cref="Scenario.Z2p5Km"/>
    public BatchInput Z2p5Km
    {
        get => this[Input.Z2p5Km];
        set => this[Input.Z2p5Km] = value;
    }

    /// <inheritdoc cref="Scenario.Ry0"/>
    public BatchInput Ry0
    {
        get => this[Input.Ry0];
        set => this[Input.Ry0] = value;
    }

    /// <inheritdoc cref="Scenario.CRjb"/>
    public BatchInput CRjb
    {
        get => this[Input.CRjb];
        set => this[Input.CRjb] = value;
    }

    /// <inheritdoc cref="Scenario.Region"/>
    public BatchInput Region
    {
        get => this[Input.Region];
        set => this[Input.Region] = value;
    }

    /// <inheritdoc cref="Scenario.IsBackarc"/>
    public BatchFlag IsBackarc
    {
        get => new(this[Input.IsBackarc]);
        set => this[Input.IsBackarc] = value.Column;
    }

    /// <inheritdoc cref="Scenario.Xvf"/>
    public BatchInput Xvf
    {
        get => this[Input.Xvf];
        set => this[Input.Xvf] = value;
    }

    /// <summary>The inputs that were set, for any row.</summary>
    internal Input Given { get; private set; }

    /// <summary>The inputs that have a value for each row.</summary>
    internal Input Varying { get; private set; }

    /// <summary>One row, counted from 0.</summary>
    public Scenario this[int row]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(row);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(row, Count);
            ScenarioValues values = default;
            for (Input rest = Given; rest != Input.None; rest = rest.WithoutFirst())
            {
                Input input = rest.FirstInput();
                RequireLength(input);
                values[input] = this[input][row];
            }

            return new(values);
        }
    }

    internal BatchInput this[Input input]
    {
        get => _columns[input.Index()];
        set
        {
            _columns[input.Index()] = value;
            Given = value.IsGiven ? Given | input : Given & ~input;
            Varying = value.IsPerRow ? Varying | input : Varying & ~input;
        }
    }

    /// <summary>Copies scenarios into a new batch.</summary>
    public static ScenarioBatch From(IReadOnlyList<Scenario> scenarios)
    {
        ArgumentNullException.ThrowIfNull(scenarios);
        var columns = new double?[]?[InputRules.Count];
        var batch = new ScenarioBatch(scenarios.Count);
        for (int row = 0; row < scenarios.Count; row++)
        {
            ScenarioValues values = scenarios[row].Values;
            for (Input rest = values.Given; rest != Input.None; rest = rest.WithoutFirst())
            {
                Input input = rest.FirstInput();
                ref double?[]? column = ref columns[input.Index()];
                column ??= batch.AddColumn(input);
                column[row] = values[input];
            }
        }

        return batch;
    }

    /// <summary>Refuses a short array, an impossible value or a missing input, before any work is done.</summary>
    internal void Validate(ModelInfo model)
    {
        Input missing = model.RequiredInputs & ~InputRules.Flags & ~Given;
        if (missing != Input.None)
            throw InputRules.Missing(model, missing, place: "");

        for (Input rest = Given; rest != Input.None; rest = rest.WithoutFirst())
        {
            Input input = rest.FirstInput();
            RequireLength(input);
            bool isRequired = model.RequiredInputs.HasAny(input);
            int row = this[input].FirstRefusedRow(Count, input.Rule(), isRequired);
            if (row >= 0)
            {
                Scenario refused = this[row];
                throw refused.Values.Refusal(model, Place(row));
            }
        }
    }

    /// <summary>How a message names a row.</summary>
    internal static string Place(int row) => Invariant($"Batch row {row}: ");

    /// <summary>
    /// Gives an input an array of its own, in which every row starts as unknown, or as false for a flag.
    /// </summary>
    private double?[] AddColumn(Input input)
    {
        var column = new double?[Count];
        if (InputRules.Flags.HasFlag(input))
            Array.Fill(column, 0);

        this[input] = column;
        return column;
    }

    private void RequireLength(Input input)
    {
        int length = this[input].Length;
        if (length < Count)
            throw new ArgumentException(Invariant($"{input} holds {length} values, but the batch has {Count} rows."));
    }
}
