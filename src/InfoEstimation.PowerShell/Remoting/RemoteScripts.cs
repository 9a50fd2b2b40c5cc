namespace InfoEstimation.PowerShell.Remoting;

/// <summary>The scripts that run in a session. They set no variable in it; all that they leave behind is the imported module.</summary>
internal static class RemoteScripts
{
    /// <summary>Imports the wanted version unless the module is loaded, and writes the loaded version, or else the installed ones.</summary>
    public const string Versions = """
        param([version] $Wanted)
        $ErrorActionPreference = 'Stop'
        $modules = @(Get-Module InfoEstimation)
        if (-not $modules) {
            $modules = @(Get-Module InfoEstimation -ListAvailable)
            $modules | Where-Object Version -eq $Wanted | Select-Object -First 1 | ForEach-Object { Import-Module $_.Path }
        }
        $modules | ForEach-Object { $_.Version.ToString() }
        """;

    /// <summary>
    /// Takes the job as byte arrays and then blocks of pairs, and writes each block's tally. PowerShell cannot stop a .NET call,
    /// so the script waits in short turns, and cancels the block when it is stopped.
    /// </summary>
    public const string Scan = """
        param([int] $Threads)
        begin {
            $ErrorActionPreference = 'Stop'
            $assembly = (Get-Command InfoEstimation\Find-KsgDependency).ImplementingType.Assembly
            $worker = [Activator]::CreateInstance($assembly.GetType('InfoEstimation.PowerShell.Remoting.SessionWorker'), $Threads)
        }
        process {
            if ($_ -is [byte[]]) { $worker.Receive($_); return }
            try {
                $worker.Start($_[0], $_[1])
                while (-not $worker.Wait(50)) { }
                , $worker.TakeTally()
            }
            finally { $worker.Dispose() }
        }
        """;
}
