@{
    Synopsis    = 'Replaces each value by the value of the same rank in a standard bell curve.'
    Description = '
        The middle value becomes 0, and about two thirds of the values land between -1 and 1. Only their order is kept, so units, skew
        and outliers no longer matter. Rows stay in their order, and missing cells stay as they were.

        Numbers in give numbers out. Rows in give copies of the rows, with the columns in `-Property` converted.

        The mutual information commands do this by themselves. Use this command to see what they see, or to prepare data for another tool.'
    Parameters  = @{
        Property = 'The columns to convert, or without rows the values themselves. Leave it out for bare numbers from the pipeline.'
        Ties     = 'Random gives equal values different ranks, in an order that `-Seed` fixes. Average gives them all the same result.'
    }
    Outputs     = @{
        Double   = 'For bare numbers: InverseNormal((rank - 0.5) / count).'
        PSObject = 'For rows: a copy of each. The input is not changed.'
    }
    Examples    = @(
        @{
            Title = 'Tame an outlier'
            Code  = '3, 1, 2, 1000000, 4 | ConvertTo-NormalRank'
            Text  = 'The million becomes 1.28, just as a 5 would.'
        }
        @{
            Title = 'Convert two columns of a table'
            Code  = '
                Import-Csv $data/web.csv |
                    ConvertTo-NormalRank QueueLength, Latency -Ties Average |
                    Select-Object Endpoint, QueueLength, Latency -First 5'
            Text  = 'All requests that met an empty queue get the same value.'
        }
    )
    Notes       = 'A rank depends on all the values, so nothing is written until the last one has arrived.'
    Related     = 'Get-KsgMutualInformation'
    Pages       = 'methods/ksg.md'
}
