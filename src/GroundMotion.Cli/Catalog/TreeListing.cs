using GroundMotion.Hazard;

namespace GroundMotion.Cli;

/// <summary>What <c>groundmotion models</c> says about the published logic trees.</summary>
internal static class TreeListing
{
    /// <summary>The columns of <see cref="WriteBranches"/>.</summary>
    public static IReadOnlyList<string> BranchColumns { get; } = ["tree", "model", "weight", "description"];

    /// <summary>A short line for each tectonic setting, with the trees whose models pass a filter.</summary>
    public static IEnumerable<string> Summary(Func<IGmpe, bool> isListed)
    {
        IEnumerable<LogicTree> listed = LogicTrees.Names.Select(LogicTrees.Get).Where(HasListedModels);
        foreach (IGrouping<TectonicSetting, LogicTree> trees in listed.GroupBy(SettingOf))
        {
            string names = string.Join(", ", trees.Select(tree => tree.Name));
            yield return $"logic trees for the {trees.Key.Word()}: {names}";
        }

        bool HasListedModels(LogicTree tree) => tree.Branches.All(branch => isListed(branch.Model));
    }

    /// <summary>Writes a field on each line, for a person to read.</summary>
    public static void WriteDescription(TableWriter table, LogicTree tree)
    {
        table.Text("setting").Text(SettingOf(tree).Word()).EndRow();
        table.Text("description").Text(tree.Description).EndRow();
        foreach ((IGmpe model, double weight) in tree.Branches)
            table.Text("branch").Text(Invariant($"{model.Info.Id}:{weight}")).EndRow();
    }

    /// <summary>Writes a row for each branch, for a program to read.</summary>
    public static void WriteBranches(TableWriter table, LogicTree tree)
    {
        foreach ((IGmpe model, double weight) in tree.Branches)
            table.Text(tree.Name).Text(model.Info.Id).Number(weight).Text(tree.Description).EndRow();
    }

    // All the models of a published tree are for one setting.
    private static TectonicSetting SettingOf(LogicTree tree) => tree.Branches[0].Model.Info.TectonicSetting;
}
