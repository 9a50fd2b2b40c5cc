# What a script that makes one call pays: start-up time and memory, each in a fresh process.
. "$PSScriptRoot/Harness.ps1"

$module = "$RepositoryRoot/InfoEstimation.psd1"
$x = [BenchmarkData]::Gaussian(1000, 1)
[BenchmarkData]::WriteCsv("$Scratch/small.csv", ('X', 'Y'), ($x, [BenchmarkData]::Correlated($x, 0.6, 2)))
$bare = Measure-Best { Invoke-PowerShell -Command '$null' } 9
$called = Measure-Best { Invoke-PowerShell -Command "Import-Module '$module'; `$null = Get-KsgMutualInformation -Path '$Scratch/small.csv' X Y" } 9
Write-Ratio 'Import and a default -Path call on 1,000 rows, added time' ($called - $bare) 'bare start of pwsh' $bare -AtMost 1

# The other benchmarks take the best of several calls. The first call of a process also compiles the code and touches fresh memory.
$x = [BenchmarkData]::Gaussian(1000000, 1)
$y = [BenchmarkData]::Correlated($x, 0.6, 2)
$first = (Measure-Command { Get-KsgMutualInformation $x $y -SkipErrorEstimate }).TotalSeconds
Write-Ratio '1+1, 1,000,000 rows, first call of a process' $first 'scipy_ksg, first call' (Measure-Peer ksg scipy_ksg (, $x), (, $y) -Repeat 1)

$rows = 10000000
$x = [BenchmarkData]::Gaussian($rows, 1)
[BenchmarkData]::WriteCsv("$Scratch/large.csv", ('X', 'Y'), ($x, [BenchmarkData]::Correlated($x, 0.6, 2)))
foreach ($switch in '-SkipErrorEstimate', '') {
    $peak = Invoke-PowerShell -Command "Import-Module '$module'; `$null = Get-KsgMutualInformation -Path '$Scratch/large.csv' X Y $switch -WarningAction Ignore; (Get-Process -Id `$PID).PeakWorkingSet64"
    $perRow = [double] $peak / $rows
    '| Peak memory of the whole process, -Path, 10,000,000 rows {0} | {1:0} bytes a row | | | | at most 150{2} |' -f $switch, $perRow, $(if ($perRow -gt 150) { ', **missed**' })
}
Remove-Item "$Scratch/large.csv"
