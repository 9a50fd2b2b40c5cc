@{
    Synopsis    = 'Gives a guaranteed floor on how much a measurement says about a class.'
    Description = '
        X is a class, such as passed or failed, and Y is a measurement. With probability at least `-Confidence`, their mutual information is
        `LowerBound` or more, whatever the distribution and however few the rows. Read it against `ClassEntropy`, which is all there is
        to know about the class.

        The command puts a margin around the observed distribution of each class, and finds the least informative distributions within
        those margins. The truth is usually well above the bound, and a bound of 0 does not show independence.

        The guarantee needs rows that are independent of each other. From a time series, keep only every n-th row.'
    Parameters  = @{
        X               = 'The class of each row, which is required: text, booleans or numbers, with 2 to 1,000 different values. Give a column name, a script block, or without rows the values themselves.'
        Y               = 'The measurement, which is required. Several columns, or labels, are reduced to one score that is fitted on held-out rows.'
        Confidence      = 'The least probability that the bound holds, above 0 and below 1.'
        Prior           = 'How likely each class is: Observed (its share of the rows), Equal, or a hashtable such as `@{ ok = 0.9; failed = 0.1 }`. The bound is for these probabilities.'
        Method          = 'Dkw uses the whole distribution of each class. Fano, a weaker baseline, uses one threshold that is chosen on held-out rows.'
        HoldoutFraction = 'The share of each class that fits a score or a threshold, where one is needed, and is then left out of the bound.'
    }
    Examples    = @(
        @{
            Title = 'Does the size of a request give away its endpoint?'
            Code  = '
                $bound = Get-DkwMiLowerBound Endpoint PayloadBytes -Path $data/web.csv
                $bound
                $bound.Classes | Format-Table'
            Text  = 'The rarer a class, the wider its margin, `Epsilon`.'
        }
        @{
            Title = 'A computed class, from a time series'
            Code  = '
                $requests = Import-Csv $data/web.csv
                $thinned = for ($i = 0; $i -lt $requests.Count; $i += 10) {
                    $requests[$i]
                }
                $failed = { $_.Status -ne 200 }
                $thinned | Get-DkwMiLowerBound $failed QueueLength -Prior Equal'
            Text  = 'Neighbouring requests share a queue, so only every tenth is kept. The bound is for a world in which half of all requests fail.'
        }
    )
    Notes       = '
        The method is that of VanderKraats and Banerjee. The margins come from the Dvoretzky-Kiefer-Wolfowitz (DKW) inequality.

        The confidence is for one result. To pick the best of n, use `-Confidence (1 - 0.05 / $n)`.'
    Related     = 'Get-KsgMutualInformation', 'Export-InfoPlot'
    Pages       = 'methods/dkw.md'
}
