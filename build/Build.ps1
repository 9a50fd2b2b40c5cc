# Compiles the module into module/bin and joins its views into one format file, which imports faster than many.
[CmdletBinding()]
param()

Invoke-Program dotnet build "$RepositoryRoot/src/InfoEstimation.PowerShell" --configuration Release --verbosity quiet

Remove-Item "$RepositoryRoot/module/bin" -Recurse -Force -ErrorAction Ignore
foreach ($framework in 'net8.0', 'netstandard2.0') {
    $folder = New-Item "$RepositoryRoot/module/bin/$framework" -ItemType Directory
    Copy-Item "$RepositoryRoot/artifacts/bin/InfoEstimation.PowerShell/release_$framework/*.dll" $folder
}

# Every view that does not show the group itself gets a heading for it, which is left out without -GroupBy.
$groupHeading = '<PropertyName>Group</PropertyName><CustomControl><CustomEntries><CustomEntry><CustomItem><ExpressionBinding>' +
'<ItemSelectionCondition><PropertyName>Group</PropertyName></ItemSelectionCondition><ScriptBlock>"   Group: $($_.Group)"</ScriptBlock>' +
'</ExpressionBinding></CustomItem></CustomEntry></CustomEntries></CustomControl>'
$views = foreach ($file in Get-ChildItem "$RepositoryRoot/module/formats/*.ps1xml") {
    $document = [xml](Get-Content $file -Raw)
    foreach ($view in $document.Configuration.ViewDefinitions.View) {
        if ($view.InnerXml -cnotmatch 'Group' -and $view.ViewSelectedBy.InnerText -match 'Result$') {
            $view.InsertAfter($document.CreateElement('GroupBy'), $view['ViewSelectedBy']).InnerXml = $groupHeading
        }
        $view.OuterXml
    }
}
Set-Content "$RepositoryRoot/module/InfoEstimation.Format.ps1xml" "<Configuration><ViewDefinitions>$views</ViewDefinitions></Configuration>"

& "$PSScriptRoot/Help.ps1"
