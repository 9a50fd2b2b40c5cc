#Requires -Version 7.4
<#
.SYNOPSIS
Records web.csv and counters.csv from a small web server under changing load.

.DESCRIPTION
Starts a server on a free port of 127.0.0.1, sends it about 90 requests a second, and stops it.
data/README.md describes the server and the columns.

.EXAMPLE
./Record-ServerData.ps1 -Seconds 50 -Destination ./data

Replaces the files that the other examples read.
#>
[CmdletBinding()]
param(
    [ValidateRange(1, 60)]
    [int] $Seconds = 2,

    [string] $Destination = (Join-Path ([IO.Path]::GetTempPath()) "server-data-$([guid]::NewGuid())"),

    # Fixes the schedule of requests. What is measured differs on every run.
    [int] $Seed = 1
)

$ErrorActionPreference = 'Stop'
if (-not ('ServerRecorder.Recording' -as [type])) {
    Add-Type -LiteralPath (Get-ChildItem -LiteralPath "$PSScriptRoot/recorder" -Filter '*.cs').FullName
}

$folder = (New-Item -ItemType Directory -Path $Destination -Force).FullName
$recording = [ServerRecorder.Recording]::Run($Seconds, $Seed)
[IO.File]::WriteAllText("$folder/web.csv", $recording.RequestCsv())
[IO.File]::WriteAllText("$folder/counters.csv", $recording.CounterCsv())
Get-Item -LiteralPath "$folder/web.csv", "$folder/counters.csv"
