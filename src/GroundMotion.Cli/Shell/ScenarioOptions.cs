using System.CommandLine;

namespace GroundMotion.Cli;

/// <summary>The flags that give a scenario, named as the columns of a scenario file are.</summary>
internal sealed class ScenarioOptions
{
    private readonly Option<string?> _mechanism = Flags.Text(
        "--mechanism",
        "STYLE",
        $"In place of --rake: {InputNames.MechanismChoices}."
    );

    private readonly Dictionary<Input, Option> _inputs = [];

    public ScenarioOptions()
    {
        Add(Input.Magnitude, "Moment magnitude.", "--magnitude");
        Add(Input.Rake, "Rake.");
        Add(Input.Dip, "Dip.");
        Add(Input.Ztor, "Depth to the top of the rupture.");
        Add(Input.Width, "Down-dip width of the rupture.");
        Add(Input.HypocenterDepth, "Depth of the hypocentre.");
        Add(Input.IsAftershock, "The earthquake is an aftershock.");
        Add(Input.Rrup, "Closest distance to the rupture.");
        Add(Input.Rjb, "Closest distance to its surface projection.");
        Add(Input.Rx, "Distance from the line of its top edge; positive on the hanging wall.");
        Add(Input.Repi, "Epicentral distance.");
        Add(Input.Rhypo, "Hypocentral distance.");
        Add(Input.Vs30, "Shear-wave velocity of the top 30 m.");
        Add(Input.IsVs30Measured, "Vs30 was measured, not inferred.", "--vs30-measured");
        Add(Input.Z1p0Meters, "Depth to a shear-wave velocity of 1.0 km/s, in METRES.");
        Add(Input.Z2p5Km, "Depth to a shear-wave velocity of 2.5 km/s, in KILOMETRES.");
        Add(Input.Ry0, "Distance along the strike beyond the rupture's nearer end; 0 between its ends.");
        Add(Input.CRjb, "For an aftershock, the distance from its centre to the main shock's surface projection.");
        Add(Input.Region, "The site's attenuation region in ESHM20. Most of Türkiye is 4. The default is 0.");
        Add(Input.IsBackarc, "The site lies behind the volcanic front of a subduction zone.");
        Add(Input.Xvf, "Distance from the volcanic front; positive in the forearc, negative in the backarc.");
    }

    /// <summary>The flags in the order of the help, where the mechanism follows the rake.</summary>
    public IEnumerable<Symbol> Symbols
    {
        get
        {
            foreach ((Input input, Option option) in _inputs)
            {
                yield return option;
                if (input == Input.Rake)
                    yield return _mechanism;
            }
        }
    }

    public static string FlagName(Input input) => "--" + input.ColumnName().Replace('_', '-');

    /// <summary>The flags for a set of inputs, such as "--mag, --rjb".</summary>
    public static string FlagNames(Input inputs) => string.Join(", ", inputs.Each().Select(FlagName));

    /// <summary>Refuses flags for inputs that a rupture gives. There may be none.</summary>
    public static void RefuseBesideRupture(Input givenTwice)
    {
        if (givenTwice == Input.None)
            return;

        string flags = FlagNames(givenTwice);
        throw new UsageException($"The rupture gives the earthquake and the distances, so leave out {flags}.");
    }

    /// <summary>The error message for inputs that a model needs and that no flag gives.</summary>
    public static string Needs(IGmpe model, in Scenario given, Input missing)
    {
        string message = $"{model.Info.Id} needs {FlagNames(missing)}.{Advice(model, given, missing)}";
        bool hasDistance = (given.KnownInputs & InputText.Distances) != Input.None;
        bool needsDistance = (missing & InputText.Distances) != Input.None;
        if (needsDistance && !hasDistance)
            message += " With --estimate, any one distance will do.";
        return message;
    }

    /// <summary>Other ways to supply the missing inputs, as sentences to append to a message.</summary>
    public static string Advice(IGmpe model, in Scenario given, Input missing)
    {
        string advice = "";
        if (missing.HasFlag(Input.Rake))
            advice += " A mechanism can stand for the rake.";

        bool canBeEstimated = model.MissingInputs(given, new EstimateOptions()) == Input.None;
        if (canBeEstimated)
            advice += " Or use --estimate.";
        return advice;
    }

    public Scenario Read(ParseResult parsed)
    {
        Scenario scenario = default;
        foreach ((Input input, Option option) in _inputs)
            scenario = scenario.With(input, ReadValue(parsed, input, option));

        if (parsed.GetValue(_mechanism) is not { } style)
            return scenario;
        if (scenario.Rake is not null)
            throw new UsageException("Give --rake or --mechanism, not both.");
        if (!InputNames.TryParseMechanism(style, out double? rake))
            throw new UsageException($"--mechanism takes {InputNames.MechanismChoices}, not {Names.Quote(style)}.");
        return scenario with { Rake = rake };
    }

    private static double? ReadValue(ParseResult parsed, Input input, Option option)
    {
        if (option is Option<bool> flag)
            return parsed.GetValue(flag) ? 1 : 0;
        if (parsed.GetValue((Option<double?>)option) is not { } value)
            return null;

        if (value == NumberText.MissingCode)
        {
            throw new ArgumentException(
                $"{option.Name}: -999 is a code for an unknown value. Leave the flag out instead."
            );
        }

        if (!input.Allows(value))
            throw new ArgumentException($"{option.Name}: {input.Refusal(value)}");
        return value;
    }

    private void Add(Input input, string description, params string[] aliases)
    {
        string name = FlagName(input);
        string placeholder = input switch
        {
            Input.Magnitude => "Mw",
            Input.Region => "0-5",
            _ => input.UnitSymbol(),
        };
        _inputs[input] = InputText.Flags.HasFlag(input)
            ? Flags.Switch(name, description, aliases)
            : Flags.Number(name, placeholder, description, aliases);
    }
}
