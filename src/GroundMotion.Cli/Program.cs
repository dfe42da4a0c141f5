using System.CommandLine;
using System.CommandLine.Help;
using System.Text;

namespace GroundMotion.Cli;

/// <summary>The <c>groundmotion</c> tool: its commands, and the exit code of each kind of failure.</summary>
internal static class Program
{
    private const string ToolName = "groundmotion";

    private const int BadData = 1;
    private const int BadUsage = 2;
    private const int Interrupted = 130;

    /// <summary>Runs the tool, and returns its exit code.</summary>
    public static int Run(string[] arguments, Terminal terminal)
    {
        terminal.CommandLine = ShellText.Join([ToolName, .. arguments]);

        // An argument that starts with @ is ordinary text, and not the name of a file of more arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        Command root = BuildRoot(terminal);
        string[] commandLine = arguments.Length == 0 ? ["--help"] : arguments;
        ParseResult parsed = root.Parse(commandLine, configuration);
        try
        {
            RequireWellFormed(parsed, arguments);
            int code = Invoke(parsed, terminal);
            return terminal.HasFailedPlots ? BadData : code;
        }
        catch (UsageException error)
        {
            terminal.Say("error", error.Message);
            terminal.Error.WriteLine($"See: {FullName(parsed.CommandResult.Command)} --help");
            return BadUsage;
        }
        catch (Exception error)
            when (error is OperationCanceledException || terminal.Cancellation.IsCancellationRequested)
        {
            terminal.Say("stopped", "interrupted before the end; no unfinished file was left");
            return Interrupted;
        }
        catch (Exception error)
        {
            terminal.Say("error", Describe(error));
            return BadData;
        }
    }

    private static int Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

        using var signals = new StopSignals();
        using Stream output = Console.OpenStandardOutput();
        var terminal = new Terminal(output, Console.Error)
        {
            ErrorIsTerminal = !Console.IsErrorRedirected,
            OutputIsTerminal = !Console.IsOutputRedirected,
            Cancellation = signals.Cancellation,
        };
        try
        {
            int code = Run(arguments, terminal);
            return signals.ExitCode ?? code;
        }
        catch (IOException)
        {
            // The error itself could not be printed, because the terminal has closed or its disk is full.
            return signals.ExitCode ?? BadData;
        }
    }

    private static Command BuildRoot(Terminal terminal)
    {
        Command root = Group(
            ToolName,
            summary: "Ground motion prediction equations, with a focus on Türkiye.",
            example: "predict --model BA08-TR --im PGA --mag 7.1 --rjb 11.3 --vs30 270"
        );
        root.Add(new VersionOption());
        root.Add(new ModelsCommand().Build(terminal));
        root.Add(new PredictCommand().Build(terminal));
        root.Add(new ResidualsCommand().Build(terminal));
        root.Add(new FitCommand().Build(terminal));
        root.Add(new AdjustCommand().Build(terminal));
        root.Add(new SpectraCommand().Build(terminal));
        root.Add(BuildSimulate(terminal));
        return root;
    }

    private static Command BuildSimulate(Terminal terminal)
    {
        Command simulate = Group(
            "simulate",
            summary: "Simulate ground motion from a case file.",
            example: "simulate broadband case.json --out results"
        );
        simulate.Add(new StochasticCommand().Build(terminal));
        simulate.Add(new LayeredCommand().Build(terminal));
        simulate.Add(new BroadbandCommand().Build(terminal));
        simulate.Add(new MisfitCommand().Build(terminal));
        return simulate;
    }

    /// <summary>A command that only holds others, each of which has a help option of its own.</summary>
    private static Command Group(string name, string summary, string example)
    {
        string description = $"{summary}\n\nExample:\n  {ToolName} {example}";
        return new Command(name, description) { new HelpOption { Recursive = false } };
    }

    private static void RequireWellFormed(ParseResult parsed, string[] arguments)
    {
        if (parsed.Errors.Count > 0)
        {
            IEnumerable<string> messages = parsed.Errors.Select(error => error.Message).Distinct();
            throw new UsageException(string.Join(" ", messages));
        }

        // A request for help is answered whatever else the line holds.
        if (parsed.Action?.ClearsParseErrors != true)
            StrayFlags.Refuse(parsed, arguments);
    }

    private static int Invoke(ParseResult parsed, Terminal terminal)
    {
        using StreamWriter help = TableWriter.Utf8(terminal.Output);
        var configuration = new InvocationConfiguration
        {
            Output = help,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        return parsed.Invoke(configuration);
    }

    /// <summary>The words that run a command, such as "groundmotion simulate layered".</summary>
    private static string FullName(Symbol command)
    {
        Symbol? parent = command.Parents.FirstOrDefault();
        return parent is null ? command.Name : $"{FullName(parent)} {command.Name}";
    }

    private static string Describe(Exception error)
    {
        if (IsCausedByInput(error))
            return error.Message;
        return $"{error.Message} ({error.GetType().Name}; this is a fault in groundmotion, please report it)";
    }

    private static bool IsCausedByInput(Exception error) =>
        error
            is InvalidDataException
                or ArgumentException
                or IOException
                or UnauthorizedAccessException
                or InvalidOperationException;
}
