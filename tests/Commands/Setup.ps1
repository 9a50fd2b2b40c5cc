# Dot-source this in BeforeAll, and in BeforeDiscovery where test cases need it.
. "$PSScriptRoot/../../build/Common.ps1"
$ModulePath = "$RepositoryRoot/InfoEstimation.psd1"
Import-Module $ModulePath

$TestData = "$RepositoryRoot/tests/Data"

# Public data sets that the project may not redistribute. Tests that need them are skipped when the folder is absent.
$PublicData = if ($env:INFOESTIMATION_PUBLIC_DATA) { $env:INFOESTIMATION_PUBLIC_DATA } else { "$RepositoryRoot/../shared/data" }
$NoPublicData = -not (Test-Path $PublicData)

function Get-ReferenceCase([string] $Command) {
    Import-Csv "$TestData/reference/values.csv" | Where-Object Command -Like $Command | ForEach-Object {
        @{ Command = $_.Command; File = "$TestData/reference/$($_.File)"; Property = $_.Property; Expected = [double] $_.Expected }
    }
}

function Assert-Near([double] $Actual, [double] $Expected, [double] $Tolerance) {
    [Math]::Abs($Actual - $Expected) -le $Tolerance | Should -BeTrue -Because "$Actual should be within $Tolerance of $Expected"
}

function New-Gaussian([int] $Count, [int] $Seed) {
    $random = [Random]::new($Seed)
    , [double[]] @(for ($i = 0; $i -lt $Count; $i++) {
            [Math]::Sqrt(-2 * [Math]::Log(1 - $random.NextDouble())) * [Math]::Cos(2 * [Math]::PI * $random.NextDouble())
        })
}
