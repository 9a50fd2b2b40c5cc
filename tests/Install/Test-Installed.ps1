# Run by InstallTest in a fresh process: uses the module installed under HOME, and never imports it.
$ErrorActionPreference = 'Stop'
$WarningPreference = 'SilentlyContinue'

function Assert-That([string] $Claim, [bool] $Holds) {
    if (-not $Holds) { throw "Not so: $Claim." }
    Write-Host "ok  $Claim"
}

Assert-That 'the module is not loaded yet' (-not (Get-Module InfoEstimation))
Assert-That 'about_InfoEstimation is found before it is' ((Get-Help about_InfoEstimation) -match 'mutual information')
$scores = 30, 10, 20 | ConvertTo-NormalRank
Assert-That 'ConvertTo-NormalRank autoloads it and gives the middle value 0' ([Math]::Abs($scores[2]) -lt 1e-12 -and $scores[0] -gt 0.9)
$base = (Get-Module InfoEstimation).ModuleBase
Assert-That "it came from $base" $base.StartsWith("$HOME/.local/share/powershell/Modules/InfoEstimation/")

$web = "$base/examples/data/web.csv"
$information = Get-KsgMutualInformation QueueLength Latency -Path $web -TimeSeries
Assert-That "Get-KsgMutualInformation finds $information bits" ($information.MutualInformation -gt 5 * $information.StandardError)
Assert-That 'it has its table view' (($information | Out-String) -match 'Rows\s+Drift')
$choice = Find-KsgOptimalK QueueLength Latency -Path $web -TimeSeries
Assert-That "Find-KsgOptimalK chooses k = $($choice.K)" ($choice.K -in $choice.Candidates.K)
$bound = Get-DkwMiLowerBound Endpoint PayloadBytes -Path $web
Assert-That "Get-DkwMiLowerBound finds at least $($bound.LowerBound.ToString('F2')) bits" ($bound.LowerBound -gt 0 -and $bound.LowerBound -lt $bound.ClassEntropy)
$density = Get-BlmlDensity Latency -Path $web -LogScale
Assert-That 'Get-BlmlDensity finds 10 ms likelier than 200 ms' ($density.Evaluate(10) -gt $density.Evaluate(200))
$ranking = Find-KsgDependency Latency -Path $web -TimeSeries
Assert-That "Find-KsgDependency ranks $($ranking.Count) columns" ($ranking.X -contains 'QueueLength')
$page = $information, $bound, $density, $ranking | Export-InfoPlot page.html -PassThru
Assert-That 'Export-InfoPlot draws them' ([IO.File]::ReadAllText($page.FullName) -match '<svg')

$withHelp = (Get-Command -Module InfoEstimation).Where({ (Get-Help $_.Name).examples })
Assert-That "Get-Help has examples for all $($withHelp.Count) commands" ($withHelp.Count -eq (Import-PowerShellDataFile "$base/InfoEstimation.psd1").CmdletsToExport.Count)
Assert-That 'the notices are there' ((Get-Content "$base/THIRD-PARTY-NOTICES.txt" -Raw) -match 'MathNet')
