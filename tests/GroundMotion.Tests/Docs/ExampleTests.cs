using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GroundMotion.Tests;

/// <summary>These tests change the process's current folder and console, so nothing runs beside them.</summary>
[CollectionDefinition(nameof(RunsAlone), DisableParallelization = true)]
public class RunsAlone;

/// <summary>Compiles and runs every C# block of the manual against the public API. A text block right after one is what it must print. The tool's commands are run too.</summary>
[Collection(nameof(RunsAlone))]
public partial class ExampleTests : Scratch
{
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Path.Combine(Repository.Root, "docs"), "*.md")
                .Concat(
                    Directory.GetFiles(Path.Combine(Repository.Root, "src"), "README.md", SearchOption.AllDirectories)
                )
                .Append(Path.Combine(Repository.Root, "README.md"))
                .Where(path => Example().IsMatch(File.ReadAllText(path)))
                .Select(path => Path.GetRelativePath(Repository.Root, path)),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Examples_compile_run_and_print_what_the_page_shows(string page)
    {
        foreach (Match example in Example().Matches(File.ReadAllText(Path.Combine(Repository.Root, page))))
        {
            string printed = Run(example.Groups["code"].Value);
            printed.Should().NotBeEmpty();
            if (example.Groups["output"].Success)
                printed.Should().Be(example.Groups["output"].Value);
        }
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/command-line.md")]
    [InlineData("docs/analysis.md")]
    [InlineData("docs/records.md")]
    [InlineData("docs/simulation.md")]
    public void Commands_run_in_the_order_of_the_page(string page)
    {
        // The broadband example takes most of a minute.
        string[] commands =
        [
            .. Command()
                .Matches(File.ReadAllText(Path.Combine(Repository.Root, page)))
                .Select(match => match.Groups["line"].Value)
                .Where(line => !line.Contains("simulate broadband")),
        ];
        commands.Should().NotBeEmpty();
        BesideTheExamples(() => Array.ForEach(commands, line => Tool(line).Succeeds()));
    }

    [ConformanceFact]
    public void The_hazard_example_matches_PEER_Set_1()
    {
        string code = Example()
            .Matches(File.ReadAllText(Path.Combine(Repository.Root, "docs", "hazard.md")))
            .Single(example => example.Value.Contains("8a"))
            .Groups["code"]
            .Value;
        Run(code);
        Csv[] actual = Csv.Read(PathOf("peer-set1.csv"));
        foreach (string name in new[] { "1", "8a", "8b", "8c" })
        {
            double[] errors =
            [
                .. from site in Csv.Read(Repository.Reference($"reference/peer-hazard/Set1-Case{name}.csv")).Index()
                from level in site.Item.Columns.Skip(3)
                let ours = actual.Single(row =>
                    row.Text("case") == name
                    && row["site"] == site.Index + 1
                    && row["pga"] == double.Parse(level, CultureInfo.InvariantCulture)
                )["probability"]
                where Math.Max(site.Item[level], ours) > 1e-5
                select ours / site.Item[level] - 1,
            ];
            errors.Should().HaveCountGreaterThan(50);
            errors.Worst().Should().BeLessThan(0.03, "case {0}", name);
        }
    }

    [GeneratedRegex(@"```csharp\n(?<code>.*?)```\n(\n```text\n(?<output>.*?)```)?", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(
        @"^(groundmotion|dotnet run --project src/GroundMotion.Cli --) (?<line>.*)$",
        RegexOptions.Multiline
    )]
    private static partial Regex Command();

    private static MethodInfo Compile(string code)
    {
        const string ImplicitUsings =
            "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using System.Threading.Tasks;";
        var options = new CSharpCompilationOptions(
            OutputKind.ConsoleApplication,
            optimizationLevel: OptimizationLevel.Release,
            nullableContextOptions: NullableContextOptions.Enable
        );
        using var image = new MemoryStream();
        CSharpCompilation
            .Create(
                "Example",
                [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(code)],
                References,
                options
            )
            .Emit(image)
            .Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .Should()
            .BeEmpty();
        return Assembly.Load(image.ToArray()).EntryPoint;
    }

    private string Run(string code)
    {
        MethodInfo main = Compile(code);
        return BesideTheExamples(() => main.Invoke(null, [Array.Empty<string>()]));
    }

    /// <summary>Acts in a folder that has the example files where a clone does, and returns what was printed.</summary>
    private string BesideTheExamples(Action act)
    {
        string examples = Directory.CreateDirectory(PathOf("docs/examples")).FullName;
        foreach (string file in Directory.GetFiles(Repository.Example("")))
            File.Copy(file, Path.Combine(examples, Path.GetFileName(file)), overwrite: true);

        (TextWriter console, string folder, CultureInfo culture) = (
            Console.Out,
            Environment.CurrentDirectory,
            CultureInfo.CurrentCulture
        );
        using var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        try
        {
            // The pages show their output with decimal points.
            (Environment.CurrentDirectory, CultureInfo.CurrentCulture) = (Folder, CultureInfo.InvariantCulture);
            Console.SetOut(output);
            act();
            return output.ToString();
        }
        finally
        {
            (Environment.CurrentDirectory, CultureInfo.CurrentCulture) = (folder, culture);
            Console.SetOut(console);
        }
    }
}
