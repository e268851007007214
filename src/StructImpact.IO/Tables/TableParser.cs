namespace StructImpact.IO;

/// <summary>A column of a table. One with a cell that is no number holds the error, to be raised if the column is asked for.</summary>
internal sealed record NumberColumn(string Heading, double[] Values, InvalidFileException? Fault)
{
    /// <summary>Whether no cell is a number, as in a column of remarks.</summary>
    public bool IsText { get; init; }

    public string Name => UnitSymbol.Split(Heading).Name;

    public UnitSymbol? Unit => UnitSymbol.Split(Heading).Unit;

    public double[] Numbers => Fault is null ? Values : throw Fault;
}

/// <summary>The columns of a table, and the line that each row came from.</summary>
internal sealed record NumberTable(TextFile File, NumberColumn[] Columns, int[] RowLines)
{
    /// <summary>The columns other than time, less any remarks. Text under a unit, or on its own, is kept as a fault.</summary>
    public NumberColumn[] Beside(NumberColumn? time)
    {
        NumberColumn[] others = Array.FindAll(Columns, column => !ReferenceEquals(column, time));
        return Array.FindAll(others, column => !column.IsText || column.Unit is not null) is [_, ..] data ? data : others;
    }

    /// <summary>The size of a column's unit, from its heading or from the caller; they must agree.</summary>
    public double UnitOf(NumberColumn column, double? given, string argument) => (column.Unit, given) switch
    {
        ({ } stated, { } size) when !stated.Is(size) =>
            throw File.Error($"the column '{column.Heading}' is in {stated.Symbol}, but {argument} is {size:G6}. Leave {argument} out."),
        ({ } stated, _) => stated.Size,
        (null, { } size) => Guard.Positive(size, argument),
        _ => throw File.Error($"the column '{column.Heading}' states no known unit. Give {argument}, or a heading such as 'Force (kN)'."),
    };

    /// <summary>The column that a heading marks as time, or else the first.</summary>
    public NumberColumn TimeColumn() =>
        Array.Find(Columns, column => column.Unit?.Kind == UnitKind.Time || column.Name.ToUpperInvariant() is "T" or "TIME") ?? Columns[0];

    public double[] Times(NumberColumn column, double unit)
    {
        double[] times = column.Numbers;
        for (int i = 1; i < times.Length; i++)
        {
            if (times[i] < times[i - 1])
            {
                throw File.Error(
                    RowLines[i], $"the time in '{column.Heading}' falls from {times[i - 1]} to {times[i]}. Give rows in order of time.");
            }
        }

        return [.. times.Select(time => time * unit)];
    }
}

/// <summary>Reads columns of numbers, whatever their separator, decimal mark, titles, comments and headings.</summary>
internal static class TableParser
{
    private const long MostCells = 20_000_000;

    public static NumberTable Parse(TextFile file, bool? decimalComma, int firstLine = 0)
    {
        int[] lines =
            [.. Enumerable.Range(firstLine, file.Lines.Length - firstLine).Where(i => file.Lines[i].AsSpan().Trim(" \t,;|\"").Length > 0)];
        int[] content = [.. lines.Where(i => !IsComment(file.Lines[i]))];
        char separator = Delimited.Separator([.. content.Select(i => file.Lines[i])], decimalComma);
        string[] Cells(int line) => Delimited.Split(file.Lines[line], separator);
        bool IsRow(int line) => IsData(Cells(line), separator) || StartsWithBadValue(file.Lines[line]);

        int first = Array.FindIndex(content, IsRow);
        if (first < 0)
        {
            throw file.Error($"no row of numbers was found. Give a text table, or a record in one of the known formats.");
        }

        int last = Array.FindLastIndex(content, line => IsRow(line) || !IsProse(file.Lines[line]));
        string[] preamble = [.. lines.TakeWhile(line => line < content[first]).Select(line => file.Lines[line])];
        int[] rowLines = [.. content[first..(last + 1)].Where(line => !preamble.TakeLast(2).Contains(file.Lines[line]))];
        int width = rowLines.Max(line => Cells(line).Length);
        if (width > Delimited.MostColumns || (long)width * rowLines.Length > MostCells)
        {
            throw Guard.TooLarge(
                $"{file.Name} is past the limit of {Delimited.MostColumns} columns or {MostCells} cells. Split it or thin it out.");
        }

        string[][] rows = [.. rowLines.Select(Cells)];
        bool comma = decimalComma ?? HasDecimalComma(file, rows, rowLines, separator);
        string[]? headings = Headings(preamble, separator, width, Mode(rows));
        if (headings is not null && rows.Index().FirstOrDefault(row => row.Item.Length > headings.Length) is { Item: not null } wide)
        {
            throw file.Error(
                rowLines[wide.Index],
                $"the row has {wide.Item.Length} cells under {headings.Length} headings. Mend it, or quote cells that hold '{separator}'.");
        }

        NumberColumn[] columns = [.. Enumerable.Range(0, width)
            .Where(c => rows.Any(row => c < row.Length && row[c].Length > 0) && !IsRowNumber(headings, rows, c))
            .Select(c => Column(file, headings?[c] is { Length: > 0 } heading ? heading : $"column {c + 1}", rows, rowLines, c, comma))];
        return new(file, columns, rowLines);
    }

    private static bool IsComment(string line) =>
        line.AsSpan().TrimStart(" \t\"") is ['#' or '%' or '!' or '`', ..] or ['/', '/', ..] && !StartsWithBadValue(line);

