# The tests set INFOESTIMATION_FRAMEWORK to run the netstandard2.0 binaries on a current PowerShell.
$framework = if ($env:INFOESTIMATION_FRAMEWORK) { $env:INFOESTIMATION_FRAMEWORK }
elseif ([Environment]::Version.Major -ge 8) { 'net8.0' }
else { 'netstandard2.0' }

$folder = [IO.Path]::Combine($PSScriptRoot, 'bin', $framework)
if (-not [IO.Directory]::Exists($folder)) {
    throw "InfoEstimation is not built. Run 'dotnet dnx PowerShell --yes build.ps1 Build' in its folder."
}

Import-Module ([IO.Path]::Combine($folder, 'InfoEstimation.PowerShell.dll'))
