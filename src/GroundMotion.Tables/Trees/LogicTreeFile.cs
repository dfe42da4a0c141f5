using System.Xml;
using System.Xml.Linq;
using GroundMotion.Hazard;

namespace GroundMotion.Tables;

/// <summary>
/// Reads a tree of ground motion models from OpenQuake's logic tree XML (NRML 0.4 or 0.5). Such a file has a branch set
/// for each tectonic region, and one of them is read. A model or a setting in it that this library lacks is refused,
/// and is never replaced by a similar one. The file may have up to 10 MB. No entity or other file is resolved.
/// </summary>
public static class LogicTreeFile
{
    private const int MostMegabytes = 10;
    private const string Advice = "Use OpenQuake's logic tree of ground motion models, in XML.";

    /// <summary>Reads a file that has only one branch set.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidDataException">
    /// The file is not such a tree, the choice fits no branch set or several, or the chosen one has a model, a setting
    /// or a weight that cannot be used. The message gives the place, or lists the regions.
    /// </exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static LogicTree Read(string path) => ReadChosen(path, sets => sets.Only());

    /// <summary>
    /// Reads the branch set for a tectonic setting. It is known by the name of its region, such as "Active Shallow
    /// Crust", "Shallow Default", "Subduction Interface" or "Subduction IntraSlab". A file's only branch set is also
    /// taken if all its models are for that setting.
    /// </summary>
    /// <inheritdoc cref="Read(string)"/>
    /// <param name="path">The file.</param>
    /// <param name="setting">The kind of earthquake.</param>
    public static LogicTree Read(string path, TectonicSetting setting) => ReadChosen(path, sets => sets.For(setting));

    /// <summary>Reads the branch set for a region that the file names.</summary>
    /// <inheritdoc cref="Read(string)"/>
    /// <param name="path">The file.</param>
    /// <param name="region">The branch set's <c>applyToTectonicRegionType</c>, in any letter case.</param>
    public static LogicTree Read(string path, string region)
    {
        ArgumentNullException.ThrowIfNull(region);
        return ReadChosen(path, sets => sets.Named(region));
    }

    private static LogicTree ReadChosen(string path, Func<BranchSets, LogicTree> choose)
    {
        ArgumentNullException.ThrowIfNull(path);
        string text = TextFile.ReadAll(path, MostMegabytes).TrimStart();
        if (text.Length == 0)
            throw new InvalidDataException($"{path}: the file is empty. {Advice}");
        if (text[0] != '<')
            throw new InvalidDataException($"{path}: the file is not XML. {Advice}");

        try
        {
            XElement root = NrmlElements.Parse(text);
            return choose(new BranchSets(root, path));
        }
        catch (XmlException error)
        {
            throw new InvalidDataException($"{path}: {Explain(error, text)}", error);
        }
    }

    private static string Explain(XmlException error, string text)
    {
        if (text.Contains("<!DOCTYPE html", StringComparison.OrdinalIgnoreCase))
            return "this is a web page, not a logic tree. Download the raw file that the page shows.";
        if (text.Contains("<!DOCTYPE", StringComparison.OrdinalIgnoreCase))
            return "a logic tree file may not have a DOCTYPE, since entities are not resolved. Remove it.";
        return error.Message;
    }
}
