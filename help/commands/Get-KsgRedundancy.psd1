@{
    Synopsis    = 'Estimates how much several measurements repeat each other.'
    Description = '
        Redundancy, also called total correlation, is the information that a set of columns shares. It is 0 only if all of them are
        independent. For two columns it is their mutual information.

        It is one number for the whole set, and includes links that no pair shows alone. To see which columns go together, use
        Find-KsgDependency.'
    Parameters  = @{
        Property = 'Two or more columns, each a variable of its own, or without rows an array with one row for each sample. The default is all columns.'
    }
    Examples    = @(
        @{
            Title = 'Do three counters say the same thing?'
            Code  = '
                Import-Csv $data/counters.csv |
                    Get-KsgRedundancy Concurrency, QueueLength, Latency -TimeSeries'
            Text  = 'They share much, since all three measure the same backlog.'
        }
        @{
            Title = 'A link that no pair shows'
            Code  = '
                $random = [Random]::new(1)
                $rows = 1..2000 | ForEach-Object {
                    $a, $b = $random.NextDouble(), $random.NextDouble()
                    $c = ($a + $b + 0.5 * $random.NextDouble()) % 1
                    [pscustomobject] @{ A = $a; B = $b; C = $c }
                }
                $rows | Get-KsgRedundancy A, C
                $rows | Get-KsgRedundancy A, B, C'
            Text  = 'Any two of the columns are independent, but A and B together rule out half of the values of C. The true redundancy is one bit, and the estimate falls short at the sharp edges.'
        }
    )
    Notes       = 'The estimator is that of Kraskov, Stoegbauer and Grassberger. Its bias grows quickly with the number of columns, so watch `DriftDetected`.'
    Related     = 'Find-KsgDependency', 'Get-KsgIndependentComponent', 'Get-KsgMutualInformation'
    Pages       = 'pitfalls.md', 'methods/entropy-and-ica.md'
}
