namespace StructImpact;

/// <summary>The damage that a design does not allow. Combine limit states with <c>|</c>: the first to be reached counts.</summary>
public sealed record LimitState
{
    private readonly int kinds;

    private LimitState(int kinds)
    {
        this.kinds = kinds;
    }

    /// <summary>No cracking is allowed.</summary>
    public static LimitState Cracking { get; } = Of(SlabEventKind.Cracking);

    /// <summary>No bar may yield.</summary>
    public static LimitState Yield { get; } = Of(SlabEventKind.Yield);

    /// <summary>No section may fail in bending, by crushing of its concrete or rupture of its bars.</summary>
    public static LimitState Crushing { get; } = Of(SlabEventKind.Crushing) | Of(SlabEventKind.Rupture);

    /// <summary>No punching is allowed.</summary>
    public static LimitState Punching { get; } = Of(SlabEventKind.Punching);

    /// <summary>No concrete may leave the back face.</summary>
    public static LimitState Scabbing { get; } = Of(SlabEventKind.Scabbing);

    /// <summary>Failure in bending or by punching. Every check forbids it, besides what it is given.</summary>
    public static LimitState Failure { get; } = Crushing | Punching;

    /// <summary>Table 1, handrails: the section may reach failure, but in bending, with nothing falling on the traffic below.</summary>
    public static LimitState Handrail { get; } = (Failure | Scabbing).InBending();

    /// <summary>Table 1, buildings and car parks: the section may reach failure as a hinge.</summary>
    public static LimitState Building { get; } = Failure.InBending();

    /// <summary>Table 1, rock sheds: the section may reach failure, but no concrete may fall.</summary>
    public static LimitState RockShed { get; } = Failure | Scabbing;

    /// <summary>Table 1, nuclear plants, shelters and other vital structures that must stay airtight: no cracking.</summary>
    public static LimitState AirtightShelter { get; } = Cracking | Failure | Scabbing;

    /// <summary>Table 1, the same structures where cracks are allowed: no perforation and no scabbing.</summary>
    public static LimitState Shelter { get; } = Failure | Scabbing;

    /// <summary>The largest deflection allowed, in m; null if there is no such limit.</summary>
    public double? MaxDisplacement { get; private init; }

    /// <summary>Whether the energy criterion also demands that the slab, loaded on to failure, fails in bending.</summary>
    public bool RequiresBending { get; private init; }

    /// <summary>No point may deflect by more than a distance, in m.</summary>
    public static LimitState Displacement(double distance) =>
        Of(SlabEventKind.Displacement) with { MaxDisplacement = Guard.Length(distance, 1e-7, 20) };

    /// <summary>Table 1, bridge piers struck by vehicles or ships: no failure, and a deflection in m that traffic above can bear.</summary>
    public static LimitState BridgePier(double displacement) => Failure | Displacement(displacement);

    /// <summary>Table 1, bridge girders: no failure, and a deflection in m that does not unseat the span.</summary>
    public static LimitState BridgeGirder(double displacement) => Failure | Displacement(displacement);

    /// <summary>Table 1, offshore platforms: energy is absorbed by bending, within a deflection in m that the topsides can bear.</summary>
    public static LimitState OffshorePlatform(double displacement) => (Failure | Displacement(displacement)).InBending();

    /// <summary>The limit state that is reached when either is.</summary>
    public static LimitState operator |(LimitState a, LimitState b) => new(Guard.NotNull(a).kinds | Guard.NotNull(b).kinds)
    {
        MaxDisplacement = b.MaxDisplacement is null || a.MaxDisplacement < b.MaxDisplacement ? a.MaxDisplacement : b.MaxDisplacement,
        RequiresBending = a.RequiresBending || b.RequiresBending,
    };

    /// <summary>This limit state with <see cref="RequiresBending"/> set.</summary>
    public LimitState InBending() => this with { RequiresBending = true };

    /// <summary>Whether an event of this kind reaches the limit state. Collapse always does.</summary>
    public bool Forbids(SlabEventKind kind) => kind == SlabEventKind.Collapse || (kinds >> (int)kind & 1) == 1;

    /// <inheritdoc/>
    public override string ToString() => string.Join(", ", Enum.GetValues<SlabEventKind>()
        .Where(kind => kind != SlabEventKind.Collapse && Forbids(kind))
        .Select(kind => kind == SlabEventKind.Displacement
            ? FormattableString.Invariant($"a deflection of {MaxDisplacement / Units.mm:G4} mm")
            : kind.ToString().ToLowerInvariant())) + (RequiresBending ? "; failure must be in bending" : "");

    /// <summary>What a check forbids: failure, and whatever it was given.</summary>
    internal static LimitState FailureOr(LimitState? given) => given is null ? Failure : given | Failure;

    private static LimitState Of(SlabEventKind kind) => new(1 << (int)kind);
}
