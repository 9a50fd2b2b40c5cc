BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'ConvertTo-NormalRank' {
    BeforeAll {
        # The standard normal quantile of 5/6.
        $Top = 0.967421566101701
    }

    It 'gives the normal quantile of each rank, from the pipeline or an array' {
        foreach ($scores in (30, 10, 20 | ConvertTo-NormalRank), (ConvertTo-NormalRank 30, 10, 20), (, (30, 10, 20) | ConvertTo-NormalRank)) {
            $scores.Count | Should -Be 3
            0..2 | ForEach-Object { Assert-Near $scores[$_] ($Top, -$Top, 0)[$_] 1e-12 }
        }
    }

    It 'leaves missing cells as and where they were' {
        $cells = $null, 30, 'NA', 10, [double]::NaN, 20
        foreach ($scores in ($cells | ConvertTo-NormalRank), (ConvertTo-NormalRank $cells)) {
            ($null -eq $scores[0]), $scores[2], [double]::IsNaN($scores[4]) | Should -Be $true, 'NA', $true
            Assert-Near $scores[1] $Top 1e-12
        }
    }

    It 'breaks ties by the seed, or averages them' {
        $tied = @(1) * 20
        ($tied | ConvertTo-NormalRank | Select-Object -Unique).Count | Should -Be 20
        "$($tied | ConvertTo-NormalRank -Seed 2)" | Should -Not -Be "$($tied | ConvertTo-NormalRank)"
        $tied | ConvertTo-NormalRank -Ties Average | Should -Be (@(0) * 20)
    }

    It 'copies rows, and changes only the named columns of the copies' {
        $rows = 'Host,Cpu,Queue', 'a,30,n/a', 'b,10,5', 'c,20,7' | ConvertFrom-Csv
        $copies = $rows | ConvertTo-NormalRank Cpu, Queue
        $copies[0].PSObject.Properties.Name | Should -Be 'Host', 'Cpu', 'Queue'
        $copies.Host | Should -Be 'a', 'b', 'c'
        $copies[0].Queue | Should -Be 'n/a'
        Assert-Near $copies[0].Cpu $Top 1e-12
        $rows.Cpu | Should -Be '30', '10', '20'
    }

    It 'gives the same rows from a file as from Import-Csv' {
        $file = "$TestData/inputs/clean.csv"
        ConvertTo-NormalRank Cpu -Path $file | ConvertTo-Csv | Should -Be (Import-Csv $file | ConvertTo-NormalRank Cpu | ConvertTo-Csv)
    }
}
