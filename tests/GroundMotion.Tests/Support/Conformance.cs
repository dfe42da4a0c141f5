namespace GroundMotion.Tests;

/// <summary>
/// A test on data that may not be redistributed. It is skipped where <c>GROUNDMOTION_REFERENCE_DATA</c> is unset.
/// </summary>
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
