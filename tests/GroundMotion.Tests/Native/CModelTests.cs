using System.Text;
using System.Text.Json;
using GroundMotion.Native;

namespace GroundMotion.Tests;

/// <summary>How the C library finds, describes, prepares and frees models.</summary>
public class CModelTests : CLibrary
{
    // This adds 0.25 to the ln median of OZ04.
    private const string Saved = """
        { "format": "groundmotion-model", "version": 1, "id": "DÜZCE", "form": "adjusted", "description": "",
          "distance": "rjb", "base": "OZ04", "ranges": { "mag": [4, 7], "rjb": [0, 200], "vs30": [200, 900] },
          "measures": [{ "im": "PGA", "constant": 0.25, "c_mag": 0, "M_hinge": 6, "c_dist": 0, "R_hinge": 50,
                         "c_site": 0, "V_hinge": 400, "sigma": 0.5, "tau": 0.3, "phi": 0.4 }] }
        """;

    private NamedInput[] OnRock => [Given("mag", 7), Given("rjb", 10), Given("vs30", 800)];

    [Fact]
    public void Every_input_is_listed()
    {
        string[] listed = [.. ListInputs().EnumerateArray().Select(input => input.GetRawText())];

        listed.Should().HaveCount(Enum.GetValues<Input>().Count(input => input != Input.None));
        listed.Should().Contain("""{"name":"z2pt5","unit":"km","flag":false}""");
        listed.Should().Contain("""{"name":"aftershock","unit":"","flag":true}""");
    }

    [Theory]
    [InlineData("ba08  ", "id", "\"BA08\"")]
    [InlineData("ba08", "definition", "\"BA08\"")]
    [InlineData("BA08", "name", "\"Boore * Atkinson (2008)\"")]
    [InlineData("BA08", "citation", "*Earthquake Spectra 24(1)*")]
    [InlineData("BA08", "component", "\"GMRotI50\"")]
    [InlineData("BA08", "required", """["mag","rjb","vs30"]""")]
    [InlineData("BA08", "optional", """["rake"]""")]
    [InlineData("BA08", "sigmas", """["sigma","tau","phi"]""")]
    [InlineData("KG04-V", "sigmas", """["sigma"]""")]
    [InlineData("MS-IST", "sigmas", "[]")]
    [InlineData("GA11-VH", "component", "\"VerticalToAverageHorizontalRatio\"")]
    [InlineData("GA11-VH", "distribution", "\"LogNormal\"")]
    [InlineData("GA11-VH", "measures", """[{"name":"PGA","period":null,"unit":"ratio"},*""")]
    [InlineData("KG04-VH", "distribution", "\"Normal\"")]
    [InlineData("KG04-VH", "measures", """[{"name":"PGA","period":null,"unit":"ratio"},*""")]
    [InlineData("BA08", "measures", """*"unit":"cm/s"},{"name":"SA(0.01)","period":0.01,"unit":"g"},*""")]
    [InlineData(
        "BA08",
        "ranges",
        """[{"input":"mag","min":5,"max":8,"exclusion":false,"condition":null,"text":"mag 5 to 8"},*"""
    )]
    public void A_description_has_what_the_header_promises(string model, string key, string json)
    {
        using var turkish = new TurkishCulture();

        Describe(model).GetProperty(key).GetRawText().Should().Match(json);
    }

    [Fact]
    public void A_saved_model_is_found_by_its_path()
    {
        long predictor = Prepare(Write("düzce.JSON", Saved, Encoding.Unicode));

        ShouldBeTheSavedModel(LnMedians(predictor, 1, OnRock));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF\n")]
    [InlineData("// Edited.\n")]
    [InlineData("/* Edited. */")]
    public void The_definition_of_a_saved_model_serves_without_its_file(string start)
    {
        string path = Write("a.json", start + Saved);
        JsonElement description = Describe(path);
        File.Delete(path);

        long predictor = Prepare(description.GetProperty("definition").GetString());

        ShouldBeTheSavedModel(LnMedians(predictor, 1, OnRock));
    }

    [Fact]
    public void A_saved_model_predicts_into_one_array()
    {
        const int Rows = 264;
        double[] memory = Pinned(4 * Rows);
        nint[] outputs = [.. Enumerable.Range(0, 4).Select(output => Address(memory, output * Rows))];

        Predict(Prepare(Saved), Rows, OnRock, outputs, Rows);

        ShouldBeTheSavedModel(memory[..Rows]);
        memory[^Rows..].Should().AllBeEquivalentTo(0.4);
    }

    [Theory]
    [InlineData("BA8", "There is no model \"BA8\". Did you mean BA08?*")]
    [InlineData("models/mine.txt", "*must end in .json.")]
    [InlineData("{ \"format\": ", "The text of the model: line 1: this is not valid JSON.*")]
    [InlineData("{}", "The text of the model: *format*")]
    public void A_wrong_model_is_refused(string model, string message) => Fails(() => Prepare(model), message);

    [Fact]
    public void A_missing_file_has_a_status_of_its_own() =>
        Fails(() => Prepare(PathOf("absent.json")), "There is no file *absent.json.", Status.Unreadable);

    [Fact]
    public void A_name_in_another_encoding_is_refused() =>
        Fails(() => Describe(Encoding.Latin1.GetBytes("düzce.json")), "The argument model is not UTF-8.");

    [Theory]
    [InlineData(" ", "Ask BA08 for at least one measure*")]
    [InlineData("PGA,", "\"\" is not an intensity measure*")]
    [InlineData("SA(0,2)", "\"SA(0\" is not an intensity measure*")]
    [InlineData("PGA,SA(20)", "BA08 has no SA(20)*not extrapolated.")]
    public void Wrong_measures_are_refused(string measures, string message) =>
        Fails(() => Prepare("BA08", measures), message);

    [Fact]
    public void A_freed_predictor_is_refused_though_another_was_prepared_since()
    {
        long freed = Prepare("OZ04");
        Free(freed);
        Prepare("OZ04");

        Fails(() => LnMedians(freed, 1, OnRock), "*has been freed*");
        Fails(() => Check(freed, 1, OnRock), "*has been freed*");
        Fails(() => Free(freed), "*has been freed*");
    }

    [Fact]
    public void The_null_predictor_is_refused() => Fails(() => LnMedians(0, 1, OnRock), "The predictor is 0*");

    private static void ShouldBeTheSavedModel(double[] lnMedians)
    {
        double expected = Math.Log(ByHand.Oz04Pga(magnitude: 7, rjb: 10)) + 0.25;
        lnMedians.Should().AllSatisfy(lnMedian => lnMedian.Should().BeApproximately(expected, 1e-12));
    }
}
