namespace GroundMotion.Tests;

/// <summary>Checks a limit between two classes of rake, site or dip, on it and on both sides of it.</summary>
internal static class ClassLimit
{
    private const double Step = 1e-6;

    /// <param name="predict">The prediction at a value of the input.</param>
    /// <param name="limit">The limit.</param>
    /// <param name="own">A value well inside the class to which the limit belongs.</param>
    /// <param name="other">A value well inside the class on the other side.</param>
    public static void ShouldLieAt(Func<double, double> predict, double limit, double own, double other)
    {
        double towardsOwn = Math.Sign(own - limit) * Step;

        predict(own).Should().NotBe(predict(other));
        predict(limit).Should().Be(predict(own));
        predict(limit + towardsOwn).Should().Be(predict(own));
        predict(limit - towardsOwn).Should().Be(predict(other));
    }
}
