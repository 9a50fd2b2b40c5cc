# Writes the help topics as reference pages: one for each command, and an index with the parameters that they have in common.
[CmdletBinding()]
param([Parameter(Mandatory)] [string] $Folder, [psobject[]] $Topics = (& "$PSScriptRoot/Get-Topic.ps1"))

$ErrorActionPreference = 'Stop'

function Format-Paragraph([string[]] $Paragraphs) { foreach ($paragraph in $Paragraphs) { $paragraph, '' } }

function Format-Code([string] $Language, [string[]] $Lines) { "``````$Language"; $Lines; '```', '' }

function Format-Row([string[]] $Cells) { "| $($Cells.Replace('|', '\|') -join ' | ') |" }

function Format-Syntax([string] $Name, [psobject[]] $Parameters) {
    $line = $Name
    foreach ($parameter in $Parameters) {
        $word = $null -ne $parameter.Position ? "[-$($parameter.Name)]" : "-$($parameter.Name)"
        if (-not $parameter.IsSwitch) { $word += $parameter.Values ? " {$($parameter.Values -join '|')}" : " <$($parameter.Type)>" }
        if (-not $parameter.IsMandatory) { $word = "[$word]" }
        if ("$line $word".Length -gt 100) { $line; $line = '   ' }
        $line += " $word"
    }
    $line
}

function Format-Parameter([psobject[]] $Parameters) {
    '| Parameter | Type | Default | Meaning |', '|---|---|---|---|'
    foreach ($parameter in $Parameters) {
        $aliases = if ($parameter.Aliases) { " Also ``-$($parameter.Aliases -join '`, `-')``." }
        $type = if ($parameter.Values) { $parameter.Values -join ', ' } elseif ($parameter.IsSwitch) { 'Switch' } else { $parameter.Type }
        Format-Row "``-$($parameter.Name)``", $type, "$($parameter.Default)", "$($parameter.Text)$aliases"
    }
    ''
}

function Format-Topic([psobject] $Topic) {
    Format-Paragraph (@("# $($Topic.Name)", $Topic.Synopsis) + $Topic.Description)
    '## Examples', ''
    foreach ($example in $Topic.Examples) {
        "### $($example.Title)", ''
        Format-Code powershell $example.Code
        Format-Paragraph $example.Text
    }
    '## Parameters', ''
    $common, $own = $Topic.Parameters.Where({ $_.IsCommon }, 'Split')
    foreach ($syntax in $Topic.Syntaxes) { Format-Code text (Format-Syntax $Topic.Name $syntax) }
    Format-Parameter $own
    if ($common) { 'The others are [common to the commands](README.md#common-parameters).', '' }
    '## Output', ''
    foreach ($output in $Topic.Outputs) {
        Format-Paragraph (@("### $($output.Name -replace '.*\.')") + $output.Text)
        if ($output.Properties) {
            '| Property | Type | Meaning |', '|---|---|---|'
            $output.Properties.ForEach({ Format-Row "``$($_.Name)``", $_.Type, "$($_.Text)" })
            ''
        }
    }
    if ($Topic.Notes) { Format-Paragraph (@('## Notes') + $Topic.Notes) }
    '## See also', ''
    $Topic.Related.ForEach({ "- [$_]($_.md)" })
    $Topic.Pages.ForEach({ "- [$_](../$_)" })
}

function Format-Index {
    '# Commands', '', '`Get-Help <command> -Full` shows the same text as these pages.', '', '| Command | What it does |', '|---|---|'
    $Topics.ForEach({ Format-Row "[$($_.Name)]($($_.Name).md)", $_.Synopsis })
    '', '## Common parameters', '', 'Every command that reads data has these, except that `ConvertTo-NormalRank` has no `-Categorical` or `-GroupBy`.'
    '[input.md](../input.md) says how files, cells and column names are read.', ''
    Format-Parameter $Topics.Where({ $_.Name -eq 'Get-KsgMutualInformation' }).Parameters.Where({ $_.IsCommon })
}

function Save-Page([string] $Name, [string[]] $Lines) {
    [IO.File]::WriteAllText("$Folder/$Name.md", "<!-- Generated from help/ by build.ps1 Docs. -->`n$(($Lines -join "`n").TrimEnd())`n")
}

$null = [IO.Directory]::CreateDirectory($Folder)
Save-Page README (Format-Index)
foreach ($topic in $Topics) { Save-Page $topic.Name (Format-Topic $topic) }
