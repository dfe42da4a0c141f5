namespace GroundMotion.Tests;

public class ComponentTests
{
    [Theory]
    [InlineData(Component.GeometricMean, ComponentKind.Horizontal)]
    [InlineData(Component.GMRotI50, ComponentKind.Horizontal)]
    [InlineData(Component.RotD50, ComponentKind.Horizontal)]
    [InlineData(Component.RandomHorizontal, ComponentKind.Horizontal)]
    [InlineData(Component.Vertical, ComponentKind.Vertical)]
    [InlineData(Component.VerticalToHorizontalRatio, ComponentKind.Ratio)]
    [InlineData(Component.VerticalToAverageHorizontalRatio, ComponentKind.Ratio)]
    public void A_component_is_horizontal_vertical_or_a_ratio(Component component, ComponentKind kind) =>
        component.Kind().Should().Be(kind);
}
