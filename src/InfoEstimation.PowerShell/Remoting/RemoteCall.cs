using System.Management.Automation;
using System.Management.Automation.Runspaces;
using Shell = System.Management.Automation.PowerShell;

namespace InfoEstimation.PowerShell.Remoting;

/// <summary>A script that runs in a session while this side goes on.</summary>
/// <remarks>
/// It takes arguments and never pipeline input. When an SSH session dies with input still open, PowerShell 7.6 writes
/// the end of that input to the dead pipe on a thread of its own, and the unhandled exception ends this whole process.
/// </remarks>
internal sealed class RemoteCall : IDisposable
{
    private const int PatienceMilliseconds = 2000;

    private readonly Shell _shell = Shell.Create();
    private readonly PSDataCollection<PSObject> _output = [];
    private IAsyncResult? _running;
    private string? _refusal;

    /// <param name="session">Where to run.</param>
    /// <param name="script">What to run, in a scope of its own.</param>
    /// <param name="arguments">The script's arguments.</param>
    /// <param name="ended">Called from any thread when the script has ended.</param>
    public RemoteCall(PSSession session, string script, object?[] arguments, Action? ended = null)
    {
        Session = session;
        _shell.Runspace = session.Runspace;
        _shell.AddScript(script, useLocalScope: true).AddParameters(arguments);
        Attempt(() => _running = _shell.BeginInvoke<PSObject, PSObject>(null, _output, null, _ => ended?.Invoke(), null));
    }

    public PSSession Session { get; }

    public bool HasEnded => _refusal is not null || _running!.IsCompleted || Session.Runspace.RunspaceStateInfo.State != RunspaceState.Opened;

    /// <summary>Why a script that has ended did not end well, or null if it did.</summary>
    public string? Failure => _shell.InvocationStateInfo.State == PSInvocationState.Completed
        ? null
        : ((_shell.InvocationStateInfo.Reason ?? Session.Runspace.RunspaceStateInfo.Reason)?.Message ?? _refusal ?? "it was closed").Trim();

    /// <summary>Gives scripts a moment to end by themselves.</summary>
    public static void AwaitAll(List<RemoteCall> calls) => SpinWait.SpinUntil(() => calls.TrueForAll(call => call.HasEnded), PatienceMilliseconds);

    /// <summary>Stops what still runs, and waits a moment so that the sessions are free for the next command. One that hangs must not hang this side.</summary>
    public static void StopAll(IEnumerable<IDisposable> calls)
    {
        List<Task> stops = [.. calls.Select(call => Task.Factory.StartNew(call.Dispose, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        SpinWait.SpinUntil(() => stops.TrueForAll(stop => stop.IsCompleted), PatienceMilliseconds);
    }

    /// <summary>What the script has written since the last read.</summary>
    public List<object> Read() => [.. _output.ReadAll().Select(item => item.BaseObject)];

    /// <summary>Stops the script if it still runs, and blocks until the session has confirmed that.</summary>
    public void Dispose() => Attempt(() =>
    {
        _shell.Dispose();
        _output.Dispose();
    });

    /// <summary>Talking to a session that has just died throws anything, a NullReferenceException included. It all means that the call has failed.</summary>
    private void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            _refusal ??= exception is NullReferenceException ? "its connection is gone" : exception.Message;
        }
    }
}
