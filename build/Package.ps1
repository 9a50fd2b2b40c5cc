#Requires -Modules @{ ModuleName = 'Microsoft.PowerShell.PSResourceGet'; ModuleVersion = '1.1' }
# Writes the module's package to output/, and the engine's to output/library/, where no search for modules takes it for one.
[CmdletBinding()]
param()

$work = "$RepositoryRoot/artifacts/package"
if (Test-Path -LiteralPath $work) { Remove-Item -LiteralPath $work -Recurse -Force }
& "$PSScriptRoot/Layout.ps1" "$work/InfoEstimation"
Compress-PSResource -Path "$work/InfoEstimation" -DestinationPath $work
Invoke-Program dotnet pack "$RepositoryRoot/src/InfoEstimation" --configuration Release --no-build --verbosity quiet --output "$work/library"

foreach ($folder in '', 'library') {
    $output = [IO.Directory]::CreateDirectory("$RepositoryRoot/output/$folder").FullName
    $package = Get-ChildItem -LiteralPath "$work/$folder" -Filter '*.nupkg'
    Write-Host "Wrote $((Move-Item -LiteralPath $package.FullName $output -Force -PassThru).FullName)"
}
