namespace GroundMotion.Tables;

/// <summary>
/// What is wrong or doubtful about a file's columns for the inputs that only a few models use. It concerns only those
/// models.
/// </summary>
internal sealed class ColumnDoubts
{
    private readonly OrderedMap<Input, string> _faults = [];
    private readonly List<(Input Input, string Text)> _notes = [];

    /// <summary>The inputs whose columns are not read, because of a fault.</summary>
    public Input Unreadable { get; private set; }

    /// <summary>A notice for each column that is not read.</summary>
    public IEnumerable<string> FaultNotices =>
        Unreadable.Each().Select(input => $"{_faults[input]}; so {input.ColumnName()} is not read from this file");

    /// <summary>Keeps the first fault of an input.</summary>
    /// <param name="input">The input.</param>
    /// <param name="fault">The file, the place and what is wrong there.</param>
    public void AddFault(Input input, string fault)
    {
        _faults.TryAdd(input, fault);
        Unreadable |= input;
    }

    /// <summary>Adds something that the users of an input should be told. It does not name the file.</summary>
    public void AddNote(Input input, string text) => _notes.Add((input, text));

    /// <summary>Adds what another file says about some inputs.</summary>
    public void Include(ColumnDoubts other, Input inputs)
    {
        foreach (Input input in (other.Unreadable & inputs).Each())
            AddFault(input, other._faults[input]);
        _notes.AddRange(other._notes.Where(note => inputs.HasAny(note.Input)));
    }

    /// <summary>The notes about some inputs. A column that is not read has a fault, and needs no note.</summary>
    public IEnumerable<string> NotesAbout(Input inputs) =>
        _notes.Where(note => note.Input.HasAny(inputs & ~Unreadable)).Select(note => note.Text).Distinct();

    /// <summary>Why a model cannot be used with the file, and how to go on; null if it can be used.</summary>
    public string? RefusalOf(ModelInfo model)
    {
        Input needed = model.UsedInputs & Unreadable;
        if (needed == Input.None)
            return null;

        Input input = needed.FirstInput();
        string meaning = input == Input.Region ? "region as ESHM20's attenuation region, 0 to 5" : input.ColumnName();
        return $"{_faults[input]}. {model.Id} uses {meaning}. "
            + "Correct the column, or rename it if it holds something else.";
    }
}
