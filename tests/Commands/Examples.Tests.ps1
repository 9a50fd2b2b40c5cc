# The examples are slow and the same on both frameworks, so they are run on one.
BeforeDiscovery {
    . "$PSScriptRoot/Setup.ps1"
    $helpExamples = $scripts = $pages = @()
    if ($env:INFOESTIMATION_FRAMEWORK -ne 'netstandard2.0') {
        $helpExamples = foreach ($command in Get-Command -Module InfoEstimation) {
            (Get-Help $command.Name).examples.example.ForEach({ @{ Command = $command.Name; Title = $_.title.Trim('- '); Code = $_.code } })
        }
        $scripts = (Get-ChildItem "$RepositoryRoot/examples/*.ps1").ForEach({ @{ Name = $_.Name; File = $_.FullName } })
        $pages = 'reading-a-result.md', 'pitfalls.md'
    }
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # A runspace of its own has none of the test's variables, like the prompt that an example is pasted into.
    function Assert-Runs([string] $Code, [string] $Expected) {
        $shell = [powershell]::Create()
        try {
            $null = $shell.AddCommand('Import-Module').AddArgument($ModulePath).AddStatement().AddCommand('Set-Location').AddArgument("$TestDrive").Invoke()
            $shell.Commands.Clear()
            $shown = Use-Environment @{ TMPDIR = "$TestDrive"; TMP = "$TestDrive" } {
                $shell.AddScript("function Out-Host { `$input }; & { $Code`n} | Out-String -Width 80").Invoke()
            }
            $shell.Streams.Error | Should -BeNullOrEmpty
            "$shown" | Should -Match '\S'
            if ($Expected) { "$shown" -replace '\e\[[\d;]*m' -replace '\s+', ' ' | Should -Match ([regex]::Escape(($Expected.Trim() -replace '\s+', ' '))) }
        }
        finally { $shell.Dispose() }
    }
}

Describe 'The help of' {
    It '<Command> runs: <Title>' -ForEach $helpExamples {
        $Code | Should -Match $Command
        Assert-Runs $Code
    }
}

Describe 'The script' {
    It 'examples/<Name> runs' -ForEach $scripts {
        Assert-Runs "& '$($File.Replace("'", "''"))'"
    }
}

Describe 'The code in' {
    It 'docs/<_> runs from top to bottom, and prints what the page shows' -ForEach $pages {
        $page = [IO.File]::ReadAllText("$RepositoryRoot/docs/$_")
        $code, $output = foreach ($language in 'powershell', 'text') {
            [regex]::Matches($page, "(?s)``````$language\n(.*?)``````").ForEach({ $_.Groups[1].Value }) -join "`n"
        }
        Assert-Runs $code $output
    }
}
