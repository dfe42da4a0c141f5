using System.Reflection;
using System.Runtime.CompilerServices;

namespace GroundMotion.Tests;

/// <summary>What C# 7.3, the language of a default .NET Framework project, needs of the core.</summary>
public class OldLanguageTests
{
    [Fact]
    public void Every_init_property_is_also_an_argument_of_a_constructor()
    {
        IEnumerable<Type> types = typeof(Scenario).Assembly.GetExportedTypes();
        PropertyInfo[] properties = [.. types.SelectMany(type => type.GetProperties()).Where(HasPublicInit)];

        properties.Should().NotBeEmpty();
        properties.Where(property => !IsArgument(property)).Should().BeEmpty();
    }

    [Fact]
    public void Each_argument_of_a_scenario_sets_the_input_of_its_name()
    {
        ConstructorInfo constructor = typeof(Scenario).GetConstructors().Single();
        ParameterInfo[] parameters = constructor.GetParameters();
        foreach (ParameterInfo parameter in parameters)
        {
            object[] arguments = [.. parameters.Select(other => other.DefaultValue)];
            Type type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
            arguments[parameter.Position] = Convert.ChangeType(1, type, CultureInfo.InvariantCulture);
            Input input = Enum.Parse<Input>(parameter.Name, ignoreCase: true);

            constructor.Invoke(arguments).Should().Be(new Scenario().With(input, 1));
        }
    }

    [Fact]
    public void Options_from_the_constructor_equal_those_from_the_properties()
    {
        var options = new EstimateOptions { Side = FaultSide.Footwall, HypocenterShareOfWidth = 0.5 };

        new EstimateOptions(FaultSide.Footwall, hypocenterShareOfWidth: 0.5).Should().Be(options);
        new EstimateOptions(FaultSide.HangingWall).Should().Be(new EstimateOptions());
    }

    [Fact]
    public void Hazard_curves_keep_the_truncation_of_their_constructor()
    {
        Hazard.Truncation cut = Hazard.Truncation.Above(2);

        new Hazard.HazardCurves(1, [Pga], [0.1], cut).Truncation.Should().Be(cut);
        new Hazard.HazardCurves(1, [Pga], _ => [0.1], cut).Truncation.Should().Be(cut);
    }

    [Fact]
    public void A_description_from_the_constructor_has_every_property()
    {
        ModelInfo expected = Gmpes.Get("BSSA14").Info with
        {
            Distribution = Distribution.Normal,
            TectonicSetting = TectonicSetting.SubductionSlab,
            Remarks = "Invented",
        };

        var info = new ModelInfo(
            expected.Id,
            expected.Component,
            expected.Sigmas,
            expected.Measures,
            expected.RequiredInputs,
            expected.OptionalInputs,
            expected.Ranges,
            expected.TectonicSetting,
            expected.Distribution,
            expected.Z1Relation,
            expected.Name,
            expected.Citation,
            expected.Remarks
        );

        info.Should().BeEquivalentTo(expected);
    }

    private static bool HasPublicInit(PropertyInfo property) =>
        property.GetSetMethod()?.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) == true;

    private static bool IsArgument(PropertyInfo property)
    {
        IEnumerable<ParameterInfo> parameters = property
            .DeclaringType.GetConstructors()
            .SelectMany(constructor => constructor.GetParameters());
        return parameters.Any(parameter => parameter.Name.Equals(property.Name, StringComparison.OrdinalIgnoreCase));
    }
}
