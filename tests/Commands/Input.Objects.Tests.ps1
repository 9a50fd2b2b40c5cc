BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $Rows = Import-Csv "$TestData/inputs/clean.csv"
    $Cpu, $Latency = [double[]] $Rows.Cpu, [double[]] $Rows.Latency
    $PSDefaultParameterValues = @{ 'Get-KsgMutualInformation:SkipErrorEstimate' = $true; 'Get-KsgMutualInformation:Transform' = 'Standardize' }
    $Expected = (Get-KsgMutualInformation $Cpu $Latency).MutualInformation
}

Describe 'Rows' {
    It 'may be <Kind>' -ForEach @(
        @{ Kind = 'hashtables'; Make = { $Rows | ForEach-Object { @{ Cpu = $_.Cpu; Latency = [decimal] $_.Latency } } } }
        @{ Kind = 'ordered dictionaries'; Make = { $Rows | ForEach-Object { [ordered]@{ cpu = [double] $_.Cpu; latency = $_.Latency } } } }
        @{ Kind = 'one array sent whole'; Make = { , $Rows } }
        @{ Kind = 'German text from Import-Csv'; Make = { Get-Content "$TestData/inputs/excel-german.csv" | Select-Object -Skip 3 -First 61 | ConvertFrom-Csv -Delimiter ';' } }
        @{ Kind = 'records of which the first lack a column'; Make = { $null; [pscustomobject]@{ Cpu = 1 }; $Rows } }
        @{ Kind = 'data rows'; Make = {
                $table = [Data.DataTable]::new()
                $null = 'Cpu', 'Latency' | ForEach-Object { $table.Columns.Add($_, [double]) }
                $null = $Rows | ForEach-Object { $table.Rows.Add([double] $_.Cpu, [double] $_.Latency) }
                $null = $table.Rows.Add(1, [DBNull]::Value)
                , $table
            }
        }
    ) {
        $made = & $Make
        ($made | Get-KsgMutualInformation Cpu Latency 3>$null).MutualInformation | Should -Be $Expected
        (& $Make | Get-KsgMutualInformation Cpu Latency 3>$null).MutualInformation | Should -Be $Expected
        (Get-KsgMutualInformation Cpu Latency -InputObject $made 3>$null).MutualInformation | Should -Be $Expected
    }

    It 'may be any object, with script blocks and calculated properties as columns' {
        $result = 0..59 | ForEach-Object { [Tuple]::Create($Cpu[$_], $Latency[$_]) } | Get-KsgMutualInformation Item1 @{ n = 'Half'; e = { $_.Item2 / 2 } }
        $result.MutualInformation, $result.Y | Should -Be $Expected, 'Half'
    }

    It 'may be one object that changes on its way down the pipeline' {
        $row = @{}
        (0..59 | ForEach-Object { $row.A = $Cpu[$_]; $row.B = $Latency[$_]; $row } | Get-KsgMutualInformation A B).MutualInformation | Should -Be $Expected
    }

    It 'are read alike under any machine culture' {
        $before = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'de-DE'
            ($Rows | Get-KsgMutualInformation Cpu Latency).MutualInformation | Should -Be $Expected
        }
        finally { [cultureinfo]::CurrentCulture = $before }
    }

    It 'give dates, time spans and booleans as numbers' {
        $order = 3, 1, 2 | ConvertTo-NormalRank
        3, 1, 2 | ForEach-Object { [datetime]::new(2024, $_, 1) } | ConvertTo-NormalRank | Should -Be $order
        3, 1, 2 | ForEach-Object { [timespan]::FromDays($_) } | ConvertTo-NormalRank | Should -Be $order
        $true, $false | ConvertTo-NormalRank | Should -Be (1, 0 | ConvertTo-NormalRank)
    }
}

Describe 'Arrays' {
    It 'may hold text, rows, a matrix or named columns' {
        (Get-KsgMutualInformation $Rows.Cpu ([Collections.Generic.List[double]] $Latency)).MutualInformation | Should -Be $Expected

        $other = New-Gaussian 60 1
        $matrix = [double[,]]::new(60, 2)
        $jagged = 0..59 | ForEach-Object { $matrix[$_, 0] = $Cpu[$_]; $matrix[$_, 1] = $other[$_]; , @($Cpu[$_], $other[$_]) }
        $named = Get-KsgMutualInformation @{ B = $other; A = $Cpu } $Latency
        $named.X | Should -Be 'A, B'
        (Get-KsgMutualInformation $matrix $Latency).MutualInformation | Should -Be $named.MutualInformation
        (Get-KsgMutualInformation $jagged $Latency).MutualInformation | Should -Be $named.MutualInformation
    }

    It 'take -Categorical by the name of the parameter' {
        $codes = $Cpu | ForEach-Object { [int] ($_ / 50) }
        (Get-KsgMutualInformation $codes $Latency -Categorical X).MutualInformation |
            Should -Be (Get-KsgMutualInformation ($codes | ForEach-Object { "class $_" }) $Latency).MutualInformation
    }
}

