<#
.SYNOPSIS
How much does the time of a neuron's first spike say about the sound that it heard?

.DESCRIPTION
After section 4.2 of VanderKraats and Banerjee, with a much simpler, simulated neuron. A 100 ms tone sweeps up from about
1,000 Hz or down from about 2,000 Hz. The neuron fires at random, and faster while the tone is near its preferred frequency.

A neuron tuned to 1,333 Hz hears an upward sweep early and a downward one late, so its first spike tells them apart.
One tuned to 1,500 Hz hears both at the same time, and the bound rightly stays at 0.
#>
[CmdletBinding()]
param([int] $TrialCount = 8000, [int] $Seed = 1)

Import-Module "$PSScriptRoot/../InfoEstimation.psd1"
$random = [Random]::new($Seed)

# A Poisson process with a changing rate: propose spikes at the peak rate, and keep each in proportion to the rate at its time.
function Get-Trial([double] $PreferredHertz, [int] $Count) {
    $restingRate, $peakRate, $tuningHertz = 0.005, 0.2, 100 # Rates are spikes per millisecond.
    foreach ($trial in 1..$Count) {
        $isUp = $trial % 2 -eq 0
        $startHertz, $hertzPerMillisecond = if ($isUp) { 950, 10 } else { 1950, -10 }
        $startHertz += 100 * $random.NextDouble()
        $time = 0
        do {
            $time -= [Math]::Log(1 - $random.NextDouble()) / $peakRate
            $detuning = ($startHertz + $hertzPerMillisecond * $time - $PreferredHertz) / $tuningHertz
            $rate = $restingRate + ($peakRate - $restingRate) * [Math]::Exp(-$detuning * $detuning / 2)
        } until ($time -ge 100 -or $random.NextDouble() -lt $rate / $peakRate)

        # Silence is a response too, so it counts as 100 ms. Rounding and the ties that it makes do the bound no harm.
        [pscustomobject] @{ Sweep = if ($isUp) { 'up' } else { 'down' }; FirstSpike = [Math]::Round([Math]::Min($time, 100.0), 2) }
    }
}

$rows = foreach ($hertz in 1333, 1500) {
    $trials = Get-Trial $hertz $TrialCount
    foreach ($count in [int] ($TrialCount / 100), [int] ($TrialCount / 10), $TrialCount) {
        $arguments = @{ InputObject = $trials[0..($count - 1)]; X = 'Sweep'; Y = 'FirstSpike'; Prior = 'Equal'; Confidence = 0.99 * 0.99 }
        [pscustomobject] @{
            PreferredHertz = $hertz
            Trials         = $count
            DkwBits        = [Math]::Round((Get-DkwMiLowerBound @arguments -WarningAction SilentlyContinue).LowerBound, 3)
            FanoBits       = [Math]::Round((Get-DkwMiLowerBound @arguments -Method Fano -WarningAction SilentlyContinue).LowerBound, 3)
        }
    }
}
$rows
