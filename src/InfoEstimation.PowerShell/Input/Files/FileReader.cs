using Sylvan.Data.Csv;

namespace InfoEstimation.PowerShell.Input;

/// <summary>The route on which rows come from text files.</summary>
internal sealed class FileReader(InputOptions options, List<string> paths, FileHints hints) : InputReader(options)
{
    public override InputData Finish()
    {
        Selection? selection = null;
        var starts = new List<int>();
        int count = 0;
        foreach (string path in paths)
        {
            using var csv = CsvDataReader.Create(path, new CsvDataReaderOptions { Delimiter = hints.Delimiter == default ? ',' : hints.Delimiter, MaxBufferSize = 1 << 24 });
            var names = new ColumnNames([.. Enumerable.Range(0, csv.FieldCount).Select(csv.GetName)]);
            selection ??= new Selection(Options, names);
            CheckCounts(selection.ByRequest);
            starts.Add(count);
            for (; csv.Read(); count++)
            {
                Options.Context.CancellationToken.ThrowIfCancellationRequested();
                selection.Sources.ForEach(source => source.Cells.Add(csv.GetString(names.IndexOf(source.Name))));
            }
        }

        return Assemble(selection!.ByRequest, count, [.. starts.Skip(1)], null);
    }

    public static string[] ReadHeader(string path) => File.ReadLines(path).FirstOrDefault()?.Split(',') ?? [];
}
