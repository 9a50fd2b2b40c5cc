BeforeDiscovery {
    . "$PSScriptRoot/Setup.ps1"
    $pages = @(Get-Item "$RepositoryRoot/*.md") + @(Get-ChildItem "$RepositoryRoot/docs", "$RepositoryRoot/examples" -Recurse -Filter '*.md') |
        ForEach-Object { @{ Name = [IO.Path]::GetRelativePath($RepositoryRoot, $_.FullName); File = $_ } }
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    function Get-Prose([string] $Path) { [IO.File]::ReadAllText($Path) -replace '(?ms)^```.*?^```' }

    # As GitHub makes them from headings.
    function Get-Anchor([string] $Path) {
        [regex]::Matches((Get-Prose $Path), '(?m)^#+ (.*)').ForEach({ $_.Groups[1].Value.Trim().ToLowerInvariant() -replace '[^\w\- ]' -replace ' ', '-' })
    }
}

Describe 'The manual' {
    It 'has no broken link in <Name>' -ForEach $pages {
        $links = [regex]::Matches(((Get-Prose $File.FullName) -replace '`[^`\n]*`'), '\]\((?![a-z]+:)([^)\s]+)').ForEach({ $_.Groups[1].Value })
        $broken = foreach ($link in $links) {
            $path, $anchor = $link -split '#'
            $target = if ($path) { Join-Path $File.DirectoryName ([uri]::UnescapeDataString($path)) } else { $File.FullName }
            if (-not (Test-Path -LiteralPath $target) -or ($anchor -and $anchor -cnotin (Get-Anchor $target))) { $link }
        }
        $broken | Should -BeNullOrEmpty
    }

    It 'says when to choose each command' {
        $page = Get-Prose "$RepositoryRoot/docs/choosing-a-command.md"
        (Get-Command -Module InfoEstimation).Name.Where({ -not $page.Contains("commands/$_.md") }) | Should -BeNullOrEmpty
    }
}
