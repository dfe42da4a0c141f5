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

    private readonly Dictionary<Input, Option> _inputs = new (Input Input, string Description, string[] Aliases)[]
    {
        (Input.Magnitude, "Moment magnitude.", ["--magnitude"]),
        (Input.Rake, "Rake.", []),
        (Input.Dip, "Dip.", []),
        (Input.Ztor, "Depth to the top of the rupture.", []),
        (Input.Width, "Down-dip width of the rupture.", []),
        (Input.HypocenterDepth, "Depth of the hypocentre.", []),
        (Input.IsAftershock, "The earthquake is an aftershock.", []),
        (Input.Rrup, "Closest distance to the rupture.", []),
        (Input.Rjb, "Closest distance to its surface projection.", []),
        (Input.Rx, "Distance from the line of its top edge; positive on the hanging wall.", []),
        (Input.Repi, "Epicentral distance.", []),
        (Input.Rhypo, "Hypocentral distance.", []),
        (Input.Vs30, "Shear-wave velocity of the top 30 m.", []),
        (Input.IsVs30Measured, "Vs30 was measured, not inferred.", ["--vs30-measured"]),
        (Input.Z1p0Meters, "Depth to a shear-wave velocity of 1.0 km/s, in METRES.", []),
        (Input.Z2p5Km, "Depth to a shear-wave velocity of 2.5 km/s, in KILOMETRES.", []),
    }.ToDictionary(
        flag => flag.Input,
        Option (flag) =>
            InputText.Flags.HasFlag(flag.Input)
                ? Flags.Switch(FlagName(flag.Input), flag.Description, flag.Aliases)
                : Flags.Number(
                    FlagName(flag.Input),
                    flag.Input.UnitSymbol() is [_, ..] unit ? unit : "Mw",
                    flag.Description,
                    flag.Aliases
                )
    );

    public IEnumerable<Symbol> Symbols => [.. _inputs.Values.Take(2), _mechanism, .. _inputs.Values.Skip(2)];

    public static string FlagName(Input input) => "--" + input.ColumnName().Replace('_', '-');

    /// <summary>What to say of inputs that a model needs and the flags lack.</summary>
    public static string Needs(IGmpe model, in Scenario given, Input missing) =>
        $"{model.Info.Id} needs {string.Join(", ", missing.Each().Select(FlagName))}.{Advice(model, given, missing)}"
        + (
            (given.KnownInputs & InputText.Distances) == 0 && (missing & InputText.Distances) != 0
                ? " With --estimate, any one distance will do."
                : ""
        );

    public static string Advice(IGmpe model, in Scenario given, Input missing) =>
        (missing.HasFlag(Input.Rake) ? " A mechanism can stand for the rake." : "")
        + (model.MissingInputs(given, new EstimateOptions()) == Input.None ? " Or use --estimate." : "");

    public Scenario Read(ParseResult parsed)
    {
        Scenario values = default;
        foreach ((Input input, Option option) in _inputs)
        {
            double? value = option is Option<bool> flag
                ? (parsed.GetValue(flag) ? 1 : 0)
                : parsed.GetValue((Option<double?>)option);
            if (value == -999)
            {
                throw new ArgumentException(
                    $"{option.Name}: -999 is a code for an unknown value. Leave the flag out instead."
                );
            }

            if (value is { } number && !input.Allows(number))
                throw new ArgumentException($"{option.Name}: {input.Refusal(number)}");
            values = values.With(input, value);
        }

        if (parsed.GetValue(_mechanism) is { } style)
        {
            double? styleRake =
                values[Input.Rake] is not null ? throw new UsageException("Give --rake or --mechanism, not both.")
                : InputNames.TryParseMechanism(style, out double? rake) ? rake
                : throw new UsageException(
                    $"--mechanism takes {InputNames.MechanismChoices}, not {Names.Quote(style)}."
                );
            values = values with { Rake = styleRake };
        }

        return values;
    }
}
