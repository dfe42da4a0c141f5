namespace GroundMotion;

// This part checks each flag against the distance that goes with it.
internal static partial class ScenarioChecks
{
    /// <summary>A model that takes CRjb has an aftershock term only if both that and the flag are set.</summary>
    private static void CheckAftershock(ModelInfo model, in Scenario scenario, ref List<Notice>? notices)
    {
        if (!model.UsedInputs.HasAny(Input.CRjb))
            return;

        if (scenario is { IsAftershock: true, CRjb: null })
        {
            string message = $"IsAftershock has no effect on {model.Id} without CRjb, the distance from the mainshock";
            Add(ref notices, NoticeKind.NoEffect, Input.IsAftershock, message);
        }
        else if (scenario is { IsAftershock: false, CRjb: not null })
        {
            string message = $"CRjb has no effect on {model.Id} unless IsAftershock is set";
            Add(ref notices, NoticeKind.NoEffect, Input.CRjb, message);
        }
    }

    /// <summary>The backarc flag and Xvf both say on which side of the volcanic front a site lies.</summary>
    private static void CheckArc(ModelInfo model, in Scenario scenario, ref List<Notice>? notices)
    {
        if (!model.UsedInputs.HasAny(Input.IsBackarc))
            return;

        bool followsXvf = model.UsedInputs.HasAny(Input.Xvf);
        if (scenario is { IsBackarc: true, Xvf: > 0 })
        {
            Input followed = followsXvf ? Input.Xvf : Input.IsBackarc;
            string conflict = $"{Show(scenario, Input.Xvf)} is in the forearc, but IsBackarc is set";
            Add(ref notices, NoticeKind.InconsistentGeometry, Input.Xvf, $"{conflict}; {model.Id} follows {followed}");
        }
        else if (!followsXvf && scenario is { IsBackarc: false, Xvf: < 0 })
        {
            string side = $"{Show(scenario, Input.Xvf)} is in the backarc";
            Add(ref notices, NoticeKind.NoEffect, Input.Xvf, $"{side}, but {model.Id} needs IsBackarc to be set");
        }
    }
}
