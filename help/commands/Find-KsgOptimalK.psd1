@{
    Synopsis    = 'Finds the number of neighbours that gives the most precise mutual information without visible bias.'
    Description = '
        Get-KsgMutualInformation looks at the 4 nearest neighbours of each row. More neighbours give a smaller error bar, but they blur
        fine detail and bias the estimate. This command tries several numbers, k. Of those whose estimate neither drifts with the number
        of rows nor disagrees with the candidates beside it, it returns the one with the smallest error.

        If no k qualifies, `IsReliable` is false, and the result is the one that drifts least. The remedy is more rows or fewer columns.'
    Parameters  = @{
        K = 'The candidates. By default they run from 1 to 64, as far as the number of rows allows a drift check.'
    }
    Examples    = @(
        @{
            Title = 'Choose k and see the candidates'
            Code  = '
                $best = Find-KsgOptimalK Cpu Latency -Path $data/web.csv -TimeSeries
                $best
                $best.Candidates | Format-Table'
            Text  = 'The error bar shrinks as k grows, while the estimate stays about the same.'
        }
        @{
            Title = 'Compare your own candidates in a picture'
            Code  = '
                Import-Csv $data/web.csv |
                    Find-KsgOptimalK QueueLength Latency -TimeSeries -K 1, 4, 20 |
                    Export-InfoPlot k.svg -PassThru'
            Text  = 'The plot shows each estimate against the number of rows. A level line means no drift.'
        }
    )
    Notes       = 'The rule follows Holmes and Nemenman. A bias that does not change with the number of rows cannot be seen this way.'
    Related     = 'Get-KsgMutualInformation', 'Export-InfoPlot'
    Pages       = 'reading-a-result.md', 'methods/ksg.md'
}
