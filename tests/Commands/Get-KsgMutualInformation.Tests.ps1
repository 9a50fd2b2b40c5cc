BeforeDiscovery { . "$PSScriptRoot/Setup.ps1" }
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $file = "$TestData/reference/continuous.csv"
    $rows = Import-Csv $file
    $x = [double[]] $rows.X1
    $y = [double[]] $rows.Y1
    $PSDefaultParameterValues = @{ '*-Ksg*:WarningAction' = 'SilentlyContinue' }
}

Describe 'Get-KsgMutualInformation' {
    It 'gives the reference value of <Command>' -ForEach (Get-ReferenceCase 'Get-KsgMutualInformation*') {
        Assert-Near (& ([scriptblock]::Create("$Command -Path `$File"))).$Property $Expected 1e-9
    }

    It 'gives the same digits by every route, on one thread and with X and Y swapped' {
        $results = @(
            $rows | Get-KsgMutualInformation X1 Y1
            Get-KsgMutualInformation -InputObject $rows -X Y1 -Y X1
            Get-KsgMutualInformation -Path $file -X X1 -Y Y1 -ThrottleLimit 1
            Get-KsgMutualInformation $x $y
        )
        $results.Count | Should -Be 4
        @($results.MutualInformation | Select-Object -Unique).Count | Should -Be 1
        @($results.StandardError | Select-Object -Unique).Count | Should -Be 1
    }

    It 'reports bits by default, and scales everything for nats' {
        $bits = Get-KsgMutualInformation $x $y -IncludeLocalValues
        $nats = Get-KsgMutualInformation $x $y -Unit Nats
        Assert-Near ($bits.MutualInformation * [Math]::Log(2)) $nats.MutualInformation 1e-14
        Assert-Near ($bits.StandardError * [Math]::Log(2)) $nats.StandardError 1e-14
        Assert-Near ($bits.Subsamples[0].Mean * [Math]::Log(2)) $nats.Subsamples[0].Mean 1e-14
        Assert-Near ($bits.LocalValues | Measure-Object -Average).Average $bits.MutualInformation 1e-12
        Assert-Near $bits.InformationCoefficient ([Math]::Sqrt(1 - [Math]::Exp(-2 * $nats.MutualInformation))) 1e-14
    }

    It 'drops a row with a missing cell, with one warning, and keeps local values beside their rows' {
        $gappy = $x.Clone()
        $gappy[0] = [double]::NaN
        $result = Get-KsgMutualInformation $gappy $y -IncludeLocalValues -WarningVariable warnings
        $result.DroppedCount | Should -Be 1
        $result.MutualInformation | Should -Be (Get-KsgMutualInformation $x[1..499] $y[1..499]).MutualInformation
        @($warnings -match 'Dropped 1 of 500').Count | Should -Be 1
        $result.LocalValues.Count | Should -Be 500
        [double]::IsNaN($result.LocalValues[0]) | Should -BeTrue
    }

    It 'has no error bar or drift verdict with -SkipErrorEstimate' {
        $result = Get-KsgMutualInformation $x $y -SkipErrorEstimate
        $result.StandardError, $result.DriftDetected | Should -Be $null, $null
        $result.MutualInformation | Should -Be (Get-KsgMutualInformation $x $y).MutualInformation
    }

    It 'gives one drift warning that names the remedies' {
        $result = Get-KsgMutualInformation -Path $file X2 Y1, Y2, Z -K 15, 20 -WarningVariable warnings
        $result.DriftDetected | Should -Be $true, $true
        @($warnings).Count | Should -Be 1
        "$warnings" | Should -BeLike '*smaller -K, more rows or fewer columns*'
    }

    It 'shows the value and its error to the digits that the error supports' {
        Get-KsgMutualInformation $x $y | Out-String -Width 80 | Should -Match 'X +Y +0\.\d{3} \+/- 0\.0\d\d Bits'
    }

    It 'refuses <Case> with the ID <Id>' -ForEach @(
        @{ Case = 'too few rows'; Id = 'TooFewRows'; Arguments = @{ X = 1..4; Y = 4..1 } }
        @{ Case = 'unequal lengths'; Id = 'LengthMismatch'; Arguments = @{ X = 1..9; Y = 1..8 } }
        @{ Case = 'an infinity'; Id = 'InfiniteValue'; Arguments = @{ X = 1..8 + [double]::PositiveInfinity; Y = 1..9 } }
        @{ Case = 'the logarithm of 0'; Id = 'NonPositiveValue'; Arguments = @{ X = 0..8; Y = 1..9; Transform = 'Log' } }
        @{ Case = 'k = 0'; Id = 'InvalidK'; Arguments = @{ X = 1..9; Y = 1..9; K = 0 } }
        @{ Case = 'a k past the limit'; Id = 'InvalidK'; Arguments = @{ X = 1..9; Y = 1..9; K = 10001 } }
        @{ Case = 'one partition'; Id = 'InvalidPartitionCount'; Arguments = @{ X = 1..9; Y = 1..9; PartitionCount = 1 } }
        @{ Case = 'too many columns'; Id = 'TooManyDimensions'; Arguments = @{ X = [double[, ]]::new(9, 256); Y = 1..9 } }
    ) {
        { Get-KsgMutualInformation @Arguments } | Should -Throw -ErrorId "$Id,*"
    }
}

