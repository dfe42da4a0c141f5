using System.Xml;

namespace GroundMotion.Tables;

/// <summary>A cell, or a text that cells share, as an xlsx file stores it.</summary>
/// <param name="Type">The attribute "t": "s" for a shared text, "str" for a formula's text, "e" for an error.</param>
/// <param name="Value">The text of the element "v"; null if there is none.</param>
/// <param name="HasFormula">Whether it has the element "f".</param>
/// <param name="Letters">The length of its value or its text.</param>
internal readonly record struct StoredCell(string? Type, string? Value, bool HasFormula, int Letters)
{
    // This is the limit of Excel itself.
    private const int MostLetters = 32_767;

    /// <summary>Reads from the start of the cell's element to its end.</summary>
    public static StoredCell Read(GuardedXml xml)
    {
        XmlReader node = xml.Node;
        var cell = new StoredCell(node["t"], Value: null, HasFormula: false, Letters: 0);
        if (node.IsEmptyElement)
            return cell;

        int depth = node.Depth;
        string element = "";
        while (xml.Read() && node.Depth > depth)
        {
            if (node.NodeType == XmlNodeType.Element)
            {
                element = node.LocalName;
                cell = cell.WithElement(element);
            }
            else if (node.NodeType == XmlNodeType.EndElement)
            {
                element = "";
            }
            else if (element is "v" or "t")
            {
                cell = cell.WithText(element, node.Value);
            }
        }

        return cell;
    }

    private StoredCell WithElement(string element) =>
        element switch
        {
            "f" => this with { HasFormula = true },
            "v" => this with { Value = "" },
            _ => this,
        };

    private StoredCell WithText(string element, string text)
    {
        int letters = Letters + text.Length;
        if (letters > MostLetters)
            throw new XmlException(Invariant($"A cell is longer than the limit of {MostLetters:N0} characters."));
        return this with { Letters = letters, Value = element == "v" ? Value + text : Value };
    }
}
