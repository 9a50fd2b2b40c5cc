# Conditional mutual information on arrays, default transform, k = 4, beside the same formula on SciPy's k-d tree.
. "$PSScriptRoot/Harness.ps1"

$rows = 100000
$causes = [BenchmarkData]::Gaussian($rows, 1), [BenchmarkData]::Gaussian($rows, 2)
$x = [BenchmarkData]::Correlated($causes[0], 0.7, 3)
$y = [BenchmarkData]::Correlated($causes[0], 0.7, 4)

foreach ($width in 1, 2) {
    $columns = [double[][]] @($causes | Select-Object -First $width | ForEach-Object { , $_ })
    $given = [BenchmarkData]::Matrix($columns)
    $peer = Measure-Peer conditional scipy_conditional (, $x), (, $y), $columns -Repeat 3
    $seconds = Measure-Best { Get-KsgMutualInformation $x $y -Given $given -SkipErrorEstimate } 7
    Write-Ratio ('1+1 given {0}, {1:N0} rows' -f $width, $rows) $seconds scipy_conditional $peer -AtLeast 5
}
