<#
.SYNOPSIS
Searches all pairs of a generated table the size of the one in Kraskov et al., section IV A, and reports time and peak memory.

.DESCRIPTION
At full size this takes minutes, so the Benchmark task leaves it out. Run it in a fresh process after a build.
#>
param([int] $ColumnCount = 6000, [int] $RowCount = 300, [int] $Top = 100, [int] $K = 4)

. "$PSScriptRoot/Harness.ps1"
. "$PSScriptRoot/GeneTable.ps1"

$path = "$Scratch/genes.csv"
[BenchmarkData]::WriteCsv($path, (0..($ColumnCount - 1)).ForEach({ "Gene$_" }), (New-GeneColumn $ColumnCount $RowCount))
[GC]::Collect()
$before = (Get-Process -Id $PID).PeakWorkingSet64
$processorBefore = (Get-Process -Id $PID).CPU

$clock = [Diagnostics.Stopwatch]::StartNew()
$found = @(Find-KsgDependency -Path $path -Top $Top -K $K -WarningAction SilentlyContinue)
$seconds = $clock.Elapsed.TotalSeconds

$pairs = $ColumnCount * ($ColumnCount - 1) / 2
$related = $found.Where({ ($_.X -replace '\d$') -eq ($_.Y -replace '\d$') }).Count
'{0:N0} columns by {1:N0} rows, k = {2}, -Top {3}, {4} threads' -f $ColumnCount, $RowCount, $K, $Top, [Environment]::ProcessorCount
'{0:N0} pairs in {1:N1} s with reading and error bars: {2:N1} microseconds a pair' -f $pairs, $seconds, (1e6 * $seconds / $pairs)
'Processor time: {0:N1} microseconds a pair' -f (1e6 * ((Get-Process -Id $PID).CPU - $processorBefore) / $pairs)
'Peak memory of the process: {0:N0} MB, and {1:N0} MB before the search' -f ((Get-Process -Id $PID).PeakWorkingSet64 / 1MB), ($before / 1MB)
'{0} of the {1} results are pairs that share a cause' -f $related, $found.Count
