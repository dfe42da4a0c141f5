namespace GroundMotion.Cli;

/// <summary>Chooses, for <c>--model all</c>, the models that the given inputs can serve.</summary>
internal static class ServedModels
{
    /// <summary>
    /// Leaves out, with a notice, each model that needs an input which nothing gives. If that is true of all models,
    /// they are all kept, so that the run fails with an error that says what is missing.
    /// </summary>
    public static (IGmpe Model, Predictor Predictor)[] Choose(
        (IGmpe Model, Predictor Predictor)[] models,
        ScenarioSource source,
        EstimateOptions? estimates,
        Terminal terminal
    )
    {
        Scenario fullest = source.FullestScenario();
        var byMissingInputs = models.ToLookup(prepared => prepared.Model.MissingInputs(fullest, estimates));
        if (!byMissingInputs.Contains(Input.None))
            return models;

        foreach (var group in byMissingInputs.Where(group => group.Key != Input.None))
        {
            IGmpe[] leftOut = [.. group.Select(prepared => prepared.Model)];
            terminal.Notice(Describe(leftOut, group.Key, fullest));
        }

        return [.. byMissingInputs[Input.None]];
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
