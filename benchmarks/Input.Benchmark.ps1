# Reading 1,000,000 rows from a file and from the pipeline, against what PowerShell itself takes.
. "$PSScriptRoot/Harness.ps1"

$x = [BenchmarkData]::Gaussian(1000000, 1)
$y = [BenchmarkData]::Correlated($x, 0.6, 2)
$file = "$Scratch/input.csv"
[BenchmarkData]::WriteCsv($file, ('X', 'Y'), ($x, $y))

$importCsv = Measure-Best { Import-Csv $file | Out-Null } -Repeat 3
$fromFile = Measure-Best { Get-KsgMutualInformation X Y -Path $file -SkipErrorEstimate } -Repeat 3
Write-Ratio 'Whole -Path call, 1,000,000 rows, no error bar' $fromFile 'Import-Csv to Out-Null' $importCsv -AtLeast 1

$estimate = Measure-Best { Get-KsgMutualInformation $x $y -SkipErrorEstimate } -Repeat 3
$piped = Measure-Best { Import-Csv $file | Get-KsgMutualInformation X Y -SkipErrorEstimate } -Repeat 3
Write-Ratio 'Import-Csv piped in, less the estimate' ($piped - $estimate) 'Import-Csv to Out-Null' $importCsv -AtMost 1.5
