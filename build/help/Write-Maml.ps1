# Writes the help topics in the XML format that Get-Help reads.
[CmdletBinding()]
param([Parameter(Mandatory)] [string] $Path)

$ErrorActionPreference = 'Stop'

function Protect-Text([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function Format-Paragraph([string[]] $Paragraphs) { $Paragraphs.ForEach({ "<maml:para>$(Protect-Text $_.Replace('`', ''))</maml:para>" }) -join '' }

function Format-Parameter([psobject] $Parameter, [switch] $InSyntax) {
    $attributes = 'required="{0}" globbing="{1}" pipelineInput="{2}" position="{3}" aliases="{4}"' -f @(
        "$($Parameter.IsMandatory)".ToLowerInvariant()
        "$($Parameter.IsWildcard)".ToLowerInvariant()
        $Parameter.IsPiped ? 'True (ByValue)' : 'False'
        $Parameter.Position ?? 'named'
        $Parameter.Aliases ? $Parameter.Aliases -join ', ' : 'none'
    )
    "<command:parameter $attributes><maml:name>$($Parameter.Name)</maml:name>"
    if (-not $InSyntax) { "<maml:description>$(Format-Paragraph $Parameter.Text)</maml:description>" }
    if ($InSyntax -and $Parameter.Values) {
        "<command:parameterValueGroup>$($Parameter.Values.ForEach({ "<command:parameterValue required='false'>$_</command:parameterValue>" }))</command:parameterValueGroup>"
    }
    elseif (-not $Parameter.IsSwitch) { "<command:parameterValue required='true'>$($Parameter.Type)</command:parameterValue>" }
    "<dev:type><maml:name>$($Parameter.Type)</maml:name></dev:type>"
    "<dev:defaultValue>$($Parameter.Default ?? ($Parameter.IsSwitch ? 'False' : 'None'))</dev:defaultValue></command:parameter>"
}

function Format-Type([string] $Element, [string] $Name, [string[]] $Paragraphs) {
    "<command:$Element><dev:type><maml:name>$Name</maml:name></dev:type><maml:description>$(Format-Paragraph $Paragraphs)</maml:description></command:$Element>"
}

function Format-Topic([psobject] $Topic) {
    $verb, $noun = $Topic.Name -split '-'
    "<command:command><command:details><command:name>$($Topic.Name)</command:name><command:verb>$verb</command:verb><command:noun>$noun</command:noun>"
    "<maml:description>$(Format-Paragraph $Topic.Synopsis)</maml:description></command:details>"
    "<maml:description>$(Format-Paragraph $Topic.Description)</maml:description><command:syntax>"
    foreach ($syntax in $Topic.Syntaxes) {
        "<command:syntaxItem><maml:name>$($Topic.Name)</maml:name>$($syntax.ForEach({ Format-Parameter $_ -InSyntax }))</command:syntaxItem>"
    }
    "</command:syntax><command:parameters>$($Topic.Parameters.ForEach({ Format-Parameter $_ }))</command:parameters><command:inputTypes>"
    foreach ($parameter in $Topic.Parameters.Where({ $_.IsPiped })) { Format-Type inputType $parameter.Type $parameter.Text }
    '</command:inputTypes><command:returnValues>'
    foreach ($output in $Topic.Outputs) { Format-Type returnValue $output.Name ($output.Text + $output.Properties.ForEach({ "$($_.Name): $($_.Text)" })) }
    "</command:returnValues><maml:alertSet><maml:alert>$(Format-Paragraph $Topic.Notes)</maml:alert></maml:alertSet><command:examples>"
    $number = 0
    foreach ($example in $Topic.Examples) {
        # Get-Help leaves no gap between examples unless they end in empty paragraphs.
        "<command:example><maml:title>--- Example $((++$number)): $(Protect-Text $example.Title) ---</maml:title>"
        "<dev:code>$(Protect-Text $example.Code)</dev:code><dev:remarks>$(Format-Paragraph ($example.Text + '' + ''))</dev:remarks></command:example>"
    }
    '</command:examples><command:relatedLinks>'
    foreach ($link in $Topic.Related + 'about_InfoEstimation' + $Topic.Pages.ForEach({ "docs/$_, in the module's folder" })) {
        "<maml:navigationLink><maml:linkText>$link</maml:linkText><maml:uri /></maml:navigationLink>"
    }
    '</command:relatedLinks></command:command>'
}

$schemas = 'http://schemas.microsoft.com/maml'
$topics = & "$PSScriptRoot/Get-Topic.ps1" | ForEach-Object { Format-Topic $_ }
$document = [xml] "<helpItems schema='maml' xmlns='http://msh' xmlns:maml='$schemas/2004/10' xmlns:command='$schemas/dev/command/2004/10' xmlns:dev='$schemas/dev/2004/10'>$topics</helpItems>"
$document.Save($Path)
