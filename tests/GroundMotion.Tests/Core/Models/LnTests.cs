using System.Reflection;
using GroundMotion.Models;

namespace GroundMotion.Tests;

public class LnTests
{
    [Fact]
    public void Each_constant_is_the_logarithm_of_the_number_in_its_name()
    {
        FieldInfo[] constants = typeof(Ln).GetFields();

        constants.Should().NotBeEmpty();
        foreach (FieldInfo constant in constants)
        {
            string digits = constant.Name["Of".Length..].Replace('p', '.');
            double expected = Math.Log(double.Parse(digits, CultureInfo.InvariantCulture));

            ((double)constant.GetValue(null)!).Should().BeApproximately(expected, 2e-15, constant.Name);
        }
    }
}
