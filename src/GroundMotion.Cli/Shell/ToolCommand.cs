using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace GroundMotion.Cli;

/// <summary>One command of the tool.</summary>
internal abstract class ToolCommand(string name, string summary, string details, params string[] examples)
{
    /// <summary>The command's arguments and options, in the order that its help shows them.</summary>
    protected abstract IEnumerable<Symbol> Symbols { get; }

    public Command Build(Terminal terminal)
    {
        var command = new Command(name, summary);
        foreach (Symbol symbol in Symbols)
        {
            if (symbol is Option option)
                command.Add(option);
            else
                command.Add((Argument)symbol);
        }

        string exampleLines = string.Concat(examples.Select(example => $"  groundmotion {example}\n"));
        var help = new HelpWithExamples($"{details}\n\nExamples:\n{exampleLines}");
        command.Add(new HelpOption { Action = help });
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    protected abstract void Run(ParseResult parsed, Terminal terminal);

    /// <summary>
    /// Prints the usual help and then more text. That text is not part of the command's description, because
    /// descriptions are also shown in the list of commands, which should be short.
    /// </summary>
    private sealed class HelpWithExamples(string text) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            int code = new HelpAction().Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.Write(text);
            return code;
        }
    }
}
