# Compiles the module into module/bin and joins its views into one format file, which imports faster than many.
[CmdletBinding()]
param()

Invoke-Program dotnet build "$RepositoryRoot/src/InfoEstimation.PowerShell" --configuration Release --verbosity quiet

Remove-Item "$RepositoryRoot/module/bin" -Recurse -Force -ErrorAction Ignore
foreach ($framework in 'net8.0', 'netstandard2.0') {
    $folder = New-Item "$RepositoryRoot/module/bin/$framework" -ItemType Directory
    Copy-Item "$RepositoryRoot/artifacts/bin/InfoEstimation.PowerShell/release_$framework/*.dll" $folder
}

$views = Get-ChildItem "$RepositoryRoot/module/formats/*.ps1xml" | ForEach-Object {
    ([xml](Get-Content $_ -Raw)).Configuration.ViewDefinitions.InnerXml
}
Set-Content "$RepositoryRoot/module/InfoEstimation.Format.ps1xml" "<Configuration><ViewDefinitions>$views</ViewDefinitions></Configuration>"
