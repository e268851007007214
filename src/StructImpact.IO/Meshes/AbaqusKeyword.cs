namespace StructImpact.IO;

/// <summary>A keyword line of an Abaqus file, in capitals without spaces, with its parameters and the data lines below it.</summary>
internal sealed class AbaqusKeyword
{
    private const int MostIncludes = 100;

    private readonly Dictionary<string, string> parameters = [];

    private AbaqusKeyword(FileLine at, string text)
    {
        At = at;
        string[] fields = Delimited.Split(text, ',');
        Name = Key(fields[0][1..]);
        foreach (string[] pair in fields.Skip(1).Select(field => field.Split('=', 2, StringSplitOptions.TrimEntries)))
        {
            parameters[Key(pair[0])] = pair.ElementAtOrDefault(1) ?? "";
        }
    }

    public FileLine At { get; }

    public string Name { get; }

    public List<FileLine> Data { get; } = [];

    public string? this[string parameter] => parameters.GetValueOrDefault(parameter);

    /// <summary>The keywords of a file, with the files it includes read in their places.</summary>
    public static List<AbaqusKeyword> ReadAll(TextFile file, string? folder)
    {
        List<AbaqusKeyword> keywords = [];
        (int includes, long included) = (0, 0);
        Read(file);
        return keywords;

        void Read(TextFile source)
        {
            for (int index = 0; index < source.Lines.Length; index++)
            {
                var at = new FileLine(source, index);
                string text = at.Text.Trim();
                if (text is "" or ['*', '*', ..])
                {
                    continue;
                }

                if (text[0] != '*')
                {
                    keywords.LastOrDefault()?.Data.Add(at);
                    continue;
                }

                while (text is [.., ','] && text.Length < 2000 && source.Lines.ElementAtOrDefault(index + 1)?.Trim() is [not '*', ..] next
                    && next.Contains('='))
                {
                    (text, index) = (text + next, index + 1);
                }

                var keyword = new AbaqusKeyword(at, text);
                if (keyword.Name != "INCLUDE")
                {
                    keywords.Add(keyword);
                }

                if (keyword.Name is "INCLUDE" or "NODE" or "ELEMENT" && keyword["INPUT"] is { } input)
                {
                    Include(at, input);
                }
            }
        }

        void Include(FileLine at, string input)
        {
            if (folder is null || ++includes > MostIncludes)
            {
                throw at.Error(
                    $"'{input}' cannot be included from text or after {MostIncludes} files. Read from a file; let none include itself.");
            }

            // A mesh may come from a stranger, and errors quote the files that it names.
            string relative = input.Replace('\\', '/');
            if (Path.IsPathRooted(relative) || relative.Split('/').Contains(".."))
            {
                throw at.Error($"'{input}' may lie outside the mesh's folder. Put the file in that folder, and name it from there.");
            }

            var other = TextFile.Read(Path.Combine(folder, relative));
            if ((included += other.Lines.Sum(line => line.Length + 16L)) > TextFile.MostBytes)
            {
                throw Guard.TooLarge(
                    $"The files that {file.Name} includes are past the limit of {TextFile.MostBytes >> 20} MB. Use a coarser mesh.");
            }

            Read(other);
        }
    }

    public static string[] Fields(FileLine line) =>
        [.. line.Text.TrimEnd(',', ' ', '\t').Split(',').Select(field => field.Trim(' ', '\t', '"'))];

    public string Required(string parameter) => this[parameter] is { Length: > 0 } value
        ? value
        : throw At.Error($"*{Name} has no {parameter}. Give it one.");

    private static string Key(string text) => text.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();
}
