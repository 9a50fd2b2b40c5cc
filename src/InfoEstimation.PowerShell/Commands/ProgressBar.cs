using System.Management.Automation;

namespace InfoEstimation.PowerShell.Commands;

/// <summary>Shows progress once work has taken a second. Reports from other threads are ignored: only the pipeline's thread may write, and it shares the work.</summary>
internal sealed class ProgressBar(PSCmdlet command) : IProgress<double>
{
    private const int QuietMilliseconds = 1000;
    private const int IntervalMilliseconds = 250;

    // Apart from the small numbers that scripts give Write-Progress.
    private const int ActivityId = 0x1E57;

    private readonly int _pipelineThread = Environment.CurrentManagedThreadId;
    private int _due = Environment.TickCount + QuietMilliseconds;
    private bool _shown;

    public string? Status { get; set; }

    public void Report(double value)
    {
        if (Environment.CurrentManagedThreadId != _pipelineThread || Environment.TickCount - _due < 0)
        {
            return;
        }

        _due = Environment.TickCount + IntervalMilliseconds;
        _shown = true;
        ProgressRecord record = CreateRecord();
        record.PercentComplete = value > 0 ? (int)(Math.Min(value, 1) * 100) : 0;
        command.WriteProgress(record);
    }

    public void Complete()
    {
        if (_shown)
        {
            _shown = false;
            ProgressRecord record = CreateRecord();
            record.RecordType = ProgressRecordType.Completed;
            command.WriteProgress(record);
        }
    }

    private ProgressRecord CreateRecord() => new(ActivityId, command.MyInvocation.MyCommand.Name, Status ?? "Working");
}
