# Installs the built module. It is laid out beside its place and then renamed, so a failure leaves what was there before.
[CmdletBinding()]
param([string] $Destination)

$modules = if ($Destination) { $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Destination) }
elseif ($IsWindows) { Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell' 'Modules' }
else { [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES') }

$version = [version] (Import-PowerShellDataFile -LiteralPath "$RepositoryRoot/InfoEstimation.psd1").ModuleVersion
$versions = Join-Path $modules 'InfoEstimation'
$target = Join-Path $versions $version
if (Test-Path -LiteralPath "$target/.git") { throw "$target is a git clone, which installing would delete. Move it elsewhere first." }

$work = Join-Path $modules ".InfoEstimation-$([guid]::NewGuid())"
try {
    & "$PSScriptRoot/Layout.ps1" "$work/new"
    $null = [IO.Directory]::CreateDirectory($versions)
    if ([IO.Directory]::Exists($target)) {
        try { [IO.Directory]::Move($target, "$work/old") }
        catch { throw "$target cannot be replaced, and is unchanged. Close every PowerShell that has loaded it, and try again. $($_.Exception.InnerException.Message)" }
    }
    [IO.Directory]::Move("$work/new", $target)
}
finally {
    # Ctrl+C comes here too.
    if ([IO.Directory]::Exists("$work/old") -and -not [IO.Directory]::Exists($target)) { [IO.Directory]::Move("$work/old", $target) }
    try { if ([IO.Directory]::Exists($work)) { [IO.Directory]::Delete($work, $true) } }
    catch { Write-Warning "$work is in use. Delete it once every PowerShell that loaded the old copy is closed." }
}

Write-Host "Installed InfoEstimation $version in $target. A PowerShell that has already loaded the module needs a restart."
Get-ChildItem -LiteralPath $versions -Directory | Where-Object { ($_.Name -as [version]) -gt $version } |
    ForEach-Object { Write-Warning "PowerShell will load the later version in $($_.FullName) instead, until you remove it." }
