using static StructImpact.Units;

namespace StructImpact.IO;

internal enum UnitKind
{
    Time,
    Acceleration,
    Other,
}

/// <summary>A unit named in a file, with its size in SI.</summary>
internal readonly record struct UnitSymbol(string Symbol, double Size, UnitKind Kind)
{
    public static UnitSymbol? Parse(string symbol)
    {
        symbol = symbol.Trim();
        string key = string.Concat(symbol.ToLowerInvariant().Where(letter => letter is not (' ' or '^' or '*' or '·' or '.')))
            .Replace('²', '2').Replace('_', '/').Replace("seconds", "s").Replace("second", "s").Replace("secs", "s").Replace("sec", "s")
            .Replace("/s/s", "/s2").Replace("s-2", "/s2");
        return key switch
        {
            "s" or "秒" => Time(s),
            "ms" or "millis" => Time(ms),
            "us" or "µs" or "μs" => Time(1e-6),
            "g" or "g's" => Acceleration(g),
            "%g" => Acceleration(g / 100),
            "gal" or "gals" or "cm/s2" => Acceleration(gal),
            "m/s2" => Acceleration(1),
            "mm/s2" => Acceleration(mm),
            "in/s2" => Acceleration(inch),
            "ft/s2" => Acceleration(ft),
            "m" or "m/s" or "n" or "pa" or "nm" or "j" or "kg" or "rad" or "m2" or "hz" or "-" => Other(1),
            "cm" or "cm/s" or "%" => Other(0.01),
            "mm" or "mm/s" => Other(mm),
            "in" or "inch" or "in/s" => Other(inch),
            "ft" or "ft/s" => Other(ft),
            "kn" or "kpa" or "knm" or "kj" => Other(1e3),
            "mn" => Other(symbol == "mN" ? 1e-3 : MN),
            "mpa" or "n/mm2" => Other(MPa),
            "kgf" => Other(kgf),
            "tf" or "tonf" or "tfm" => Other(tf),
            "kgf/cm2" => Other(kgf / cm2),
            "lbf" => Other(lbf),
            "kip" or "kips" => Other(kip),
            "psi" => Other(psi),
            "ksi" => Other(ksi),
            "gpa" => Other(GPa),
            "mm2" => Other(mm2),
            "cm2" => Other(cm2),
            "km/h" => Other(km / hour),
            "tonne" => Other(tonne),
            "deg" => Other(deg),
            "bar" => Other(1e5),
            _ => null,
        };

        UnitSymbol Time(double size) => new(symbol, size, UnitKind.Time);
        UnitSymbol Acceleration(double size) => new(symbol, size, UnitKind.Acceleration);
        UnitSymbol Other(double size) => new(symbol, size, UnitKind.Other);
    }

    /// <summary>Splits a heading such as "Force (kN)", "Force [kN]" or "force_kN" into its name and unit.</summary>
    public static (string Name, UnitSymbol? Unit) Split(string heading)
    {
        int open = heading.AsSpan().LastIndexOfAny('(', '[');
        if (open >= 0 && heading[^1] is ')' or ']')
        {
            return (heading[..open].Trim(), Parse(heading[(open + 1)..^1]));
        }

        for (int at = Math.Max(1, heading.Length - 16); at < heading.Length; at++)
        {
            // A slash ends the search, so that an unknown compound such as kN/mm is not taken for its last part.
            if (heading[at] is '_' or ' ' or '/')
            {
                if (Parse(heading[(at + 1)..]) is { } unit)
                {
                    // Nor is the last word of a title, or the last part of kN_mm.
                    string name = heading[..at].Trim();
                    bool doubtful = (heading[at] == ' ' && name.Contains(' ')) || Parse(name.Split('_', ' ')[^1]) is not null;
                    return doubtful ? (heading, null) : (name, unit);
                }

                if (heading[at] == '/')
                {
                    break;
                }
            }
        }

        return (heading, null);
    }

    /// <summary>Whether a size given by the caller is this unit; values of g from 9.8 to 9.81 count as one.</summary>
    public bool Is(double size) => Math.Abs(size / Size - 1) < 1e-3;
}
