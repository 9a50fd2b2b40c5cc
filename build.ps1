#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests and measures InfoEstimation. Each task is a script in build/.

.PARAMETER Name
For Benchmark and Validate: wildcards that choose which ones run. All run by default.

.EXAMPLE
dotnet dnx PowerShell --yes build.ps1 Test
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Demo', 'Benchmark', 'Validate')]
    [string] $Task = 'Build',

    [Parameter(ValueFromRemainingArguments)]
    [string[]] $Name = '*'
)

$ErrorActionPreference = 'Stop'
Set-StrictMode -Version 3
. "$PSScriptRoot/build/Common.ps1"

& "$PSScriptRoot/build/Build.ps1"
switch ($Task) {
    'Build' { }
    'Demo' { Invoke-PowerShell -File "$PSScriptRoot/examples/Demo.ps1" }
    { $_ -in 'Benchmark', 'Validate' } { & "$PSScriptRoot/build/$Task.ps1" -Name $Name }
    default { & "$PSScriptRoot/build/$Task.ps1" }
}
