using StructImpact.IO;
using StructImpact.Reporting;

namespace StructImpact.Studies;

/// <summary>The name of an input or output. A unit in brackets after it says how to show the value, which is always held in SI.</summary>
internal sealed record StudyVariable(string Name, DisplayUnit Unit)
{
    public string Heading => Unit.Heading(Name);

    public Quantity Quantity => new(Unit, Unit, Unit);

    public ChartAxis Axis => new(Name, Quantity);

    public static StudyVariable Parse(string heading)
    {
        heading = Guard.NotNull(heading, "name").Trim();
        if (heading.Length is 0 or > 200 || heading[0] == '(')
        {
            throw Guard.Invalid(
                $"The name '{TextFile.Excerpt(heading)}' is empty or too long. Give 1 to 200 characters, as in \"speed (m/s)\".");
        }

        return heading[^1] != ')' ? new(heading, new("", 1))
            : UnitSymbol.Split(heading) is (var name, { } unit) ? new(name, new(unit.Symbol, unit.Size))
            : throw Guard.Invalid(
                $"The unit in '{heading}' is unknown. Give one such as (mm), (kN), (MPa) or (m/s), or none to show SI values.");
    }

    /// <summary>A stored variable. A unit that this version does not know only leaves it to be shown in SI.</summary>
    public static StudyVariable Stored(string name, string shownIn) =>
        new(name, UnitSymbol.Parse(shownIn) is { } unit ? new(unit.Symbol, unit.Size) : new("", 1));

    public static int IndexOf(IReadOnlyList<StudyVariable> variables, string name) =>
        variables.Index().Where(entry => entry.Item.Is(name)).Select(entry => entry.Index).DefaultIfEmpty(-1).First();

    public static string Listed(IEnumerable<StudyVariable> variables) =>
        string.Join(", ", variables.Select(variable => $"'{variable.Name}'").DefaultIfEmpty("none"));

    public bool Is(string name) =>
        Name == name || (name is [.., ')'] && UnitSymbol.Split(name) is (var bare, { } unit) && bare == Name && unit.Symbol == Unit.Symbol);
}
