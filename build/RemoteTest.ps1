# Runs the remoting tests over an OpenSSH server of its own on the loopback address, and measures what remoting costs.
# Keys, settings and known hosts live in a temporary folder; those of the machine and of the user are neither read nor changed.
[CmdletBinding()]
param()

$sshd = @(Get-Command sshd, /usr/sbin/sshd -CommandType Application -ErrorAction Ignore).ForEach('Source') | Select-Object -First 1
$ssh = @(Get-Command ssh -CommandType Application -ErrorAction Ignore).ForEach('Source') | Select-Object -First 1
if (-not ($IsLinux -and $sshd -and $ssh)) {
    throw "RemoteTest needs Linux with OpenSSH's server and client. On Debian: sudo apt-get install openssh-server openssh-client"
}

function Get-FreePort {
    $listener = [Net.Sockets.TcpListener]::new([Net.IPAddress]::Loopback, 0)
    $listener.Start()
    $listener.LocalEndpoint.Port
    $listener.Stop()
}

function Write-ShellScript([string] $Path, [string[]] $Lines) {
    Set-Content $Path (@('#!/bin/sh') + $Lines)
    [IO.File]::SetUnixFileMode($Path, 'UserRead, UserWrite, UserExecute')
}

function Write-Settings([string] $Folder, [int] $Port) {
    'host', 'client' | ForEach-Object { Invoke-Program ssh-keygen -q -t ed25519 -N '' -C 'throwaway' -f "$Folder/$_" }
    Set-Content "$Folder/known_hosts" "[127.0.0.1]:$Port $(Get-Content "$Folder/host.pub")"
    Set-Content "$Folder/sshd_config" @"
ListenAddress 127.0.0.1:$Port
HostKey "$Folder/host"
AuthorizedKeysFile "$Folder/client.pub"
AuthenticationMethods publickey
AllowUsers $([Environment]::UserName)
DisableForwarding yes
PermitUserRC no
PidFile none
StrictModes no
UsePAM no
Subsystem powershell $Folder/subsystem
"@
    Set-Content "$Folder/ssh_config" @"
BatchMode yes
GlobalKnownHostsFile none
IdentitiesOnly yes
IdentityAgent none
IdentityFile "$Folder/client"
StrictHostKeyChecking yes
UserKnownHostsFile "$Folder/known_hosts"
"@
    $powerShell = (Get-PowerShellCommandLine).ForEach({ "'$_'" }) -join ' '
    Write-ShellScript "$Folder/subsystem" "export HOME='$Folder'", "exec $powerShell -SSHServerMode"

    # New-PSSession runs the first ssh on the PATH, and has no way to name another settings file.
    $null = New-Item "$Folder/bin" -ItemType Directory
    Write-ShellScript "$Folder/bin/ssh" "echo `$`$ > '$Folder/client.pid'", "exec '$ssh' -F '$Folder/ssh_config' `"`$@`""
}

function Start-Server([string] $Folder) {
    $command = $sshd, '-D', '-f', "$Folder/sshd_config", '-E', "$Folder/sshd.log"

    # Started by root, sshd needs /run/sshd. Where that is missing it gets a /run of its own, which no other process sees.
    if ((id -u) -eq '0' -and -not (Test-Path /run/sshd)) {
        $command = @('unshare', '--mount', 'sh', '-c', 'mount -n -t tmpfs tmpfs /run && mkdir -m 755 /run/sshd && exec "$@"', 'sh') + $command
    }

    $program, $arguments = $command
    [Diagnostics.Process]::Start($program, [string[]] $arguments)
}

function Wait-Server([Diagnostics.Process] $Server, [string] $Log) {
    foreach ($try in 1..200) {
        if ((Get-Content $Log -ErrorAction Ignore) -match 'Server listening') { return }
        if ($Server.WaitForExit(100)) { break }
    }
    throw "sshd did not start. Run the task as an ordinary user, or as root after 'mkdir /run/sshd'. $(Get-Content $Log -Raw -ErrorAction Ignore)"
}

# Pester comes with the test project's packages.
Invoke-Program dotnet restore "$RepositoryRoot/tests/Engine" --verbosity quiet

$folder = [IO.Directory]::CreateTempSubdirectory('InfoEstimation-ssh-').FullName
$server = $null
try {
    $port = Get-FreePort
    Write-Settings $folder $port
    $server = Start-Server $folder
    Wait-Server $server "$folder/sshd.log"
    Use-Environment @{ PATH = "$folder/bin:$env:PATH"; INFOESTIMATION_SSH_PORT = $port; INFOESTIMATION_SSH_CLIENT_PID = "$folder/client.pid" } {
        Invoke-PowerShell -File "$RepositoryRoot/tests/Invoke-Pester.ps1" -Path "$RepositoryRoot/tests/Commands/Session.Tests.ps1"
        Invoke-PowerShell -File "$RepositoryRoot/benchmarks/Measure-Remoting.ps1"
    }
}
finally {
    if ($server) {
        $server.Kill($true)
        $server.WaitForExit()
    }
    Remove-Item $folder -Recurse -Force
}
