# Awkward data against Gaussian data, 1,000,000 rows: the slowest transform's ratio for each shape.
. "$PSScriptRoot/Harness.ps1"

$rows = 1000000
$x = [BenchmarkData]::Gaussian($rows, 1)
$y = [BenchmarkData]::Correlated($x, 0.6, 2)
$sorted = $x.Clone()
[Array]::Sort($sorted)
$outlier = $x.Clone()
$outlier[$rows / 2] = 1e300

$shapes = [ordered]@{
    'All rows equal'   = [double[]]::new($rows), [double[]]::new($rows)
    'Two values'       = [BenchmarkData]::Signs($x), [BenchmarkData]::Signs($y)
    'Sorted'           = $sorted, [BenchmarkData]::Correlated($sorted, 0.6, 3)
    'A line'           = $x, [BenchmarkData]::Scaled($x, 2)
    'One huge outlier' = $outlier, $y
    '1e300'            = [BenchmarkData]::Scaled($x, 1e300), [BenchmarkData]::Scaled($y, 1e300)
    '1e-300'           = [BenchmarkData]::Scaled($x, 1e-300), [BenchmarkData]::Scaled($y, 1e-300)
    '1e300 and 1e-300' = [BenchmarkData]::Scaled($x, 1e300), [BenchmarkData]::Scaled($y, 1e-300)
}

function Measure-Estimate([object[]] $Pair, [string] $Transform) {
    Measure-Best { Get-KsgMutualInformation $Pair[0] $Pair[1] -Transform $Transform -SkipErrorEstimate -WarningAction Ignore } 3
}

$gaussian = @{}
'NormalRank', 'Standardize', 'None' | ForEach-Object { $gaussian[$_] = Measure-Estimate ($x, $y) $_ }
foreach ($shape in $shapes.Keys) {
    $slowest = $gaussian.Keys | ForEach-Object { [pscustomobject]@{ Transform = $_; Seconds = Measure-Estimate $shapes[$shape] $_ } } |
        Sort-Object { $_.Seconds / $gaussian[$_.Transform] } | Select-Object -Last 1
    Write-Ratio "$shape, $($slowest.Transform)" $slowest.Seconds 'Gaussian data' $gaussian[$slowest.Transform] -AtMost 3
}
