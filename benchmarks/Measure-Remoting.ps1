# The costs behind the projection in docs/remoting.md. The RemoteTest task runs this over its SSH server.
. "$PSScriptRoot/Harness.ps1"
. "$PSScriptRoot/GeneTable.ps1"
. "$RepositoryRoot/tests/Commands/TestSession.ps1"
$WarningPreference = 'SilentlyContinue'

$session = New-TestSession
try {
    Invoke-Command $session { Import-Module "$using:RepositoryRoot/InfoEstimation.psd1" }
    $columns = New-GeneColumn 6000 300

    function Measure-Search([double[][]] $Columns, [hashtable] $Arguments, [int] $Repeat) {
        $Arguments += @{ Property = [BenchmarkData]::Matrix($Columns); Top = 100; SkipErrorEstimate = $true }
        (Measure-Best { Find-KsgDependency @Arguments } $Repeat), (Measure-Best { Find-KsgDependency @Arguments -Session $session } $Repeat)
    }

    $here, $there = Measure-Search $columns[0..1] @{} 5
    $call = $there - $here

    # Against a target the whole table is sent for little work, so the difference is the transfer.
    $here, $there = Measure-Search $columns @{ Target = $columns[0] } 3
    $transfer = $there - $here - $call
    $before = if ($OverSsh) { Get-SshReadCount }
    $null = Find-KsgDependency -Property ([BenchmarkData]::Matrix($columns)) -Target $columns[0] -Top 1 -SkipErrorEstimate -Session $session
    $sent = if ($OverSsh) { ', {0:N1} MB on the wire' -f (((Get-SshReadCount) - $before) / 1e6) }

    $pairs = 600 * 599 / 2
    $here, $there = Measure-Search $columns[0..599] @{} 2
    '| Cost | Measured |'
    '|---|---|'
    '| A pair of 300 rows at k = 4, on {0} threads, here | {1:N1} microseconds |' -f [Environment]::ProcessorCount, (1e6 * $here / $pairs)
    '| The same in a session, with all overhead | {0:N1} microseconds |' -f (1e6 * $there / $pairs)
    '| Checking, starting and ending a session''s work | {0:N2} s |' -f $call
    '| Sending it 6,000 columns by 300 rows (14.4 MB) | {0:N2} s{1} |' -f $transfer, $sent
}
finally { Remove-PSSession $session }
