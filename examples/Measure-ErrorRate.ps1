<#
.SYNOPSIS
How does a server's error rate depend on its load?

.DESCRIPTION
Uses the recording in data/counters.csv, one row for each 25 ms. An event is a tick in which some request failed.
The requests offered in a tick do not account for when errors come, and that model fails its test with a warning.
Errors come in bursts, while the queue is long: either the time since the last one or the requests in flight repair the fit.
#>
[CmdletBinding()]
param()

Import-Module "$PSScriptRoot/../InfoEstimation.psd1"
$ticks = @{
    InputObject  = Import-Csv "$PSScriptRoot/data/counters.csv"
    Event        = { [int] $_.Errors -gt 0 }
    Interval     = 0.025
    # The recording is short, so the usual fifth would leave too few errors to judge by.
    TestFraction = 0.3
}

$inFlight = Get-BlmlIntensity @ticks -X Concurrency
(Get-BlmlIntensity @ticks -X OfferedRequests), (Get-BlmlIntensity @ticks -X OfferedRequests -History), $inFlight | Format-Table

0..8 | ForEach-Object {
    [pscustomobject] @{ Concurrency = $_; 'Failing ticks per second' = [Math]::Round($inFlight.Evaluate($_), 1) }
} | Format-Table
