using GroundMotion.Engine;
using GroundMotion.Models;

namespace GroundMotion.Tests;

public class GmpesTests
{
    [Fact]
    public void Every_id_finds_its_own_model_in_any_case_in_Turkish()
    {
        using var turkish = new TurkishCulture();
        string[] lowerCase = [.. Gmpes.Ids.Select(id => id.ToLower(CultureInfo.CurrentCulture))];

        lowerCase.Select(id => Gmpes.Get(id).Info.Id).Should().Equal(Gmpes.Ids);
        Gmpes.Get("id08").Info.Id.Should().Be("ID08");
    }

    [Fact]
    public void The_models_are_in_the_order_of_their_ids() =>
        Gmpes.All.Select(model => model.Info.Id).Should().Equal(Gmpes.Ids);

    [Fact]
    public void A_wrong_id_gets_a_suggestion()
    {
        Action get = () => Gmpes.Get("ba08tr");

        get.Should().Throw<ArgumentException>().WithMessage("*Did you mean BA08-TR?*");
    }

    [Fact]
    public void An_id_that_is_like_no_other_gets_only_the_list()
    {
        Action get = () => Gmpes.Get("nonsense");

        get.Should().Throw<ArgumentException>().WithMessage("There is no model \"nonsense\". The models are AC10, *");
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("BA8")]
    public void TryGet_finds_nothing_for_a_wrong_id(string? id)
    {
        Gmpes.TryGet(id, out IGmpe? model).Should().BeFalse();
        model.Should().BeNull();
    }

    [Theory]
    [MemberData(nameof(Samples.ModelIds), MemberType = typeof(Samples))]
    public void A_table_has_PGA_first_and_its_rows_in_the_order_of_its_description(string id)
    {
        var model = (Gmpe)Gmpes.Get(id);
        CoefficientTable table = ((ModelDefinition)model.Definition).Table;

        table.Measures.Should().Equal(model.Info.Measures).And.StartWith(Pga);
    }
}
