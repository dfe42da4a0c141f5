using System.Reflection;
using Spectre.Console;

namespace GroundMotion.Cli;

/// <summary>Where a run writes: results to standard output, and notices and progress to standard error.</summary>
internal sealed class Terminal(Stream output, TextWriter error)
{
    public Stream Output { get; } = new NamedOutput(output, "standard output");

    public TextWriter Error { get; } = error;

    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>The command as it was typed, quoted for a shell. It is users' text, so a page must escape it.</summary>
    public string CommandLine { get; set; } = "";

    /// <summary>The tool's version, such as "0.1.0".</summary>
    public string Version { get; } = ReadVersion();

    /// <summary>Whether a plot could not be drawn, in which case the run goes on but does not succeed.</summary>
    public bool HasFailedPlots { get; private set; }

    public void Say(string kind, string message) => Error.WriteLine($"{kind}: {SafeText.ForTerminal(message)}");

    public void Notice(string message) => Say("notice", message);

    public void Notices(IEnumerable<string> messages)
    {
        foreach (string message in messages)
            Notice(message);
    }

    /// <summary>Draws and saves a file. If a chart in it fails, this reports an error and lets the run go on.</summary>
    public void TryToPlot(string fileName, Action drawAndSave)
    {
        try
        {
            drawAndSave();
        }
        catch (PlotException error)
        {
            HasFailedPlots = true;
            Say("error", $"{fileName} was not written, but the other results are not affected. {error.Message}");
        }
    }

    /// <summary>
    /// Does work that reports its progress from 0 to 1, under a bar if there is a terminal to show one on. After a
    /// cancellation, the next report stops the work.
    /// </summary>
    public void WithProgress(string title, Action<IProgress<double>> work, bool show = true)
    {
        if (!show || !ErrorIsTerminal)
        {
            work(new Reporter(bar: null, Cancellation));
            return;
        }

        CreateProgressDisplay()
            .Start(context =>
            {
                ProgressTask bar = context.AddTask(title, maxValue: 1);
                work(new Reporter(bar, Cancellation));
            });
    }

    /// <summary>Does work under a progress bar, and returns its result.</summary>
    public T WithProgress<T>(string title, Func<IProgress<double>, T> work)
    {
        T result = default!;
        WithProgress(title, KeepResult, show: true);
        return result;

        void KeepResult(IProgress<double> progress)
        {
            result = work(progress);
        }
    }

    private static string ReadVersion()
    {
        Assembly tool = typeof(Terminal).Assembly;
        string version = tool.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

        // The build adds the commit after a plus sign.
        return version.Split('+')[0];
    }

    private Progress CreateProgressDisplay()
    {
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Error),
            Interactive = InteractionSupport.Yes,
        };
        ProgressColumn[] columns =
        [
            new TaskDescriptionColumn(),
            new ProgressBarColumn(),
            new PercentageColumn(),
            new RemainingTimeColumn(),
        ];
        return AnsiConsole.Create(settings).Progress().AutoClear(true).Columns(columns);
    }

    /// <summary>Reports on the caller's thread, where <see cref="Progress{T}"/> would post to another.</summary>
    private sealed class Reporter(ProgressTask? bar, CancellationToken cancellation) : IProgress<double>
    {
        public void Report(double value)
        {
            cancellation.ThrowIfCancellationRequested();
            bar?.Value = value;
        }
    }
}