Describe '-GroupBy' {
    BeforeAll { $Hosts = 0..59 | ForEach-Object { if ($_ -eq 59) { $null } elseif ($_ -eq 20) { 'tiny' } else { "web$($_ % 2)" } } }

    It 'estimates each group by itself, and goes on past one that fails' {
        $results = Get-KsgMutualInformation $Cpu $Latency -GroupBy $Hosts -ErrorVariable failures -ErrorAction SilentlyContinue -WarningVariable warnings 3>$null
        $odd = 0..57 | Where-Object { $_ % 2 }
        $results.Group | Should -Be 'web0', 'web1'
        $results[1].MutualInformation | Should -Be (Get-KsgMutualInformation $Cpu[$odd] $Latency[$odd]).MutualInformation
        $failures.TargetObject | Should -Be 'tiny'
        @($warnings -like 'Left out 1 of 60 rows*').Count | Should -Be 1
        $results[1].Warnings | Should -Contain "$($warnings[0])"
    }

    It 'joins several columns into one name' {
        $results = 0..59 | ForEach-Object { @{ X = $Cpu[$_]; Y = $Latency[$_]; Odd = $_ % 2; Late = $_ -ge 30 } } | Get-KsgMutualInformation X Y -GroupBy Odd, Late 3>$null
        $results.Group | Should -Be '0, False', '1, False', '0, True', '1, True'
    }
}

Describe 'A search over many columns' {
    It 'loses only the column that is bad, and leaves out the target and what is excluded' {
        $table = 0..59 | ForEach-Object { [ordered]@{ Cpu = $Cpu[$_]; Latency = $Latency[$_]; Bad = $(if ($_ -eq 9) { 'timeout' } else { $_ % 17 }); Skip1 = $_ % 13 } }
        $results = $table | Find-KsgDependency -Target Latency -ExcludeProperty Skip* -ErrorVariable failures -ErrorAction SilentlyContinue -WarningAction Ignore
        @($results).Count | Should -Be 1
        $results.X, $results.Y | Should -Contain 'Cpu'
        "$failures" | Should -BeLike "Column 'Bad', row 10: 'timeout'*"
        { $table | Find-KsgDependency -Target Latency -ErrorAction Stop } | Should -Throw -ErrorId 'NotANumber,*'
    }
}

Describe 'A mistake' {
    It 'gives <Id>: <Message>' -ForEach @(
        @{ Id = 'NoRows'; Message = '*no rows*'; Call = { @() | Get-KsgMutualInformation Cpu Latency } }
        @{ Id = 'UnknownColumn'; Message = "-Y: no column matches 'Latncy'.*'Latency'*"; Call = { $Rows | Get-KsgMutualInformation Cpu Latncy } }
        @{ Id = 'UnknownColumn'; Message = "*nearest of the 21 columns are 'Latency'*"; Call = { $Rows | Select-Object (@(1..20 -replace '^', 'C') + 'Latency') | Get-KsgMutualInformation C1 Latncy } }
        @{ Id = 'UnknownColumn'; Message = '*lines of text*-Path*'; Call = { 'Cpu,Latency', '1,2' | Get-KsgMutualInformation Cpu Latency } }
        @{ Id = 'UnknownColumn'; Message = '-Categorical*'; Call = { Get-KsgMutualInformation $Cpu $Latency -Categorical Z } }
        @{ Id = 'WrongDelimiter'; Message = "*-Delimiter ';'*"; Call = { 'a;b;c', '1;2;3' | ConvertFrom-Csv | Get-KsgMutualInformation a b } }
        @{ Id = 'WrongDelimiter'; Message = '*Import-Csv*'; Call = { 'a;b', '1,5;2' | ConvertFrom-Csv | ConvertTo-NormalRank } }
        @{ Id = 'MissingParameter'; Message = '*no rows*-Path*'; Call = { Get-KsgMutualInformation Cpu Latency } }
        @{ Id = 'MissingParameter'; Message = '*Name one with -Property*'; Call = { $Rows | ConvertTo-NormalRank } }
        @{ Id = 'MissingParameter'; Message = '*Name one*'; Call = { (1, 2), (3, 4) | ConvertTo-NormalRank } }
        @{ Id = 'LengthMismatch'; Message = "'X' has 60 values but 'Y' has 59*"; Call = { Get-KsgMutualInformation $Cpu $Latency[1..59] } }
        @{ Id = 'LengthMismatch'; Message = '*dictionary*'; Call = { Get-KsgMutualInformation $Cpu, $Cpu $Latency } }
        @{ Id = 'InvalidColumnName'; Message = '-X holds data*'; Call = { $Rows | Get-KsgMutualInformation $Cpu Latency } }
        @{ Id = 'InfiniteValue'; Message = '*row 2*'; Call = { 1, [double]::NegativeInfinity | ConvertTo-NormalRank } }
        @{ Id = 'NotANumber'; Message = '*only numbers*'; Call = { 'web', 'db' | ConvertTo-NormalRank } }
        @{ Id = 'NotANumber'; Message = '*collection*'; Call = { $Rows | Get-KsgMutualInformation Cpu { 1; 2 } } }
        @{ Id = 'ScriptBlockFailed'; Message = '*row 1*'; Call = { $Rows | Get-KsgMutualInformation Cpu { [int] 'x' } } }
        @{ Id = 'ConflictingParameters'; Message = '*one way only*'; Call = { $Rows | Get-KsgMutualInformation Cpu Latency -Path a.csv } }
        @{ Id = 'InvalidCulture'; Message = '*de-DE*'; Call = { $Rows | Get-KsgMutualInformation Cpu Latency -Culture Germany } }
    ) {
        $Call | Should -Throw $Message -ErrorId "$Id,*"
    }
}
