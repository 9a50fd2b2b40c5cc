# Writes the third-party notices from the restored packages' own metadata, and fails on a binary or licence that it cannot account for.
[CmdletBinding()]
param()

$assets = Get-Content -LiteralPath "$RepositoryRoot/artifacts/obj/InfoEstimation.PowerShell/project.assets.json" -Raw | ConvertFrom-Json -AsHashtable
$shipped = (Get-ChildItem -LiteralPath "$RepositoryRoot/module/bin" -Recurse -Filter '*.dll').Name -notlike 'InfoEstimation.*' | Sort-Object -Unique
$credited = @()

'InfoEstimation includes the following software, each part under the MIT licence below.'
foreach ($package in $assets.libraries.GetEnumerator() | Where-Object { $_.Value.type -eq 'package' } | Sort-Object Key) {
    $id, $version = $package.Key -split '/'
    $files = @($shipped | Where-Object { $package.Value.files -like "lib/*/$_" })
    $credited += $files
    # PolySharp has no binary of its own.
    if ($id -eq 'PolySharp') { $files = 'source code, compiled into the netstandard2.0 binaries' }
    if (-not $files) { continue }

    $nuspec = $assets.packageFolders.Keys | ForEach-Object { Join-Path $_ $package.Value.path "$($id.ToLowerInvariant()).nuspec" } | Where-Object { Test-Path -LiteralPath $_ }
    $metadata = ([xml] (Get-Content -LiteralPath @($nuspec)[0] -Raw)).package.metadata
    if (-not $metadata['license'] -or $metadata['license'].InnerText -cne 'MIT') {
        throw "$id $version does not declare the MIT licence. Check its terms, and add their text to build/Notices.ps1."
    }
    '', "$id $version ($($files -join ', '))", $metadata.copyright, $metadata.projectUrl
}

if ($unknown = $shipped | Where-Object { $_ -notin $credited }) { throw "No package accounts for $($unknown -join ', ') in module/bin." }
'', 'MIT licence', ''
(Get-Content -LiteralPath "$RepositoryRoot/LICENSE" -Raw) -replace '(?s)^.*?(?=Permission is hereby granted)'
