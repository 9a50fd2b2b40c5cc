# Joins the prose in help/ with what reflection knows of each cmdlet. Missing prose comes out empty, for the tests to find.
using namespace System.Management.Automation
[CmdletBinding()]
param()

$root = Split-Path (Split-Path $PSScriptRoot)
$module = Import-Module "$root/InfoEstimation.psd1" -PassThru
$sharedParameters = Import-PowerShellDataFile -LiteralPath "$root/help/Parameters.psd1"
$results = Import-PowerShellDataFile -LiteralPath "$root/help/Results.psd1"

# A blank line ends a paragraph, and any other line break is a space.
function Split-Paragraph([string] $Text) { , @($Text -split '\n\s*\n' -replace '\s+', ' ' | ForEach-Object Trim | Where-Object Length) }

function Get-Lineage([type] $Type) { for (; $Type; $Type = $Type.BaseType) { $Type } }

function Get-PlainType([type] $Type) { [Nullable]::GetUnderlyingType($Type) ?? $Type }

function Get-TypeName([type] $Type) {
    $Type = Get-PlainType $Type
    if ($Type.IsGenericType) { "$($Type.GenericTypeArguments[0].Name)[]" } else { $Type.Name }
}

function Get-Parameter([CmdletInfo] $Command, [hashtable] $Own) {
    $instance = [Activator]::CreateInstance($Command.ImplementingType)
    $lineage = Get-Lineage $Command.ImplementingType
    $parameters = foreach ($parameter in $Command.Parameters.Values) {
        $name = $parameter.Name
        if ($name -in [Cmdlet]::CommonParameters) { continue }
        $property = $Command.ImplementingType.GetProperty($name) # Null for -WhatIf and -Confirm.
        $sets = $parameter.ParameterSets.Values
        $type = Get-PlainType $parameter.ParameterType
        $default = if ($property) { $property.GetValue($instance) }
        $position = @($sets)[0].Position
        [pscustomobject] @{
            Name        = $name
            Text        = Split-Paragraph ($Own[$name] ?? $sharedParameters[$name])
            Type        = Get-TypeName $type
            IsSwitch    = $parameter.SwitchParameter
            Values      = @(if ($type.IsEnum) { $type.GetEnumNames() } else { $parameter.Attributes.Where({ $_ -is [ValidateSet] }).ForEach({ $_.ValidValues }) })
            # A number that is left at 0 stands for "not given".
            Default     = if ($type.IsEnum -or $default) { "$default" }
            Position    = if ($position -ge 0) { $position }
            IsMandatory = @($sets)[0].IsMandatory
            IsPiped     = @($sets)[0].ValueFromPipeline
            IsWildcard  = [bool] $parameter.Attributes.Where({ $_ -is [SupportsWildcardsAttribute] })
            Aliases     = @($parameter.Aliases)
            IsCommon    = $property -and $property.DeclaringType.Name -in 'InputCommand', 'TableCommand' -and -not $Own[$name]
            Order       = if ($property) { $lineage.IndexOf($property.DeclaringType), $property.MetadataToken } else { $lineage.Count, 0 }
        }
    }
    $parameters | Sort-Object { $_.Position ?? [int]::MaxValue }, { $_.Order[0] }, { $_.Order[1] } -Stable
}

function Get-Output([type] $Type, [hashtable] $Own) {
    $lineage = Get-Lineage $Type
    $texts = @($lineage.ForEach({ $results[$_.Name] }) -ne $null) + $results.Shared
    $properties = if ($Type.Assembly.FullName -like 'InfoEstimation*') { $Type.GetProperties() | Sort-Object { $lineage.IndexOf($_.DeclaringType) }, MetadataToken }
    [pscustomobject] @{
        Name       = $Type.FullName
        Text       = Split-Paragraph ($Own[$Type.Name] ?? $texts[0]['(Summary)'])
        Properties = @(foreach ($property in $properties) {
                $text = $texts.ForEach({ $_[$property.Name] }) | Where-Object Length | Select-Object -First 1
                [pscustomobject] @{ Name = $property.Name; Type = Get-TypeName $property.PropertyType; Text = Split-Paragraph $text }
            })
    }
}

function Get-Example([string] $CommandName, [hashtable] $Source) {
    $lines = $Source.Code -split '\n' -match '\S'
    $code = ($lines -replace "^$($lines[0] -replace '\S.*')") -join "`n"
    # Get-Command loads the module if need be, so these lines work wherever they are pasted.
    if ($code -match '\$data\b') { $code = "`$module = (Get-Command $CommandName).Module`n`$data = Join-Path `$module.ModuleBase examples/data`n$code" }
    [pscustomobject] @{ Title = $Source.Title; Code = $code; Text = Split-Paragraph $Source.Text }
}

foreach ($command in $module.ExportedCmdlets.Values | Sort-Object Name) {
    $file = "$root/help/commands/$($command.Name).psd1"
    $source = if (Test-Path -LiteralPath $file) { Import-PowerShellDataFile -LiteralPath $file } else { @{} }
    $parameters = Get-Parameter $command ($source['Parameters'] ?? @{})
    [pscustomobject] @{
        Name        = $command.Name
        Synopsis    = (Split-Paragraph $source['Synopsis']) -join ' '
        Description = Split-Paragraph $source['Description']
        Parameters  = $parameters
        Syntaxes    = @(foreach ($set in $command.ParameterSets) { , $parameters.Where({ $_.Name -in $set.Parameters.Name }) })
        Outputs     = @(foreach ($output in $command.OutputType) { Get-Output $output.Type ($source['Outputs'] ?? @{}) })
        Examples    = @(foreach ($example in $source['Examples']) { Get-Example $command.Name $example })
        Notes       = Split-Paragraph $source['Notes']
        Related     = @(foreach ($name in $source['Related']) { $name })
        Pages       = @(foreach ($page in $source['Pages']) { $page })
    }
}
