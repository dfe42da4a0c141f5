using System.Diagnostics.CodeAnalysis;

namespace GroundMotion.Hazard;

/// <summary>
/// The logic trees of published hazard models, and trees that are written as text. Read a tree's
/// <see cref="LogicTree.Description"/> before you rely on it.
/// </summary>
public static class LogicTrees
{
    private const string ListExample = "KAAH15:0.4,ASB14:0.6";

    /// <summary>The name of every published tree.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. PublishedTrees.All.Select(tree => tree.Name)];

    /// <summary>The published tree with this name, in any letter case. Each call gives the same object.</summary>
    /// <exception cref="ArgumentException">There is no such tree. The message lists the names.</exception>
    public static LogicTree Get(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (TryGet(name, out LogicTree? tree))
            return tree;

        throw new ArgumentException($"There is no tree \"{name}\".{Suggest(name, Names)} {ListNames()}");
    }

    /// <summary>Like <see cref="Get"/>, but returns false instead of throwing.</summary>
    public static bool TryGet(string? name, [NotNullWhen(true)] out LogicTree? tree)
    {
        string wanted = name?.Trim() ?? "";
        tree = Array.Find(PublishedTrees.All, published => Spelling.AreSame(published.Name, wanted))?.Tree;
        return tree is not null;
    }

    /// <summary>
    /// Reads the name of a published tree, a list of models and weights such as <c>KAAH15:0.4,ASB14:0.6</c>, or the id
    /// of a single model. A weight has a decimal point in every culture.
    /// </summary>
    /// <param name="text">The name, the list or the id.</param>
    /// <param name="findModel">
    /// Finds the model for an id, so that a list can name models of your own. The default is <see cref="Gmpes.Get"/>.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A name is unknown, a model is listed twice or has no weight, or the weights do not make a tree.
    /// </exception>
    public static LogicTree Parse(string text, Func<string, IGmpe>? findModel = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (TryGet(text, out LogicTree? published))
            return published;

        findModel ??= Gmpes.Get;
        string[] items = text.Split(',');
        if (items.Length == 1 && !HasWeight(text))
            return new LogicTree((FindSingle(text.Trim(), findModel), 1));

        List<(IGmpe Model, double Weight)> branches = [];
        HashSet<string> ids = [];
        foreach (string item in items)
        {
            (string id, double weight) = SplitItem(item);
            IGmpe model = findModel(id);
            if (!ids.Add(model.Info.Id))
                throw new ArgumentException($"{model.Info.Id} is listed twice. Give it once, with its whole weight.");

            branches.Add((model, weight));
        }

        return new LogicTree(branches);
    }

    /// <summary>The path of a saved model can have a colon too, after a drive letter and before a folder.</summary>
    private static bool HasWeight(string item)
    {
        int colon = item.LastIndexOf(':');
        return colon >= 0 && item.IndexOfAny(['\\', '/'], colon) != colon + 1;
    }

    private static (string Id, double Weight) SplitItem(string item)
    {
        int colon = item.LastIndexOf(':');
        string number = item[(colon + 1)..];
        bool isNumber = double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double weight);
        if (colon < 0 || !isNumber)
        {
            throw new ArgumentException(
                $"\"{item.Trim()}\" is not a model with a weight. "
                    + $"Write a list such as {ListExample}, with decimal points."
            );
        }

        return (item[..colon].Trim(), weight);
    }

    private static IGmpe FindSingle(string id, Func<string, IGmpe> findModel)
    {
        try
        {
            return findModel(id);
        }
        catch (ArgumentException error) when (id.All(letter => char.IsLetterOrDigit(letter) || letter == '-'))
        {
            // Such a word may have been meant as a tree. Any other text is a branch or a path, with its own message.
            string suggestion = Suggest(id, Names.Concat(Gmpes.Ids));
            throw new ArgumentException(
                $"There is no tree or model \"{id}\".{suggestion} {ListNames()} A list is written as {ListExample}.",
                error
            );
        }
    }

    private static string Suggest(string name, IEnumerable<string> candidates)
    {
        string? nearest = Spelling.Nearest(name.Trim(), candidates, mostEdits: 2);
        return nearest is null ? "" : $" Did you mean {nearest}?";
    }

    private static string ListNames() => $"The trees are {string.Join(", ", Names)}.";
}
