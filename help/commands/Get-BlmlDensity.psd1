@{
    Synopsis    = 'Fits a smooth curve to the distribution of one to three columns.'
    Description = '
        A density is a histogram without bins: the area under it between two values is the share of rows that fall there. This one assumes
        no shape. Its one setting, the cutoff frequency, limits how fine its detail can be, and is chosen from the data by default.

        The result is a model with a sparkline and an `Evaluate()` method. With `-At` or `-GridSize`, you get rows of points and
        densities instead. Use `-LogScale` for latencies, sizes and other positive values with a long tail.'
    Parameters  = @{
        X               = 'One to three columns, or without rows the values themselves. Leave it out for bare numbers from the pipeline.'
        CutoffFrequency = 'The finest detail, in cycles per unit: one value for each column, or one for all. A cutoff of 0.1 shows features about 10 units wide. By default it is chosen as Find-BlmlCutoff does.'
        Algorithm       = 'Trivial uses the exact values. Quick rounds them finely first, which is faster on many rows. Auto chooses between the two by size. Bqp suits a density that touches zero, and takes at most 200 rows.'
        LogScale        = 'Fits the logarithms of positive values. Densities stay in the original units, but the cutoff is per unit of the natural logarithm. If you give neither this nor a cutoff, values that would give a comb of spikes are fitted this way, with a warning; `-LogScale:$false` forbids that.'
        At              = 'Returns the density at these points instead of the model. With several columns, each point is an array.'
        GridSize        = 'Returns the density on a grid over the bulk of the data instead of the model, with this many points along each column.'
    }
    Examples    = @(
        @{
            Title = 'The shape of the latency of each endpoint'
            Code  = 'Get-BlmlDensity Latency -Path $data/web.csv -LogScale -GroupBy Endpoint'
            Text  = 'Each sparkline runs from `From` to `To`. Pipe the results to Export-InfoPlot for a full picture.'
        }
        @{
            Title = 'Evaluate a model'
            Code  = '
                $random = [Random]::new(1)
                $model = 1..5000 |
                    ForEach-Object { $random.NextDouble() + $random.NextDouble() } |
                    Get-BlmlDensity
                $model.Evaluate(0.5, 1, 1.5)'
            Text  = 'The sum of two even random numbers has a triangular density, which is 0.5, 1 and 0.5 at these points.'
        }
        @{
            Title = 'A table for a spreadsheet'
            Code  = '
                Get-BlmlDensity Latency -Path $data/web.csv -LogScale -At 1, 10, 30, 100 |
                    Select-Object X, Density | ConvertTo-Csv -NoTypeInformation'
            Text  = 'The densities are per millisecond, the unit of the column.'
        }
    )
    Notes       = '
        This is the band-limited maximum-likelihood (BLML) estimator of Agarwal, Chen and Sarma. A smooth curve cannot follow a hard
        edge or a spike of equal values, and ripples beside one. Do not read rare-event probabilities from its far tails.'
    Related     = 'Find-BlmlCutoff', 'Get-BlmlIntensity', 'Export-InfoPlot'
    Pages       = 'reading-a-result.md', 'methods/blml.md'
}
