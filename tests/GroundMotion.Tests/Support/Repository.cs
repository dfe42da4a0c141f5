using System.Runtime.CompilerServices;

namespace GroundMotion.Tests;

/// <summary>Where the tests find their files.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>The folder of other people's data that the conformance tests read; null if there is none.</summary>
    public static string? ReferenceData { get; } = FindReferenceData();

    public static string Data(string name) => Path.Combine(Root, "tests", "GroundMotion.Tests", "Data", name);

    public static string Example(string name) => Path.Combine(Root, "docs", "examples", name);

    public static string Reference(string name) => Path.Combine(ReferenceData, name);

    [ModuleInitializer]
    internal static void UseRequestedCulture()
    {
        string? name = Environment.GetEnvironmentVariable("GROUNDMOTION_TEST_CULTURE");
        if (string.IsNullOrEmpty(name))
            return;

        var culture = CultureInfo.GetCultureInfo(name, predefinedOnly: true);
        CultureInfo.CurrentCulture = culture;
        CultureInfo.DefaultThreadCurrentCulture = culture;
    }

    private static string FindRoot(string folder)
    {
        while (!File.Exists(Path.Combine(folder, "GroundMotion.sln")))
            folder = Path.GetDirectoryName(folder);

        return folder;
    }

    private static string? FindReferenceData()
    {
        string? path = Environment.GetEnvironmentVariable("GROUNDMOTION_REFERENCE_DATA");
        return string.IsNullOrEmpty(path) ? null : Path.GetFullPath(path);
    }
}
