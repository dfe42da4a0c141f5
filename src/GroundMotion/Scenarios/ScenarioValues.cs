using System.Runtime.CompilerServices;
using static GroundMotion.Lanes.LaneMath;

namespace GroundMotion;

/// <summary>
/// The storage of a scenario. When a value is set, it records whether the input is given and whether it is impossible.
/// A prediction then has only these two sets of bits to check.
/// </summary>
internal struct ScenarioValues : IEquatable<ScenarioValues>
{
    private InputSlots _slots;
    private Input _impossible;

    /// <summary>The inputs that are known, and the flags that are true.</summary>
    public Input Given { readonly get; private set; }

    /// <summary>The value of a single input. A flag is never unknown: it is 0 unless it was set.</summary>
    public double? this[Input input]
    {
        [MethodImpl(Inline)]
        readonly get => ((Given | InputRules.Flags) & input) != 0 ? _slots[input.Index()] : null;
        [MethodImpl(Inline)]
        set
        {
            double number = value.GetValueOrDefault();
            bool isFlag = (InputRules.Flags & input) != 0;
            bool isGiven = isFlag ? number != 0 : value.HasValue;
            _slots[input.Index()] = number;
            Given = isGiven ? Given | input : Given & ~input;

            bool isImpossible = isGiven && !input.Rule().Allows(number);
            _impossible = isImpossible ? _impossible | input : _impossible & ~input;
        }
    }

    /// <summary>An input as the equations take it: NaN if unknown, and the rake wrapped.</summary>
    [MethodImpl(Inline)]
    public readonly double ForEquations(Input input)
    {
        double value = ((Given | InputRules.Flags) & input) != 0 ? _slots[input.Index()] : double.NaN;
        return input == Input.Rake ? InputRules.WrapRake(value) : value;
    }

    /// <summary>Refuses an impossible value, and a required input that is unknown.</summary>
    [MethodImpl(Inline)]
    public readonly void Validate(ModelInfo model)
    {
        if ((_impossible | Missing(model)) != Input.None)
            throw Refusal(model, place: "");
    }

    public readonly void RequirePossible()
    {
        if (_impossible != Input.None)
            throw Impossible(place: "");
    }

    /// <summary>The inputs that the model requires and that are unknown.</summary>
    [MethodImpl(Inline)]
    public readonly Input Missing(ModelInfo model) => model.RequiredInputs & ~(Given | InputRules.Flags);

    public readonly ArgumentException Refusal(ModelInfo model, string place) =>
        _impossible != Input.None ? Impossible(place) : InputRules.Missing(model, Missing(model), place);

    public readonly bool Equals(ScenarioValues other)
    {
        for (int index = 0; index < InputRules.Count; index++)
        {
            if (!_slots[index].Equals(other._slots[index]))
                return false;
        }

        return Given == other.Given;
    }

    public override readonly bool Equals(object? obj) => obj is ScenarioValues other && Equals(other);

    public override readonly int GetHashCode()
    {
        int hash = 0;
        for (int index = 0; index < InputRules.Count; index++)
            hash = (hash, _slots[index]).GetHashCode();

        return hash;
    }

    /// <summary>The error for the first input whose value is impossible.</summary>
    private readonly ArgumentException Impossible(string place)
    {
        Input input = _impossible.FirstInput();
        double value = _slots[input.Index()];
        return new ArgumentException(place + input.Rule().Refusal(value));
    }
}
