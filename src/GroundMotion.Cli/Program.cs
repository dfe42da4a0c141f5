using System.CommandLine;
using System.CommandLine.Help;
using System.Text;

namespace GroundMotion.Cli;

/// <summary>The <c>groundmotion</c> tool: its commands, and the exit code of each kind of failure.</summary>
internal static class Program
{
    private const int BadData = 1,
        BadUsage = 2,
        Interrupted = 130;

    public static int Run(string[] arguments, Terminal terminal)
    {
        ToolCommand[] commands =
        [
            new ModelsCommand(),
            new PredictCommand(),
            new ResidualsCommand(),
            new FitCommand(),
            new AdjustCommand(),
            new SpectraCommand(),
        ];
        var root = new Command(
            "groundmotion",
            "Ground motion prediction equations, with a focus on Türkiye.\n\nExample:\n  groundmotion predict --model BA08-TR --im PGA --mag 7.1 --rjb 11.3 --vs30 270"
        )
        {
            new HelpOption { Recursive = false },
            new VersionOption(),
        };
        foreach (ToolCommand command in commands)
            root.Add(command.Build(terminal));

        var simulate = new Command(
            "simulate",
            "Simulate ground motion from a case file.\n\nExample:\n  groundmotion simulate broadband case.json --out results"
        )
        {
            new HelpOption { Recursive = false },
        };
        foreach (
            ToolCommand command in new ToolCommand[]
            {
                new StochasticCommand(),
                new LayeredCommand(),
                new BroadbandCommand(),
                new MisfitCommand(),
            }
        )
        {
            simulate.Add(command.Build(terminal));
        }

        root.Add(simulate);

        ParseResult parsed = root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new() { ResponseFileTokenReplacer = null }
        );
        try
        {
            if (parsed.Errors.Count > 0)
                throw new UsageException(string.Join(" ", parsed.Errors.Select(error => error.Message).Distinct()));

            using StreamWriter help = TableWriter.Utf8(terminal.Output);
            return parsed.Invoke(
                new()
                {
                    Output = help,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
        }
        catch (UsageException error)
        {
            Command command = parsed.CommandResult.Command;
            terminal.Say("error", error.Message);
            terminal.Error.WriteLine(
                $"See: {string.Join(' ', command.Parents.Prepend(command).Reverse().Select(symbol => symbol.Name).Prepend(root.Name).Distinct())} --help"
            );
            return BadUsage;
        }
        catch (OperationCanceledException)
        {
            terminal.Say("stopped", "interrupted before the end; no unfinished file was left");
            return Interrupted;
        }
        catch (Exception error)
        {
            bool expected =
                error
                is InvalidDataException
                    or ArgumentException
                    or IOException
                    or UnauthorizedAccessException
                    or InvalidOperationException;
            terminal.Say(
                "error",
                expected
                    ? error.Message
                    : $"{error.Message} ({error.GetType().Name}; this is a fault in groundmotion, please report it)"
            );
            return BadData;
        }
    }

    private static int Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture =
            CultureInfo.InvariantCulture;
        Console.OutputEncoding = new UTF8Encoding(false);

        // The first Ctrl-C asks for a clean stop, and a second one ends the process.
        using var interrupt = new CancellationTokenSource();
        Console.CancelKeyPress += (_, press) =>
        {
            press.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        };

        using Stream output = Console.OpenStandardOutput();
        return Run(
            arguments,
            new(output, Console.Error)
            {
                ErrorIsTerminal = !Console.IsErrorRedirected,
                OutputIsTerminal = !Console.IsOutputRedirected,
                Cancellation = interrupt.Token,
            }
        );
    }
}
