# Rewrites docs/commands from help/ and the built cmdlets.
[CmdletBinding()]
param()

Remove-Item "$RepositoryRoot/docs/commands/*.md" -ErrorAction Ignore
Invoke-PowerShell -File "$PSScriptRoot/help/Write-Markdown.ps1" "$RepositoryRoot/docs/commands"
