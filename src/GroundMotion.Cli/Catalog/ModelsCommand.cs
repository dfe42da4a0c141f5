using System.CommandLine;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion models</c></summary>
internal sealed class ModelsCommand()
    : ToolCommand(
        "models",
        "List the models, or describe one.",
        "Units: periods in s, distances and depths in km, Vs30 in m/s, angles in degrees; z1pt0 alone is in m.",
        "models",
        "models BA08-TR"
    )
{
    private static readonly (string Name, bool InOverview, Func<ModelInfo, string> Show)[] Fields =
    [
        ("id", true, info => info.Id),
        ("name", true, info => info.Name),
        ("component", true, info => info.Component.ToString()),
        ("measures", true, info => info.MeasureSummary),
        ("periods", false, info => string.Join(' ', info.Periods.Select(period => Invariant($"{period}")))),
        ("required", false, info => Show(info.RequiredInputs)),
        ("optional", false, info => Show(info.OptionalInputs)),
        ("ranges", false, info => string.Join("; ", info.Ranges)),
        ("sigmas", false, info => info.Sigmas switch
            {
                Sigmas.None => "none",
                Sigmas.Total => "total",
                _ => "total, tau, phi",
            }),
        ("distribution", false, info => info.Distribution == Distribution.Normal ? "normal" : "log-normal"),
        ("citation", false, info => info.Citation),
        ("remarks", false, info => info.Remarks),
    ];

    private readonly Argument<string?> _id = new("ID")
    {
        Description = "A model's id.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly OutputOptions _output = new();

    protected override IEnumerable<Symbol> Symbols => [_id, .. _output.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string? id = parsed.GetValue(_id);
        IReadOnlyList<IGmpe> models = id is null ? Gmpes.All : [Selection.Model(id)];
        bool forReading = _output.Format(parsed) == "table";
        OutputOptions.Protect(_output.Path(parsed), id);
        if (forReading && id is not null)
        {
            _output.Write(parsed, terminal, ["id", models[0].Info.Id], table =>
            {
                foreach ((string name, _, Func<ModelInfo, string> show) in Fields.Skip(1))
                    table.Text(name).Text(show(models[0].Info)).EndRow();
            });
            return;
        }

        var fields = Array.FindAll(Fields, field => field.InOverview || !forReading);
        _output.Write(parsed, terminal, [.. fields.Select(field => field.Name)], table =>
        {
            foreach (IGmpe model in models)
            {
                foreach (var field in fields)
                    table.Text(field.Show(model.Info));
                table.EndRow();
            }
        });
    }

    private static string Show(Input inputs) =>
        string.Join(
            ", ",
            inputs
                .Each()
                .Select(input =>
                    input.UnitSymbol() is [_, ..] unit ? $"{input.ColumnName()} ({unit})" : input.ColumnName()
                )
        );
}
