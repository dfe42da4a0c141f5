using System.Runtime.InteropServices;

namespace GroundMotion.Cli;

/// <summary>
/// Sees to it that a run which is stopped from outside leaves no unfinished file. The first Ctrl-C asks the run to
/// stop. A second one ends the process at once, as does a request to terminate or the closing of the terminal.
/// </summary>
internal sealed class StopSignals : IDisposable
{
    // By the custom of shells, a process that a signal has ended has the code 128 plus the signal's number.
    private static readonly Dictionary<PosixSignal, int> ExitCodes = new()
    {
        [PosixSignal.SIGHUP] = 129,
        [PosixSignal.SIGINT] = 130,
        [PosixSignal.SIGQUIT] = 131,
        [PosixSignal.SIGTERM] = 143,
    };

    private readonly CancellationTokenSource _stop = new();
    private readonly PosixSignalRegistration[] _registrations;

    public StopSignals() =>
        _registrations = [.. ExitCodes.Keys.Select(signal => PosixSignalRegistration.Create(signal, Handle))];

    public CancellationToken Cancellation => _stop.Token;

    /// <summary>The exit code for the signal that is ending the process; null if there is none.</summary>
    public int? ExitCode { get; private set; }

    public void Dispose()
    {
        // The source of the token is left as it is, because a handler may still be using it.
        foreach (PosixSignalRegistration registration in _registrations)
            registration.Dispose();
    }

    private void Handle(PosixSignalContext context)
    {
        bool isFirstCtrlC = context.Signal == PosixSignal.SIGINT && !_stop.IsCancellationRequested;
        if (isFirstCtrlC)
        {
            context.Cancel = true;
            _stop.Cancel();
            return;
        }

        // The run may be waiting for a pipe, so its drafts are removed from here. The system then ends the process.
        ExitCode = ExitCodes[context.Signal];
        _stop.Cancel();
        Draft.AbandonAll();
    }
}
