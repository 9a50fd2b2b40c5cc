# The costs behind the projection in docs/remoting.md. The RemoteTest task runs this over its SSH server.
# Both ends share one machine here, so each one's processor time says more than the clock does.
. "$PSScriptRoot/Harness.ps1"
. "$PSScriptRoot/GeneTable.ps1"
. "$RepositoryRoot/tests/Commands/TestSession.ps1"
$WarningPreference = 'SilentlyContinue'

function Get-Usage { (Get-Process -Id $PID).CPU, (Get-Process -Id $session.Process.Id).CPU, ((Get-SshReadCount) / 1e6) }

# The least processor seconds of the caller and of the session, and the least megabytes sent, in several runs.
function Measure-Search([double[][]] $Columns, [hashtable] $Arguments, [int] $Repeat) {
    $Arguments += @{ Property = [BenchmarkData]::Matrix($Columns); Top = 100; SkipErrorEstimate = $true }
    $runs = foreach ($run in 1..$Repeat) {
        $before = Get-Usage
        $null = Find-KsgDependency @Arguments
        $after = Get-Usage
        [pscustomobject] @{ Caller = $after[0] - $before[0]; Session = $after[1] - $before[1]; Sent = $after[2] - $before[2] }
    }
    $least = @{}
    $runs | Measure-Object Caller, Session, Sent -Minimum | ForEach-Object { $least[$_.Property] = $_.Minimum }
    $least
}

$session = New-TestSession
try {
    Invoke-Command $session { Import-Module "$using:RepositoryRoot/InfoEstimation.psd1" }
    $columns = New-GeneColumn 6000 300

    # Against a target, the whole table is sent for little work.
    $transfer = Measure-Search $columns @{ Target = $columns[0]; Session = $session } 4
    $pairs = 700 * 699 / 2
    $there = Measure-Search $columns[0..699] @{ Session = $session } 2
    $here = Measure-Search $columns[0..699] @{} 2

    '| Cost, in processor time | Caller | Session | Sent |'
    '|---|---|---|---|'
    '| A pair of 300 rows at k = 4, without a session | {0:N1} µs | | |' -f (1e6 * $here.Caller / $pairs)
    '| The same in a session, all overhead included | {0:N2} µs | {1:N1} µs | |' -f (1e6 * $there.Caller / $pairs), (1e6 * $there.Session / $pairs)
    '| Sending 6,000 columns by 300 rows, and one pair for each | {0:N2} s | {1:N2} s | {2:N1} MB |' -f $transfer.Caller, $transfer.Session, $transfer.Sent
}
finally { Remove-PSSession $session }
