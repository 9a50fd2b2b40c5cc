# Runs the command tests against the built module, with the Pester that the test project restores.
param([string[]] $Path = "$PSScriptRoot/Commands", [string] $CountFile)

$ErrorActionPreference = 'Stop'
$packages = (dotnet nuget locals global-packages --list) -replace '^.*?global-packages:\s*'
Import-Module "$packages/pester/5.7.1/tools/Pester.psd1"
$ErrorActionPreference = 'Continue'

$run = Invoke-Pester -Path $Path -PassThru -Output Normal
$failed = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount
if ($CountFile) {
    @{ Passed = $run.PassedCount; Failed = $failed; Skipped = $run.SkippedCount } | ConvertTo-Json | Set-Content $CountFile
}
exit [int] ($failed -gt 0)
