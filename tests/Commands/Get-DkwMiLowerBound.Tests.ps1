BeforeDiscovery { . "$PSScriptRoot/Setup.ps1" }

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $path = "$TestData/reference/two-class.csv"
    $rows = Import-Csv $path
    $shift = [double[]] $rows.Shift
    $plain = Get-DkwMiLowerBound -Path $path Class Shift
}

Describe 'Get-DkwMiLowerBound' {
    It 'matches the reference for <Command>' -ForEach (Get-ReferenceCase 'Get-DkwMiLowerBound*') {
        Assert-Near (Invoke-Expression "$Command -Path `$File").$Property $Expected 1e-8
    }

    It 'gives the same digits for classes as text, booleans and numbers, by every route' {
        $isA = foreach ($row in $rows) { $row.Class -eq 'a' }
        $results = @(
            $rows | Get-DkwMiLowerBound Class Shift -ThrottleLimit 1
            $rows | Get-DkwMiLowerBound { $_.Class -ne 'a' } Shift
            Get-DkwMiLowerBound $rows.Class $shift
            Get-DkwMiLowerBound $isA $shift
            Get-DkwMiLowerBound ([int[]] $isA) $shift
            Get-DkwMiLowerBound ([double[]] $isA) $shift
        )
        $results.LowerBound | Should -Be (@($plain.LowerBound) * 6)
        $results[3].Classes.Name | Should -Be 'False', 'True'
        $results[4].Classes.Name | Should -Be '0', '1'
    }

    It 'reports bits by default, and describes each class' {
        Assert-Near $plain.LowerBound (0.183176797528 / [Math]::Log(2)) 1e-8
        $count = $rows.Where({ $_.Class -eq 'a' }).Count
        $plain.Classes[0].Name, $plain.Classes[0].Count, $plain.Classes[0].Prior | Should -Be 'a', $count, ($count / 2000)
        $plain.Confidence, $plain.SampleCount, $plain.HoldoutCount, $plain.Warnings.Count | Should -Be 0.95, 2000, 0, 0
    }

    It 'matches the keys of a prior as text in any case, as booleans and as numbers' {
        $expected = Get-DkwMiLowerBound -Path $path Class Shift -Prior @{ A = 0.25; b = '0.75' }
        $expected.Classes.Prior | Should -Be 0.25, 0.75
        Assert-Near $expected.ClassEntropy 0.811278124459 1e-10
        ($rows | Get-DkwMiLowerBound { $_.Class -eq 'a' } Shift -Prior @{ $true = 0.25; $false = 0.75 }).LowerBound | Should -Be $expected.LowerBound
        (Get-DkwMiLowerBound ($rows.Class -replace 'a', '1.50' -replace 'b', '2') $shift -Prior @{ 1.5 = 0.25; 2 = 0.75 }).LowerBound | Should -Be $expected.LowerBound
    }

    It 'holds rows out for <Name>, as -Seed and -HoldoutFraction say' -ForEach @(
        @{ Name = 'Fano'; Arguments = @{ Y = 'Shift'; Method = 'Fano' } }
        @{ Name = 'several columns'; Arguments = @{ Y = 'Shift', 'Spread' } }
        @{ Name = 'labels'; Arguments = @{ Y = 'Count'; Categorical = 'Count' } }
    ) {
        $result = Get-DkwMiLowerBound -Path $path Class @Arguments
        $result.SampleCount, $result.HoldoutCount | Should -Be 1600, 400
        $result.LowerBound | Should -BeGreaterThan 0.05
        $result.LowerBound | Should -Not -Be (Get-DkwMiLowerBound -Path $path Class @Arguments -Seed 2).LowerBound
        (Get-DkwMiLowerBound -Path $path Class @Arguments -HoldoutFraction 0.5).HoldoutCount | Should -Be 1000
    }

    It 'learns more from two telling columns than from one' {
        (Get-DkwMiLowerBound -Path $path Class Shift, Spread).LowerBound | Should -BeGreaterThan $plain.LowerBound
    }

    It 'says when the sample is too small, and counts dropped rows' {
        $result = Get-DkwMiLowerBound 'a', 'a', 'b', 'b', $null, 'b' 1, 2, 3, 4, 5, 'NA' -WarningVariable warned -WarningAction SilentlyContinue
        $result.LowerBound, $result.IsSampleTooSmall, $result.DroppedCount | Should -Be 0, $true, 2
        "$warned" | Should -BeLike 'Dropped 2 of 6 rows*too small to show anything*'
    }

    It 'warns that the recorded requests are in time order, until they are thinned' {
        $requests = Import-Csv "$RepositoryRoot/examples/data/web.csv"
        "$(($requests | Get-DkwMiLowerBound Status Latency -WarningAction SilentlyContinue).Warnings)" | Should -BeLike '*needs independent rows*'
        $thinned = for ($i = 0; $i -lt $requests.Count; $i += 10) { $requests[$i] }
        "$(($thinned | Get-DkwMiLowerBound Status Latency -WarningAction SilentlyContinue).Warnings)" | Should -Not -BeLike '*needs independent rows*'
    }

    It 'warns of a confidence that was meant as a risk' {
        (Get-DkwMiLowerBound $rows.Class $shift -Confidence 0.05 -WarningAction SilentlyContinue).Warnings | Should -BeLike '*give 0.95.'
    }

    It 'goes on after a group with one class' {
        $groups = foreach ($i in 0..1999) { if ($i -lt 2) { 'lone' } else { 'rest' } }
        $result = Get-DkwMiLowerBound $rows.Class $shift -GroupBy $groups -ErrorVariable failed -ErrorAction SilentlyContinue
        $result.Group, $result.SampleCount | Should -Be 'rest', 1998
        $failed.FullyQualifiedErrorId | Should -BeLike 'OneClass,*'
    }

    It 'refuses <Name>' -ForEach @(
        @{ Name = 'swapped columns'; Arguments = @{ X = 'Shift'; Y = 'Class' }; Id = 'TooManyClasses'; Says = '*-X is the class and -Y the measurement: are they swapped?*' }
        @{ Name = 'one class'; Arguments = @{ X = { 'same' } }; Id = 'OneClass'; Says = "*class 'same'*" }
        @{ Name = 'a percentage'; Arguments = @{ Confidence = 99 }; Id = 'InvalidConfidence'; Says = '-Confidence is 99*give 0.99.' }
        @{ Name = 'a confidence of 0'; Arguments = @{ Confidence = 0 }; Id = 'InvalidConfidence'; Says = '*above 0 and below 1*' }
        @{ Name = 'a confidence of 1'; Arguments = @{ Confidence = 1 }; Id = 'InvalidConfidence'; Says = '*above 0 and below 1*' }
        @{ Name = 'a confidence of NaN'; Arguments = @{ Confidence = [double]::NaN }; Id = 'InvalidConfidence'; Says = '*above 0 and below 1*' }
        @{ Name = 'holding out every row'; Arguments = @{ HoldoutFraction = 1 }; Id = 'InvalidHoldoutFraction'; Says = '*give 0.2.' }
        @{ Name = 'an unknown word as prior'; Arguments = @{ Prior = 'Uniform' }; Id = 'InvalidPrior'; Says = '*Observed, Equal, or a hashtable*' }
        @{ Name = 'a prior for another class'; Arguments = @{ Prior = @{ a = 0.5; c = 0.5 } }; Id = 'InvalidPrior'; Says = "*names 'c'*The classes are 'a', 'b'." }
        @{ Name = 'a prior that lacks a class'; Arguments = @{ Prior = @{ a = 0.995 } }; Id = 'InvalidPrior'; Says = "*no probability for 'b'*" }
        @{ Name = 'a prior that names a class twice'; Arguments = @{ Prior = @{ a = 0.5; 'a ' = 0.5 } }; Id = 'InvalidPrior'; Says = "*'a' twice*" }
        @{ Name = 'a prior that does not add up'; Arguments = @{ Prior = @{ a = 0.9; b = 0.3 } }; Id = 'InvalidPrior'; Says = '*adds up to 1.2*' }
        @{ Name = 'a prior of 0'; Arguments = @{ Prior = @{ a = 0; b = 0.999 } }; Id = 'InvalidPrior'; Says = "*gives 'a' 0,*" }
        @{ Name = 'a prior that is no number'; Arguments = @{ Prior = @{ a = 'half'; b = 0.5 } }; Id = 'InvalidPrior'; Says = "*'half', which is no number*" }
    ) {
        $call = @{ Path = $path; X = 'Class'; Y = 'Shift' }
        $Arguments.Keys | ForEach-Object { $call[$_] = $Arguments[$_] }
        { Get-DkwMiLowerBound @call } | Should -Throw -ErrorId "$Id,*" -ExpectedMessage $Says
    }

    It 'shows short tables, and exports without type names or truncation' {
        $plain | Out-String -Width 80 | Should -Match 'Class +Shift +0\.2643 +0\.\d{4} Bits +95% +2.000'
        $plain.WorstCase | Where-Object IsPinned | Out-String -Width 80 | Should -Match 'WorstB UpperB IsPinned'
        ($plain | ConvertTo-Csv -NoTypeInformation)[1] | Should -Not -Match 'InfoEstimation|System\.'
        ($plain | ConvertTo-Json | ConvertFrom-Json).WorstCase[-1].WorstA | Should -Be 1
    }
}
