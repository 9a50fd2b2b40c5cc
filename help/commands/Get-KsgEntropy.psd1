@{
    Synopsis    = 'Estimates how unpredictable a measurement is.'
    Description = '
        For labels, an entropy of n bits is as unpredictable as a fair choice among 2^n of them.

        For numbers, it is as unpredictable as a value spread evenly over a range of 2^n units. It therefore depends on the unit, and is
        negative for a range below 1. Compare the entropies of numbers only in the same unit. Several columns give one joint entropy.'
    Parameters  = @{
        X = 'One or more columns, or without rows the values themselves. Leave it out for bare values from the pipeline.'
    }
    Examples    = @(
        @{
            Title = 'A known answer'
            Code  = '
                $random = [Random]::new(1)
                1..5000 | ForEach-Object { 8 * $random.NextDouble() } | Get-KsgEntropy'
            Text  = 'Values spread evenly over 8 units have 3 bits.'
        }
        @{
            Title = 'Numeric codes as labels'
            Code  = 'Get-KsgEntropy Status -Path $data/web.csv -Categorical Status -TimeSeries'
            Text  = 'Nine requests in ten have status 200, so there is well under one bit to know. No measurement can say more than this about the status.'
        }
    )
    Notes       = 'The estimator for numbers is that of Kozachenko and Leonenko, as Kraskov, Stoegbauer and Grassberger give it. Rounded values and counts are spread evenly over their step, with a warning. With more than two columns, the bias can exceed the error bar without any drift.'
    Related     = 'Get-KsgMutualInformation', 'Get-KsgRedundancy', 'Get-BlmlDensity'
    Pages       = 'reading-a-result.md', 'pitfalls.md', 'methods/entropy-and-ica.md'
}
