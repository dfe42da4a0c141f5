namespace GroundMotion.Tables;

/// <summary>Reads a yes or a no, written as 1 or 0, or as a word in English or Turkish.</summary>
internal static class FlagText
{
    /// <summary>The flag is null for a text that stands for unknown.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out bool? flag)
    {
        flag = null;
        if (NumberText.IsMissing(text))
            return true;

        if (NumberText.TryParse(text, out double number))
        {
            if (number is 0 or 1)
                flag = number == 1;
            return flag.HasValue || number == NumberText.MissingCode;
        }

        flag = Names.Key(text) switch
        {
            "true" or "t" or "yes" or "y" or "evet" or "dogru" or "measured" => true,
            "false" or "f" or "no" or "n" or "hayir" or "yanlis" or "inferred" => false,
            _ => null,
        };
        return flag.HasValue;
    }
}
