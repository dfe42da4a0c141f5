namespace GroundMotion.Cli;

/// <summary>Chooses the models that the given inputs can serve.</summary>
internal static class ServedModels
{
    /// <summary>
    /// Leaves out, with a notice, each model that needs an input which nothing gives. If that is true of all models,
    /// they are all kept, so that the run fails with an error that says what is missing.
    /// </summary>
    /// <param name="models">The models of <c>all</c>.</param>
    /// <param name="fullest">A scenario with every input that can be had.</param>
    /// <param name="estimates">How unknown inputs are estimated; null if they are not.</param>
    /// <param name="terminal">Where the notices go.</param>
    public static IGmpe[] Choose(IGmpe[] models, Scenario fullest, EstimateOptions? estimates, Terminal terminal)
    {
        var byMissingInputs = models.ToLookup(model => model.MissingInputs(fullest, estimates));
        if (!byMissingInputs.Contains(Input.None))
            return models;

        foreach (var group in byMissingInputs.Where(group => group.Key != Input.None))
            terminal.Notice(Describe([.. group], group.Key, fullest));
        return [.. byMissingInputs[Input.None]];
    }

    /// <summary>
    /// Deals with the models that a file refuses. If the user named one, that is an error. With <c>all</c>, it is left
    /// out with a notice.
    /// </summary>
    /// <param name="models">The models.</param>
    /// <param name="refusalOf">Says why a model cannot be used, or returns null.</param>
    /// <param name="isAll">Whether the models are those of <c>all</c>.</param>
    /// <param name="terminal">Where the notices go.</param>
    public static IGmpe[] WithoutRefused(
        IEnumerable<IGmpe> models,
        Func<IGmpe, string?> refusalOf,
        bool isAll,
        Terminal terminal
    )
    {
        List<IGmpe> kept = [];
        foreach (IGmpe model in models)
        {
            if (refusalOf(model) is not { } refusal)
                kept.Add(model);
            else if (isAll)
                terminal.Notice($"{model.Info.Id} is left out: {refusal}");
            else
                throw new InvalidDataException(refusal);
        }

        return [.. kept];
    }

    private static string Describe(IGmpe[] leftOut, Input missing, Scenario fullest)
    {
        string ids = string.Join(", ", leftOut.Select(model => model.Info.Id));
        string verbs = leftOut.Length == 1 ? "is left out, because it needs" : "are left out, because they need";
        bool canBeEstimated = leftOut[0].MissingInputs(fullest, new EstimateOptions()) == Input.None;
        string advice = canBeEstimated ? "; --estimate would fill that in" : "";
        return $"{ids} {verbs} {missing.ColumnNames()}{advice}";
    }
}
