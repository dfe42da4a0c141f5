namespace GroundMotion.Analysis;

/// <summary>Reads the styles of faulting of the public layouts as rakes.</summary>
internal sealed class MechanismCodes(RoleCells cells, Remarks remarks)
{
    // NGA-West2 numbers the styles from 0, in this order.
    private static readonly Dictionary<double, string> NgaClasses = new()
    {
        [0] = "strike-slip",
        [1] = "normal",
        [2] = "reverse",
        [3] = "reverse-oblique",
        [4] = "normal-oblique",
    };

    /// <summary>The rake of the current row's code; null if the code does not give one.</summary>
    public double? Rake()
    {
        if (Code() is not { } code)
            return null;
        if (InputNames.TryParseMechanism(code, out double? rake))
            return rake;

        // ESM's NS and TS are mainly normal and mainly thrust, with some strike-slip. Its O has no main part.
        switch (Names.Key(code))
        {
            case "ns" or "normaloblique":
                remarks.Add(TallyKind.Estimated, "normal-oblique faulting counts as normal");
                return Mechanism.Normal;
            case "ts" or "reverseoblique":
                remarks.Add(TallyKind.Estimated, "reverse-oblique faulting counts as reverse");
                return Mechanism.Reverse;
            case "o" or "oblique":
                remarks.Add(TallyKind.Kept, "the faulting is oblique with no main part, and counts as unknown");
                return null;
            default:
                remarks.Add(TallyKind.Kept, "the mechanism's code is not one of the layout's, and counts as unknown");
                return null;
        }
    }

    /// <summary>Whether the current row's code is of a style of faulting that the rake cannot belong to.</summary>
    public bool Contradicts(double rake)
    {
        if (Code() is not { } code || !InputNames.TryParseMechanism(code, out double? style))
            return false;
        return style is not null && !ScenarioColumns.Fits(rake, style.Value);
    }

    private string? Code() => cells.Text(Role.MechanismCode) ?? NgaClass();

    private string? NgaClass()
    {
        if (cells.Text(Role.MechanismClass) is not { } text)
            return null;
        return NumberText.TryParse(text, out double number) ? NgaClasses.GetValueOrDefault(number, text) : text;
    }
}
