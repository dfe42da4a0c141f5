namespace GroundMotion.Tests;

public class GmpesTests
{
    [Fact]
    public void Every_id_finds_its_own_model_in_any_case_in_Turkish()
    {
        using var turkish = new TurkishCulture();
        Gmpes.Ids.Select(id => Gmpes.Get(id.ToLower(CultureInfo.CurrentCulture)).Info.Id).Should().Equal(Gmpes.Ids);
        Gmpes.Get("id08").Info.Id.Should().Be("ID08");
    }

    [Fact]
    public void A_wrong_id_gets_a_suggestion() =>
        FluentActions
            .Invoking(() => Gmpes.Get("ba08tr"))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*Did you mean BA08-TR?*");

    [Fact]
    public void Every_table_has_PGA_first_and_its_rows_in_the_order_of_its_description()
    {
        foreach (Models.Gmpe model in Gmpes.All.Cast<Models.Gmpe>())
        {
            ((Engine.ModelDefinition)model.Definition)
                .Table.Measures.Should()
                .Equal(model.Info.Measures)
                .And.StartWith(Pga);
        }
    }
}
