BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The module' {
    It 'has the version of its binaries' {
        $assembly = [InfoEstimation.PowerShell.Results.Result].Assembly.GetName().Version
        (Get-Module InfoEstimation).Version.ToString(3) | Should -Be $assembly.ToString(3)
    }
}