Describe 'Find-KsgOptimalK' {
    It 'returns the estimate of the k that it picks, and every candidate' {
        $choice = $rows | Find-KsgOptimalK X1 Y1
        $choice.IsReliable | Should -BeTrue
        $choice.Candidates.K | Should -Be 1, 2, 3, 4, 6, 8, 12, 16, 24
        $choice.DriftDetected | Should -BeFalse
        $choice.MutualInformation | Should -Be (Get-KsgMutualInformation $x $y -K $choice.K).MutualInformation
        $choice.StandardError | Should -BeLessThan $choice.Candidates[0].StandardError
    }

    It 'says so when every k drifts' {
        $choice = Find-KsgOptimalK -Path $file X2 Y1, Y2, Z -K 15, 20 -WarningVariable warnings
        $choice.IsReliable | Should -BeFalse
        "$warnings" | Should -BeLike 'No k is reliable*'
    }

    It 'says so when the rows are too few' {
        $choice = Find-KsgOptimalK $x[0..19] $y[0..19]
        $choice.IsReliable | Should -BeFalse
        "$($choice.Warnings)" | Should -BeLike '*too few*'
    }
}

Describe 'Published data, against the program of Kraskov et al.' -Skip:$NoPublicData {
    It 'matches on the NF-kB cells' {
        $standardized = Get-KsgMutualInformation -Path "$PublicData/nfkb.csv" NFkB ATF2 -K 1, 4, 20 -Transform Standardize -Unit Nats
        $ranked = Get-KsgMutualInformation -Path "$PublicData/nfkb.csv" NFkB ATF2 -K 1, 4, 20
        0..2 | ForEach-Object {
            Assert-Near $standardized[$_].MutualInformation (0.35006754, 0.20102483, 0.2228671)[$_] 1e-7
            Assert-Near $ranked[$_].MutualInformation (0.345, 0.298, 0.314)[$_] 0.002
        }
    }

    It 'finds in the NF-kB cells what Holmes and Nemenman do: k = 1 is noisy, k = 20 drifts, k = 4 is best' {
        $choice = Find-KsgOptimalK -Path "$PublicData/nfkb.csv" NFkB ATF2 -K 1, 4, 20
        $choice.K | Should -Be 4
        $choice.Candidates.DriftDetected | Should -Be $false, $false, $true
    }

    It 'matches on the finch intervals, on average over the ways to break their many ties' {
        # At k = 1 the ties alone move a single estimate by 0.003 bits.
        $results = 1..10 | ForEach-Object { Get-KsgMutualInformation -Path "$PublicData/finch.csv" Isi1, Isi2 Isi3, Isi4 -K 1, 4, 20 -Seed $_ -SkipErrorEstimate }
        foreach ($case in @{ 1 = 0.194; 4 = 0.215; 20 = 0.211 }.GetEnumerator()) {
            Assert-Near ($results | Where-Object K -EQ $case.Key | Measure-Object MutualInformation -Average).Average $case.Value 0.006
        }
    }

    It 'matches on the weather: temperature against <Name>' -ForEach @(
        @{ Name = 'DewPoint'; Expected = 1.796 }, @{ Name = 'DayOfYear'; Expected = 1.671 }, @{ Name = 'AirPressure'; Expected = 0.235 }
        @{ Name = 'WindDir'; Expected = 0.144 }, @{ Name = 'WindSpeed'; Expected = 0.033 }
    ) {
        Assert-Near (Get-KsgMutualInformation -Path "$PublicData/kaisaniemi.csv" Temperature $Name -SkipErrorEstimate).MutualInformation $Expected 0.015
    }
}
