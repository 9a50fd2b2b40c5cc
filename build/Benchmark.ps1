# Runs each benchmarks/*.Benchmark.ps1 in a fresh process.
[CmdletBinding()]
param([string[]] $Name = '*')

foreach ($script in Get-ChildItem "$RepositoryRoot/benchmarks/*.Benchmark.ps1") {
    if ($Name.Where({ $script.Name.Split('.')[0] -like $_ })) {
        Write-Host "`n## $($script.Name.Split('.')[0])"
        Invoke-PowerShell -File $script.FullName
    }
}
