using System.Runtime.CompilerServices;

namespace GroundMotion.Tests;

/// <summary>Where the tests find their files.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>The folder of other people's data that the conformance tests read; null if there is none.</summary>
    public static string? ReferenceData { get; } =
        Environment.GetEnvironmentVariable("GROUNDMOTION_REFERENCE_DATA") is [_, ..] path
            ? Path.GetFullPath(path)
            : null;

    public static string Data(string name) => Path.Combine(Root, "tests", "GroundMotion.Tests", "Data", name);

    public static string Example(string name) => Path.Combine(Root, "docs", "examples", name);

    public static string Reference(string name) => Path.Combine(ReferenceData, name);

    [ModuleInitializer]
    internal static void UseRequestedCulture()
    {
        if (Environment.GetEnvironmentVariable("GROUNDMOTION_TEST_CULTURE") is [_, ..] name)
        {
            CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(
                name,
                predefinedOnly: true
            );
        }
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "GroundMotion.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}

/// <summary>A test on data that may not be redistributed. It is skipped where <c>GROUNDMOTION_REFERENCE_DATA</c> is unset.</summary>
public sealed class ConformanceFactAttribute : FactAttribute
{
    public ConformanceFactAttribute() => Skip = Reason;

    internal static string? Reason =>
        Repository.ReferenceData is null ? "GROUNDMOTION_REFERENCE_DATA is not set." : null;
}

/// <inheritdoc cref="ConformanceFactAttribute"/>
public sealed class ConformanceTheoryAttribute : TheoryAttribute
{
    public ConformanceTheoryAttribute() => Skip = ConformanceFactAttribute.Reason;
}

/// <summary>Runs a block of a test in the Turkish culture.</summary>
internal sealed class TurkishCulture : IDisposable
{
    private readonly CultureInfo _before = CultureInfo.CurrentCulture;

    public TurkishCulture()
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("tr-TR");
        1.5.ToString(CultureInfo.CurrentCulture).Should().Be("1,5", "the machine must have the Turkish culture's data");
    }

    public void Dispose() => CultureInfo.CurrentCulture = _before;
}

/// <summary>How much of the long work to do. CI sets <c>GROUNDMOTION_FULL_TESTS</c>.</summary>
internal static class Effort
{
    public static bool IsFull { get; } = Environment.GetEnvironmentVariable("GROUNDMOTION_FULL_TESTS") is [_, ..];
}
