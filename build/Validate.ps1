# Runs the seeded accuracy studies, rewrites their tables in docs/accuracy.md and fails if one misses a target.
[CmdletBinding()]
param([string[]] $Name = '*')

# A bare wildcard would be expanded to file names on its way to the program.
Invoke-Program dotnet run --project "$RepositoryRoot/benchmarks/Validation" --configuration Release '--' "$RepositoryRoot/docs/accuracy.md" $Name.ForEach({ "--study=$_" })
