# What does a request's latency depend on? The rows were recorded from a real server: see data/README.md.
Import-Module "$PSScriptRoot/../InfoEstimation.psd1"
$requests = Import-Csv "$PSScriptRoot/data/web.csv"

'Cpu', 'QueueLength', 'PayloadBytes', 'Endpoint' | ForEach-Object {
    $requests | Get-KsgMutualInformation $_ Latency -TimeSeries
} | Sort-Object MutualInformation -Descending | Out-Host

"Neighbour search: $([InfoEstimation.Ksg.KsgMutualInformation]::InstructionSet) on $([Environment]::ProcessorCount) threads."
