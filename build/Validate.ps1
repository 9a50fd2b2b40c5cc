# Runs the seeded accuracy studies, rewrites their tables in docs/accuracy.md and fails if one misses a target.
[CmdletBinding()]
param([string[]] $Name = '*')

Invoke-Program dotnet run --project "$RepositoryRoot/benchmarks/Validation" --configuration Release '--' "$RepositoryRoot/docs/accuracy.md" $Name
