using System.Collections.Concurrent;
using System.Management.Automation;
using System.Management.Automation.Runspaces;
using Shell = System.Management.Automation.PowerShell;

namespace InfoEstimation.PowerShell.Remoting;

/// <summary>A script that runs in a session while this side goes on, and is fed and read piece by piece.</summary>
internal sealed class RemoteCall : IDisposable
{
    private readonly Shell _shell = Shell.Create();
    private readonly PSDataCollection<object> _input = [];
    private readonly PSDataCollection<PSObject> _output = [];
    private readonly ConcurrentQueue<object> _received = new();
    private readonly IAsyncResult? _running;
    private readonly string? _refusal;

    /// <param name="session">Where to run.</param>
    /// <param name="script">What to run, in a scope of its own.</param>
    /// <param name="argument">The script's one argument.</param>
    /// <param name="changed">Called from any thread when there is output, or the script has ended.</param>
    public RemoteCall(PSSession session, string script, object argument, Action changed)
    {
        Session = session;
        _output.DataAdded += (_, _) =>
        {
            foreach (PSObject item in _output.ReadAll())
            {
                _received.Enqueue(item.BaseObject);
            }

            changed();
        };
        _shell.InvocationStateChanged += (_, _) => changed();
        _shell.Runspace = session.Runspace;
        try
        {
            _running = _shell.AddScript(script, useLocalScope: true).AddArgument(argument).BeginInvoke(_input, _output);
        }
        catch (Exception exception) when (exception is InvalidRunspaceStateException or InvalidRunspacePoolStateException or InvalidOperationException or RuntimeException)
        {
            _refusal = exception.Message;
        }
    }

    public PSSession Session { get; }

    public bool HasEnded => _running is null || _running.IsCompleted || Session.Runspace.RunspaceStateInfo.State != RunspaceState.Opened;

    /// <summary>Why a script that has ended did not end well, or null if it did.</summary>
    public string? Failure => _shell.InvocationStateInfo.State == PSInvocationState.Completed
        ? null
        : (_refusal ?? (_shell.InvocationStateInfo.Reason ?? Session.Runspace.RunspaceStateInfo.Reason)?.Message ?? "It was closed.").Trim();

    /// <summary>Stops what still runs, and waits a little so that the sessions are free for the next command. One that hangs must not hang this side.</summary>
    public static void EndAll(IReadOnlyList<RemoteCall> calls, int graceMilliseconds)
    {
        foreach (RemoteCall call in calls)
        {
            call.EndInput();
        }

        bool AllEnded() => calls.All(call => call.HasEnded);
        SpinWait.SpinUntil(AllEnded, graceMilliseconds);
        Task[] stops = [.. calls.Select(call => Task.Factory.StartNew(call.Dispose, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        SpinWait.SpinUntil(() => Array.TrueForAll(stops, stop => stop.IsCompleted), 2000);
    }

    public void Send(object item) => UnlessGone(() => _input.Add(item));

    public void EndInput() => UnlessGone(_input.Complete);

    public bool TryReceive(out object? item) => _received.TryDequeue(out item);

    /// <summary>Stops the script, and blocks until the session has confirmed that.</summary>
    public void Dispose()
    {
        _shell.Dispose();
        _input.Dispose();
        _output.Dispose();
    }

    private static void UnlessGone(Action send)
    {
        try
        {
            send();
        }
        catch (Exception exception) when (exception is InvalidOperationException or RuntimeException or IOException)
        {
            // The session has just gone, which HasEnded reports.
        }
    }
}
