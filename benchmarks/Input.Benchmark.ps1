# Reading 1,000,000 rows from a file and from the pipeline, and starting up, against what PowerShell itself takes.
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

$small = "$Scratch/input-small.csv"
[BenchmarkData]::WriteCsv($small, ('X', 'Y'), ([double[]] $x[0..999], [double[]] $y[0..999]))
$program, $arguments = Get-PowerShellCommandLine
$bare = Measure-Best { & $program $arguments -Command exit }
$cold = Measure-Best { & $program $arguments -Command "Import-Module '$RepositoryRoot/InfoEstimation.psd1'; `$null = Get-KsgMutualInformation X Y -Path '$small'" }
Write-Ratio 'Import and one default call on 1,000 rows, less the start of pwsh' ($cold - $bare) 'A bare start of pwsh' $bare -AtMost 1
