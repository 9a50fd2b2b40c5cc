<#
.SYNOPSIS
Where does a neuron fire? Recovers a grid cell's map from its spikes.

.DESCRIPTION
After section 3.3 of Agarwal, Chen and Sarma, with a simulated cell. A rat wanders through a round arena of radius 1 m, and the cell
fires near the points of a hexagonal grid. Get-BlmlIntensity is told nothing of that shape. One coordinate alone fails the test on
held-out time; both together pass it.
#>
[CmdletBinding()]
param([int] $Minutes = 15, [int] $Seed = 1)

Import-Module "$PSScriptRoot/../InfoEstimation.psd1"
$random = [Random]::new($Seed)
$interval, $metresPerStep, $waveNumber = 0.02, 0.006, 9
$steps = [int] ($Minutes * 60 / $interval)
$east, $north, $spikes = [double[]]::new($steps), [double[]]::new($steps), [double[]]::new($steps)

$x = $y = $heading = 0.0
for ($step = 0; $step -lt $steps; $step++) {
    $heading += 0.7 * ($random.NextDouble() - 0.5)
    if ($x * $x + $y * $y -ge 1) { $heading = [Math]::Atan2(-$y, -$x) + 2 * ($random.NextDouble() - 0.5) }
    $east[$step] = $x = $x + $metresPerStep * [Math]::Cos($heading)
    $north[$step] = $y = $y + $metresPerStep * [Math]::Sin($heading)

    # Three plane waves at 60 degrees to each other peak together on a hexagonal grid.
    $waves = [Math]::Cos($waveNumber * $x) + 2 * [Math]::Cos($waveNumber * $x / 2) * [Math]::Cos($waveNumber * $y * 0.866)
    $rate = 0.2 + 15 * [Math]::Pow(($waves + 1.5) / 4.5, 2)
    $spikes[$step] = $random.NextDouble() -lt $rate * $interval
}

$eastOnly = Get-BlmlIntensity -Event $spikes -X @{ East = $east } -Interval $interval -WarningAction SilentlyContinue
$cell = Get-BlmlIntensity -Event $spikes -X @{ East = $east; North = $north } -Interval $interval
$eastOnly, $cell | Format-Table

'Spikes per second across the arena, from blank (0) to @ (14 or more):'
$columns = -24..24 | ForEach-Object { $_ / 25 }
foreach ($row in 11..-11 | ForEach-Object { $_ / 12 }) {
    $rates = $cell.Evaluate(@{ East = $columns; North = $row })
    $shades = for ($i = 0; $i -lt $columns.Count; $i++) {
        $inside = $columns[$i] * $columns[$i] + $row * $row -lt 1
        ' .:-=+#@'[$(if ($inside) { [Math]::Min(7, [Math]::Floor($rates[$i] / 2)) } else { 0 })]
    }
    -join $shades
}
