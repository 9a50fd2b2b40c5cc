<#
.SYNOPSIS
Three sensors each pick up a blend of three sources. Get-KsgIndependentComponent recovers the sources without knowing the blend.
#>
Import-Module "$PSScriptRoot/../InfoEstimation.psd1"

$random = [Random]::new(1)
$samples = foreach ($tick in 0..1999) {
    $hum = [Math]::Sin(1.3 * $tick) + 0.2 * ($random.NextDouble() - 0.5)
    $bursts = -[Math]::Log(1 - $random.NextDouble())
    $hiss = 3 * $random.NextDouble()
    [pscustomobject] @{
        Hum     = $hum
        Bursts  = $bursts
        Hiss    = $hiss
        Sensor1 = $hum + 0.6 * $bursts + 0.5 * $hiss
        Sensor2 = 0.7 * $hum + $bursts - 0.4 * $hiss
        Sensor3 = -0.5 * $hum + 0.8 * $bursts + $hiss
    }
}

'The sensors share much information (Input), and the components almost none (Redundancy):'
$result = $samples | Get-KsgIndependentComponent Sensor*
$result | Format-Table

'Every pair of components is independent, and would not be if it were rotated:'
$result.Pairs | Format-Table

'Components line up with the input rows. Each follows one source (1 is a perfect match):'
$components = $result.Components
$matched = foreach ($source in 'Hum', 'Bursts', 'Hiss') {
    $match = [ordered] @{ Source = $source }
    foreach ($name in 'IC1', 'IC2', 'IC3') {
        $information = Get-KsgMutualInformation -X $samples.$source -Y $components.$name -K 20 -SkipErrorEstimate -WarningAction SilentlyContinue
        $match[$name] = [Math]::Round($information.InformationCoefficient, 2)
    }
    [pscustomobject] $match
}
$matched | Format-Table

'Two Gaussian sources cannot be told apart, and the command says so:'
$noise = foreach ($tick in 0..999) {
    $radius, $angle = [Math]::Sqrt(-2 * [Math]::Log(1 - $random.NextDouble())), (2 * [Math]::PI * $random.NextDouble())
    [pscustomobject] @{ Left = $radius * [Math]::Cos($angle); Right = $radius * [Math]::Cos($angle - 1) }
}
$noise | Get-KsgIndependentComponent Left, Right | Format-Table
