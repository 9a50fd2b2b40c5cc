# Real remote sessions: over the loopback SSH server of the RemoteTest task if that runs, and else over a child process's standard streams.
using namespace System.Management.Automation.Runspaces

$OverSsh = [bool] $env:INFOESTIMATION_SSH_PORT

function New-ProcessSession {
    [CmdletBinding()]
    param()

    $instance = [PowerShellProcessInstance]::new($null, $null, $null, $false)
    $program, $arguments = Get-PowerShellCommandLine
    $start = $instance.Process.StartInfo
    $start.FileName = $program
    $start.Environment['DOTNET_TieredCompilation'] = '0' # No compiling in the background, so processor time means work.
    $start.ArgumentList.Clear()
    $arguments + '-ServerMode' | ForEach-Object { $start.ArgumentList.Add($_) }

    $runspace = [runspacefactory]::CreateOutOfProcessRunspace([TypeTable]::LoadDefaultTypeFiles(), $instance)
    $runspace.Open()
    [PSSession]::Create($runspace, 'Process', $PSCmdlet)
}

# A session in which no InfoEstimation is installed, with the process behind it in Process.
function New-TestSession {
    $session = if ($OverSsh) { New-PSSession -HostName 127.0.0.1 -Port $env:INFOESTIMATION_SSH_PORT -ErrorAction Stop } else { New-ProcessSession }
    $id = Invoke-Command $session { $env:PSModulePath = "$PSHOME/Modules"; $PID }
    $session | Add-Member Process (Get-Process -Id $id) -PassThru
}

# The bytes that the ssh client of the newest session has read so far, which is nearly all that it has sent.
function Get-SshReadCount {
    [long] ((Get-Content "/proc/$(Get-Content $env:INFOESTIMATION_SSH_CLIENT_PID)/io")[0] -replace '\D')
}
