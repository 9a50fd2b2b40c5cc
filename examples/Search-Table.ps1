<#
.SYNOPSIS
Which columns of a request log go with latency, and which links would correlation miss?

.DESCRIPTION
The log is a real recording, described in data/README.md. Its rows are in time order, so each search has -TimeSeries.
#>
[CmdletBinding()]
param()

Import-Module "$PSScriptRoot/../InfoEstimation.psd1"
$log = @{ Path = "$PSScriptRoot/data/web.csv"; Categorical = 'Status'; ExcludeProperty = 'Time'; TimeSeries = $true }

'Every column against Latency, strongest first:'
$ranking = Find-KsgDependency @log -Target Latency
$ranking | Out-String -Width 80

'What correlation would miss. ExcessInformation is the part that a straight line does not explain:'
$ranking | Where-Object ExcessInformation | Sort-Object ExcessInformation -Descending |
    Format-Table X, @{ Name = 'Correlation'; Expression = 'Correlation'; FormatString = '0.00' }, @{ Name = 'ExcessInformation'; Expression = 'ExcessInformation'; FormatString = '0.00' } |
    Out-String -Width 80

'The three strongest pairs of the whole table:'
Find-KsgDependency @log -Top 3 | Out-String -Width 80
