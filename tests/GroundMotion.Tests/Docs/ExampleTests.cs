using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace GroundMotion.Tests;

/// <summary>Compiles and runs every C# block of the manual against the public API.</summary>
[Collection(nameof(RunsAlone))]
public class ExampleTests : Scratch
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly MetadataReference[] References = LoadedAssemblies();

    public static TheoryData<string> Pages => [.. Manual.Pages.Where(page => Manual.CodeExamples(page).Any())];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Examples_compile_run_and_print_what_the_page_shows(string page)
    {
        foreach (CodeExample example in Manual.CodeExamples(page))
        {
            string printed = Run(example.Code);

            printed.Should().NotBeEmpty();
            if (example.Output is not null)
                printed.Should().Be(example.Output);
        }
    }

    [ConformanceFact]
    public void The_hazard_example_matches_PEER_Set_1()
    {
        CodeExample peerSet = Manual.CodeExamples("docs/hazard.md").Single(example => example.Code.Contains("8a"));

        Run(peerSet.Code);

        Csv[] ours = Csv.Read(PathOf("peer-set1.csv"));
        foreach (string name in new[] { "1", "8a", "8b", "8c" })
        {
            List<double> errors = RelativeErrors(name, [.. ours.Where(row => row.Text("case") == name)]);
            errors.Should().HaveCountGreaterThan(50);
            errors.Worst().Should().BeLessThan(0.03, "case {0}", name);
        }
    }

    /// <summary>Our errors at each site and level of a case, wherever either probability is above 1e-5.</summary>
    private static List<double> RelativeErrors(string caseName, Csv[] ours)
    {
        const int ColumnsBeforeLevels = 3;
        Csv[] sites = Csv.Read(Repository.Reference($"reference/peer-hazard/Set1-Case{caseName}.csv"));
        List<double> errors = [];
        foreach ((int index, Csv site) in sites.Index())
        {
            foreach (string level in site.Columns.Skip(ColumnsBeforeLevels))
            {
                double pga = double.Parse(level, CultureInfo.InvariantCulture);
                double probability = ours.Single(row => row["site"] == index + 1 && row["pga"] == pga)["probability"];
                if (Math.Max(site[level], probability) > 1e-5)
                    errors.Add(probability / site[level] - 1);
            }
        }

        return errors;
    }

    private static MetadataReference[] LoadedAssemblies()
    {
        string paths = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES");
        return [.. paths.Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];
    }

    private static MethodInfo Compile(string code)
    {
        var options = new CSharpCompilationOptions(
            OutputKind.ConsoleApplication,
            optimizationLevel: OptimizationLevel.Release,
            nullableContextOptions: NullableContextOptions.Enable
        );
        SyntaxTree[] sources = [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(code)];
        var compilation = CSharpCompilation.Create("Example", sources, References, options);

        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(image);
        result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Should().BeEmpty();
        return Assembly.Load(image.ToArray()).EntryPoint;
    }

    private string Run(string code)
    {
        MethodInfo main = Compile(code);
        using var place = new BesideTheExamples(Folder);
        main.Invoke(null, [Array.Empty<string>()]);
        return place.Printed;
    }
}
