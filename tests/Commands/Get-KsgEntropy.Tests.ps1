BeforeDiscovery { . "$PSScriptRoot/Setup.ps1" }
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $continuous = "$TestData/reference/continuous.csv"
    $rows = Import-Csv $continuous
}

Describe 'Entropy and redundancy' {
    It 'matches the reference for <Command>' -ForEach (@(Get-ReferenceCase 'Get-KsgEntropy*') + @(Get-ReferenceCase 'Get-KsgRedundancy*')) {
        Assert-Near (& ([scriptblock]::Create("$Command -LiteralPath `$File"))).$Property $Expected 1e-9
    }
}

Describe 'Get-KsgEntropy' {
    It 'gives the same digits from a file, rows, an array and bare numbers' {
        $expected = Get-KsgEntropy -Path $continuous Z
        $expected.StandardError | Should -BeGreaterThan 0
        ($rows | Get-KsgEntropy Z).Entropy | Should -Be $expected.Entropy
        (Get-KsgEntropy -X $rows.Z).Entropy | Should -Be $expected.Entropy
        ($rows.Z | Get-KsgEntropy).Entropy | Should -Be $expected.Entropy
    }

    It 'warns of rounded values, and still gives their entropy' {
        $result = $rows | Get-KsgEntropy { [Math]::Round([double] $_.Z, 1) } -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '*repeated values*steps of 0.1.*-Categorical*'
        Assert-Near $result.Entropy ([Math]::Log(2 * [Math]::PI * [Math]::E, 2) / 2) 0.2
    }

    It 'gives labels their Shannon entropy' {
        $result = 'a', 'b', 'c', 'd' * 500 | Get-KsgEntropy -WarningAction SilentlyContinue
        Assert-Near $result.Entropy 2 0.002
        $result.IsDiscrete | Should -BeTrue
    }

    It 'goes on after a constant group' {
        $results = Get-KsgEntropy -X (@(5) * 20 + $rows.Z) -GroupBy (@('flat') * 20 + @('z') * 500) -ErrorVariable failures -ErrorAction SilentlyContinue
        $results.Group | Should -Be 'z'
        $failures[0].FullyQualifiedErrorId | Should -BeLike 'ConstantColumn,*'
    }
}

Describe 'Get-KsgRedundancy' {
    It 'takes all columns but the excluded ones, and gives one result for each k' {
        $results = $rows | Get-KsgRedundancy -ExcludeProperty *2 -K 2, 4 -WarningAction SilentlyContinue
        $results.K | Should -Be 2, 4
        $results[1].Property | Should -Be 'X1, Y1, Z'
        $results[1].Redundancy | Should -Be (Get-KsgRedundancy -Path $continuous X1, Y1, Z -WarningAction SilentlyContinue).Redundancy
    }

    It 'refuses one column' {
        { Get-KsgRedundancy -Path $continuous Z } | Should -Throw -ErrorId 'TooFewColumns,*'
    }
}
