using System.CommandLine;
using GroundMotion.Hazard;

namespace GroundMotion.Cli;

/// <summary><c>groundmotion models</c></summary>
internal sealed class ModelsCommand()
    : ToolCommand(
        "models",
        "List the models and logic trees, or describe one.",
        "The list shows whether the motion is horizontal (H), vertical (V) or their ratio, and the periods of SA. "
            + "With an id, or with --format csv, every detail is shown.\n"
            + "Units: periods in s, distances and depths in km, Vs30 in m/s, angles in degrees; z1pt0 alone is in m.",
        "models",
        "models --setting slab",
        "models --component vertical",
        "models BA08-TR",
        "models TR2018"
    )
{
    private readonly Argument<string?> _id = new("ID")
    {
        Description = "A model's id, OpenQuake's class name for it, or the name of a logic tree.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly ModelFilter _filter = new();
    private readonly OutputOptions _output = new();

    protected override IEnumerable<Symbol> Symbols => [_id, .. _filter.Symbols, .. _output.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string? id = parsed.GetValue(_id);
        if (id is not null && _filter.IsGiven(parsed))
            throw new UsageException("--setting and --component narrow the list, so leave them out with an id.");

        if (LogicTrees.TryGet(id, out LogicTree? tree))
        {
            Describe(tree, parsed, terminal);
            return;
        }

        IGmpe[] models = id is null ? Listed(parsed, terminal) : [Selection.Model(id)];
        bool isAlignedTable = _output.Format(parsed) == "table";

        // The id may be the path of a saved model, which the output must not replace.
        OutputOptions.RequireSafeToWrite(_output.Path(parsed), id);
        if (isAlignedTable && id is not null)
        {
            // One model is shown with a field on each line, and its id is the header.
            IGmpe model = models[0];
            _output.Write(parsed, terminal, ["id", model.Info.Id], table => WriteDescription(table, model));
            return;
        }

        // People look a model up by its id. A program gets the order of the catalogue, which never changes.
        if (isAlignedTable)
            models = [.. models.OrderBy(model => model.Info.Id, StringComparer.Ordinal)];

        IReadOnlyList<ModelField> fields = isAlignedTable ? ModelField.Overview : ModelField.All;
        string[] columns = [.. fields.Select(field => field.Name)];
        _output.Write(parsed, terminal, columns, table => WriteList(table, models, fields));

        // The trees are named in notices, so that each line of the output is still a model.
        if (isAlignedTable)
        {
            foreach (string line in TreeListing.Summary(model => IsListed(parsed, model)))
                terminal.Notice(line);
        }
    }

    private void Describe(LogicTree tree, ParseResult parsed, Terminal terminal)
    {
        if (_output.Format(parsed) == "table")
            _output.Write(parsed, terminal, ["tree", tree.Name], table => TreeListing.WriteDescription(table, tree));
        else
            _output.Write(parsed, terminal, TreeListing.BranchColumns, table => TreeListing.WriteBranches(table, tree));
    }

    private IGmpe[] Listed(ParseResult parsed, Terminal terminal)
    {
        IGmpe[] models = [.. Gmpes.All.Where(model => IsListed(parsed, model))];
        if (models.Length == 0)
            terminal.Notice("no model has that setting and component");
        return models;
    }

    private bool IsListed(ParseResult parsed, IGmpe model) =>
        _filter.Allows(parsed, model.Info.TectonicSetting, model.Info.Component);

    private static void WriteDescription(TableWriter table, IGmpe model)
    {
        foreach (ModelField field in ModelField.All.Skip(1))
            table.Text(field.Name).Text(field.Show(model.Info)).EndRow();
        if (Gmpes.OpenQuakeName(model) is { } name)
            table.Text("openquake").Text(name).EndRow();
    }

    private static void WriteList(TableWriter table, IGmpe[] models, IReadOnlyList<ModelField> fields)
    {
        foreach (IGmpe model in models)
        {
            foreach (ModelField field in fields)
                table.Text(field.Show(model.Info));
            table.EndRow();
        }
    }
}
