# A server's latency keeps spiking. Which counter is to blame? The true causes are in data/README.md.
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../InfoEstimation.psd1"

# Each row is a tick of 25 ms and resembles the one before, so every call says -TimeSeries.
$counters = @{ Path = "$PSScriptRoot/data/counters.csv"; TimeSeries = $true }

'1. Rank the counters. The queue is the symptom itself, but the access log ranks high too.'
Find-KsgDependency @counters -Target Latency -ExcludeProperty Time | Out-String

'2. Is logging slow, or does it only grow with the load? Hold the load fixed.'
$test = @{ Y = 'Latency'; PermutationCount = 199 }
@(
    Test-KsgIndependence @counters @test -X LogBytes
    Test-KsgIndependence @counters @test -X LogBytes -Given OfferedRequests
) | Format-Table X, Given, PValue, IsDependent, @{ Label = 'Bits'; Expression = { "$_" } } | Out-String

'3. A cause may act later. Search the last 20 ticks of the traffic counters.'
$leads = Find-KsgDependency @counters -Target Latency -Property OfferedRequests, UploadBytes, LogBytes -Lag (1..20) -Top 4
$leads | Out-String

'4. Check the direction: what does each say about the other, beyond that one''s own past and the load?'
$suspect = $leads[0]
$transfer = @{ Lag = $suspect.Lag; Given = 'OfferedRequests'; PermutationCount = 199 }
$forward = Get-KsgTransferEntropy @counters @transfer -Source $suspect.X -Target Latency
$backward = Get-KsgTransferEntropy @counters @transfer -Source Latency -Target $suspect.X
$forward, $backward | Out-String

"$($suspect.X) foretells the latency $($suspect.Lag) ticks ($(25 * $suspect.Lag) ms) ahead, with $forward bits. The other way it is $backward."
