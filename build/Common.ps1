# Shared by the build tasks, the benchmarks and the tests.

$RepositoryRoot = Split-Path $PSScriptRoot

function Get-PowerShellCommandLine {
    # Run as a .NET tool, PowerShell is "dotnet pwsh.dll" and may not be on the PATH.
    [Environment]::ProcessPath
    if ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
    '-NoProfile'
    '-NonInteractive'
}

function Invoke-Program {
    $program, $arguments = $args | ForEach-Object { $_ }
    & $program @($arguments)
    if ($LASTEXITCODE) { throw "'$program $arguments' failed with exit code $LASTEXITCODE." }
}

function Invoke-PowerShell {
    # A fresh process, since loaded binaries cannot be unloaded.
    Invoke-Program (Get-PowerShellCommandLine) $args
}

function Use-Environment([hashtable] $Variables, [scriptblock] $Action) {
    $saved = @{}
    foreach ($variable in $Variables.Keys) {
        $saved[$variable] = [Environment]::GetEnvironmentVariable($variable)
        Set-Item "env:$variable" $Variables[$variable]
    }
    try { & $Action }
    finally { foreach ($variable in $saved.Keys) { Set-Item "env:$variable" $saved[$variable] } }
}
