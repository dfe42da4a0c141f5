using Spectre.Console;

namespace GroundMotion.Cli;

/// <summary>Where a run writes: results to standard output, and notices and progress to standard error.</summary>
internal sealed class Terminal(Stream output, TextWriter error)
{
    public Stream Output { get; } = output;

    public TextWriter Error { get; } = error;

    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    public CancellationToken Cancellation { get; init; }

    public void Say(string kind, string message) => Error.WriteLine($"{kind}: {SafeText.ForTerminal(message)}");

    public void Notice(string message) => Say("notice", message);

    public void Notices(IEnumerable<string> messages)
    {
        foreach (string message in messages)
            Notice(message);
    }

    /// <summary>Does work that reports its progress from 0 to 1, under a bar if there is a terminal to show one on.</summary>
    public void WithProgress(string title, Action<IProgress<double>> work, bool show = true)
    {
        if (!show || !ErrorIsTerminal)
        {
            work(new Reporter(_ => Cancellation.ThrowIfCancellationRequested()));
            return;
        }

        AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(
                new TaskDescriptionColumn(),
                new ProgressBarColumn(),
                new PercentageColumn(),
                new RemainingTimeColumn()
            )
            .Start(context =>
            {
                ProgressTask bar = context.AddTask(title, maxValue: 1);
                work(
                    new Reporter(done =>
                    {
                        Cancellation.ThrowIfCancellationRequested();
                        bar.Value = done;
                    })
                );
            });
    }

    public T WithProgress<T>(string title, Func<IProgress<double>, T> work)
    {
        T result = default!;
        WithProgress(
            title,
            progress =>
            {
                result = work(progress);
            },
            show: true
        );
        return result;
    }

    /// <summary>Reports on the caller's thread, where <see cref="Progress{T}"/> would post to another.</summary>
    private sealed class Reporter(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
