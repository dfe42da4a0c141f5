namespace GroundMotion.Tests;

/// <summary>How much of the long work to do. CI sets <c>GROUNDMOTION_FULL_TESTS</c>.</summary>
internal static class Effort
{
    public static bool IsFull { get; } =
        !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("GROUNDMOTION_FULL_TESTS"));
}
