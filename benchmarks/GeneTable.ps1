# Dot-source this after Harness.ps1. Columns come in families of ten that share a cause, as co-regulated genes do.
function New-GeneColumn([int] $ColumnCount, [int] $RowCount) {
    $columns = [double[][]]::new($ColumnCount)
    for ($i = 0; $i -lt $ColumnCount; $i++) {
        if ($i % 10 -eq 0) { $cause = [BenchmarkData]::Gaussian($RowCount, 1000000 + 7919 * $i) }
        $columns[$i] = [BenchmarkData]::Correlated($cause, 0.1 * ($i % 10), 104729 * $i % 999983)
    }
    , $columns
}
