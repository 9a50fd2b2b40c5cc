# The whole cmdlet against sorting the same values, and how its time grows with the rows.
. "$PSScriptRoot/Harness.ps1"

Add-Type -TypeDefinition @'
public static class DkwBenchmarkData
{
    /// <summary>Gives each row a random class, and moves its value up by two per class.</summary>
    public static int[] AssignClasses(double[] values, int classCount)
    {
        var random = new System.Random(2);
        var classes = new int[values.Length];
        for (int row = 0; row < values.Length; row++)
        {
            classes[row] = random.Next(classCount);
            values[row] += 2 * classes[row];
        }

        return classes;
    }

    public static string[] Name(int[] classes, string[] names) => System.Array.ConvertAll(classes, code => names[code]);
}
'@

function New-Sample([int] $Count, [int] $ClassCount = 2) {
    $values = [BenchmarkData]::Gaussian($Count, 1)
    @{ X = [DkwBenchmarkData]::AssignClasses($values, $ClassCount); Y = $values }
}

$large = New-Sample 1200000
$small = New-Sample 120000
$named = @{ X = [DkwBenchmarkData]::Name($large.X, ('ok', 'failed')); Y = $large.Y }
$eight = New-Sample 1200000 -ClassCount 8

$sort = (1..5 | ForEach-Object {
        $copy = [double[]] $large.Y.Clone()
        Measure-Best { [Array]::Sort($copy) } -Repeat 1
    } | Measure-Object -Minimum).Minimum
$largeTime = Measure-Best { Get-DkwMiLowerBound @large } -Repeat 9
$smallTime = Measure-Best { Get-DkwMiLowerBound @small } -Repeat 9

Write-Ratio 'DKW bound, 1,200,000 rows' $largeTime 'Array.Sort' $sort -AtMost 3
Write-Ratio 'DKW bound, 1,200,000 rows, classes as text' (Measure-Best { Get-DkwMiLowerBound @named }) 'Array.Sort' $sort -AtMost 3
Write-Ratio 'DKW bound, 1,200,000 rows, one thread' (Measure-Best { Get-DkwMiLowerBound @large -ThrottleLimit 1 }) 'Array.Sort' $sort -AtMost 3
Write-Ratio 'DKW bound, 1,200,000 rows, eight classes' (Measure-Best { Get-DkwMiLowerBound @eight }) 'Array.Sort' $sort
Write-Ratio 'DKW bound, ten times the rows' $largeTime '120,000 rows' $smallTime -AtMost 13
