BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # An all but empty assembly that claims to be a later MathNet.Numerics. Anything that binds to it fails.
    $Other = Join-Path (New-Item "$RepositoryRoot/artifacts/other-mathnet/$PID" -ItemType Directory -Force) 'MathNet.Numerics.dll'
    $name = [Reflection.AssemblyName] 'MathNet.Numerics, Version=99.0.0.0'
    $builder = [Reflection.Emit.PersistedAssemblyBuilder]::new($name, [object].Assembly)
    $null = $builder.DefineDynamicModule($name.Name).DefineType('MathNet.Numerics.Control', 'Public').CreateType()
    $builder.Save($Other)

    # Gives a result's sample count, the version that scripts see and the version that the module binds to.
    $Probe = {
        param($File)
        $model = Get-BlmlDensity Cpu -Path $File -CutoffFrequency 0.05 -WarningAction Ignore
        $model.SampleCount
        [MathNet.Numerics.Control].Assembly.GetName().Version.Major
        [Runtime.Loader.AssemblyLoadContext]::GetLoadContext($model.GetType().Assembly).LoadFromAssemblyName('MathNet.Numerics').GetName().Version.Major
    }
    $File = "$TestData/inputs/clean.csv"
}

Describe 'The loader' {
    It 'works when another MathNet.Numerics came first, in a script whose failure sets the exit code' {
        Set-Content "$TestDrive/script.ps1" @"
Add-Type -Path '$Other'
Import-Module '$ModulePath'
& { $Probe } '$File'
`$ErrorActionPreference = 'Stop'
Get-KsgMutualInformation A B -Path absent.csv
'went on'
"@
        $program, $arguments = Get-PowerShellCommandLine
        & $program $arguments -File "$TestDrive/script.ps1" 2>$null | Should -Be 60, 99, 5
        $LASTEXITCODE | Should -Be 1
    }

    It 'lets another MathNet.Numerics load after it' {
        Add-Type -Path $Other
        & $Probe $File | Should -Be 60, 99, 5
    }

    It 'keeps its types through Remove-Module and Import-Module -Force' {
        $before = Get-KsgMutualInformation Cpu Latency -Path $File -SkipErrorEstimate
        Remove-Module InfoEstimation
        Import-Module $ModulePath
        Import-Module $ModulePath -Force
        $after = Get-KsgMutualInformation Cpu Latency -Path $File -SkipErrorEstimate
        $after.GetType() | Should -Be $before.GetType()
        $after | Should -BeOfType ([InfoEstimation.PowerShell.Results.Result])
        [InfoEstimation.Column]::new('A', [double[]] (1, 2)).Length | Should -Be 2
    }
}
