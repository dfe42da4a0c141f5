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
        bool isAlignedTable = _output.Format(parsed) == "table";

        // The id may be the path of a saved model, which the output must not replace.
        OutputOptions.RequireSafeToWrite(_output.Path(parsed), id);
        if (isAlignedTable && id is not null)
        {
            // One model is shown with a field on each line, and its id is the header.
            ModelInfo info = models[0].Info;
            _output.Write(parsed, terminal, ["id", info.Id], table => WriteDescription(table, info));
            return;
        }

        IReadOnlyList<ModelField> fields = isAlignedTable ? ModelField.Overview : ModelField.All;
        string[] columns = [.. fields.Select(field => field.Name)];
        _output.Write(parsed, terminal, columns, table => WriteList(table, models, fields));
    }

    private static void WriteDescription(TableWriter table, ModelInfo info)
    {
        foreach (ModelField field in ModelField.All.Skip(1))
            table.Text(field.Name).Text(field.Show(info)).EndRow();
    }

    private static void WriteList(TableWriter table, IReadOnlyList<IGmpe> models, IReadOnlyList<ModelField> fields)
    {
        foreach (IGmpe model in models)
        {
            foreach (ModelField field in fields)
                table.Text(field.Show(model.Info));
            table.EndRow();
        }
    }
}
