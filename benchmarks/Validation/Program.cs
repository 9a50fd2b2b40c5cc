using System.Globalization;
using System.IO.Enumeration;
using System.Text.RegularExpressions;
using InfoEstimation.Validation;

// Usage: the path of accuracy.md, then --study=<wildcard> for the studies to run.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
string documentPath = args[0];
var misses = new List<string>();
IEnumerable<Study> studies = typeof(Study).Assembly.GetTypes()
    .Where(type => type.IsSubclassOf(typeof(Study)) && !type.IsAbstract)
    .Select(type => (Study)Activator.CreateInstance(type)!)
    .Where(study => args.Skip(1).Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, $"--study={study.Name}")))
    .OrderBy(study => study.Name, StringComparer.Ordinal);

if (!studies.Any())
{
    Console.Error.WriteLine("No study has such a name. The names are in the markers of accuracy.md.");
    return 1;
}

foreach (Study study in studies)
{
    Console.WriteLine($"\n## {study.Name}");
    study.Run();
    misses.AddRange(study.Misses.Select(miss => $"{study.Name}: {miss}"));

    var section = new Regex($"(?<=<!-- study {study.Name} -->\n).*?(?=<!-- end -->)", RegexOptions.Singleline);
    string document = File.ReadAllText(documentPath);
    if (!section.IsMatch(document))
    {
        misses.Add($"{study.Name}: the document has no '<!-- study {study.Name} -->' section.");
    }

    File.WriteAllText(documentPath + ".tmp", section.Replace(document, _ => study.Markdown));
    File.Move(documentPath + ".tmp", documentPath, overwrite: true);
}

misses.ForEach(miss => Console.Error.WriteLine($"MISSED {miss}"));
return misses.Count == 0 ? 0 : 1;
