# Runs each benchmarks/*.Benchmark.ps1 in a fresh process.
[CmdletBinding()]
param([string[]] $Name = '*')

$scripts = $Name | ForEach-Object { Get-Item "$RepositoryRoot/benchmarks/$_.Benchmark.ps1" }
if (-not $scripts) { throw "No benchmark is named '$Name'." }
foreach ($script in $scripts) {
    Write-Host "`n## $($script.Name.Split('.')[0])"
    Invoke-PowerShell -File $script.FullName
}
