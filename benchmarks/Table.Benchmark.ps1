# Find-KsgDependency without error bars, against scikit-learn and against a loop over the SciPy peer.
. "$PSScriptRoot/Harness.ps1"
. "$PSScriptRoot/GeneTable.ps1"
$WarningPreference = 'SilentlyContinue'

$columns = New-GeneColumn 200 10000
$target = [BenchmarkData]::Correlated($columns[9], 0.6, 1)
$matrix = [BenchmarkData]::Matrix($columns)
$seconds = Measure-Best { Find-KsgDependency -Property $matrix -Target $target -SkipErrorEstimate } -Repeat 3
$peer = Measure-Peer table sklearn_target @($columns, (, $target)) @(4) -Repeat 1
Write-Ratio '200 columns by 10,000 rows against a target' $seconds 'mutual_info_regression' $peer -AtLeast 10

# The peer's cost for a pair does not depend on the table's width, so it is timed on 1,225 pairs.
$columns = New-GeneColumn 1000 300
$matrix = [BenchmarkData]::Matrix($columns)
$seconds = Measure-Best { Find-KsgDependency -Property $matrix -K 30 -SkipErrorEstimate } -Repeat 1
$peer = Measure-Peer table scipy_all_pairs @(, $columns[0..49]) @(30) -Repeat 2
Write-Ratio 'All pairs of 1,000 columns by 300 rows, k = 30, per 1,000 pairs' ($seconds / 499.5) 'loop over scipy_ksg' ($peer / 1.225) -AtLeast 8