    /// <summary>What programs write for a value they lack must not vanish as a title, comment or footer.</summary>
    private static bool StartsWithBadValue(string line) => line.Split([',', ';', '\t'], 2)[0].Trim(' ', '"', '-', '+').ToUpperInvariant()
        is "NAN" or "INF" or "INFINITY" or "NULL" or "N/A" or "#N/A" or "#NAME?" or "#DIV/0!" or "#VALUE!" or "#REF!" or "#NUM!";

    /// <summary>A row with a number in it, unless it is a sentence or a "name, value" line that happens to hold one.</summary>
    private static bool IsData(string[] cells, char separator)
    {
        int numbers = cells.Count(NumberText.IsNumber);
        int words = cells.Count(cell => cell.Length > 0) - numbers;
        bool leads = numbers > 0 && NumberText.IsNumber(Array.Find(cells, cell => cell.Length > 0)!);
        return separator == ' ' ? leads && words <= numbers : leads || (numbers >= 2 && numbers > words);
    }

    /// <summary>Text that can be a footer, as opposed to a damaged value.</summary>
    private static bool IsProse(string line) => line.Count(char.IsLetter) >= 3;

    private static bool IsRowNumber(string[]? headings, string[][] rows, int column) =>
        column == 0 && headings is ["", _, ..] && rows.Index().All(row => NumberText.Parse(row.Item[0]) - row.Index is 0 or 1);

    private static int Mode(string[][] rows) => rows.CountBy(row => row.Length).MaxBy(group => group.Value).Key;

    private static bool HasDecimalComma(TextFile file, string[][] rows, int[] rowLines, char separator)
    {
        (int points, int commas) = (0, 0);
        (int Row, string Cell)? doubtful = null;
        for (int row = 0; row < rows.Length; row++)
        {
            foreach (string cell in rows[row])
            {
                (bool asPoint, bool asComma) =
                    (NumberText.TryParse(cell, false, out double a), NumberText.TryParse(cell, true, out double b));
                points += asPoint && !asComma ? 1 : 0;
                commas += asComma && !asPoint ? 1 : 0;

                // A semicolon goes with a decimal comma, and any other separator with a point; the other pairing is in doubt.
                doubtful ??= asPoint && asComma && a != b && cell.Contains(',') != (separator == ';') ? (row, cell) : null;
            }
        }

        return points + commas > 0 ? commas > points
            : doubtful is var (line, text) ? throw file.Error(
                rowLines[line], $"the mark in '{text}' may be decimal or may group thousands. Give decimalComma.")
            : separator == ';';
    }

    /// <summary>The nearest line above the data with a cell for each column, joined to a line of units below it.</summary>
    private static string[]? Headings(string[] preamble, char separator, int width, int usualWidth)
    {
        string[][] candidates = [.. preamble.TakeLast(4).Where(line => width > 1 || !line.Contains('=')).Select(HeadingCells)
            .Where(cells => cells.Length >= usualWidth && (separator != ' ' || cells.Length <= width))];
        if (candidates is [.., var names, var units]
            && units.All(unit => unit.Length == 0 || UnitSymbol.Parse(unit.Trim('(', ')', '[', ']')) is not null))
        {
            return [.. names.Select((name, c) => c < units.Length && units[c].Length > 0 && UnitSymbol.Split(name).Unit is null
                ? $"{name} ({units[c].Trim('(', ')', '[', ']')})"
                : name)];
        }

        return candidates.LastOrDefault();

        string[] HeadingCells(string line)
        {
            line = line.Trim(' ').TrimStart('#', '%', '!', '/').Trim(' ');
            if (separator != ' ')
            {
                return Delimited.Split(line, separator);
            }

            string[] words = Delimited.Split(line, ' ');
            return width == 1 ? [line.Trim('"')]
                : words.Length == width ? words
                : Delimited.Split(line.Replace(" (", "(", StringComparison.Ordinal).Replace(" [", "[", StringComparison.Ordinal), ' ');
        }
    }

    private static NumberColumn Column(TextFile file, string heading, string[][] rows, int[] rowLines, int column, bool decimalComma)
    {
        double[] values = new double[rows.Length];
        for (int row = 0; row < rows.Length; row++)
        {
            string cell = column < rows[row].Length ? rows[row][column] : "";
            if (!NumberText.TryParse(cell, decimalComma, out values[row]))
            {
                string mark = decimalComma ? "comma" : "point";
                string hint = row == rows.Length - 1 ? ": the file seems cut short" : "";
                return new(heading, values, cell.Length > 0
                    ? file.Error(rowLines[row], $"'{TextFile.Excerpt(cell)}' in '{heading}' is no number with a decimal {mark}. Mend it.")
                    : file.Error(rowLines[row], $"'{heading}' has no value{hint}. Fill the cell or remove the row."))
                {
                    IsText = !rows.Any(cells => column < cells.Length && NumberText.TryParse(cells[column], decimalComma, out _)),
                };
            }
        }

        // A file cut inside its last number can lose the exponent, which leaves a false spike.
        bool cut = file.EndsAbruptly && rows.Length > 5 && rowLines[^1] == file.Lines.Length - 1 && column == rows[^1].Length - 1
            && rows[^6..^1].Any(row => row[column].AsSpan().ContainsAny('e', 'E'))
            && values[^6..^1].Max(Math.Abs) is > 0 and var before && Math.Abs(values[^1]) > 100 * before;
        return new(
            heading, values, cut ? file.Error(rowLines[^1], $"the last number seems cut short. If it is right, add a line end.") : null);
    }
}
