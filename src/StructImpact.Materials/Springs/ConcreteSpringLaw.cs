namespace StructImpact.Materials;

/// <summary>The normal spring of applied elements as a law of its own.</summary>
internal sealed class ConcreteSpringLaw(double modulus, CrushingCurve<Lane64> crushing, CrackingCurve<Lane64> cracking)
    : UniaxialMaterial<ConcreteSpring<Lane64>>
{
    public override double Stiffness => modulus;

    public override ConcreteSpring<Lane64> InitialState => ConcreteSpring<Lane64>.Virgin(modulus, cracking.Strength);

    public override UniaxialResponse Update(
        double strain, UniaxialContext context, in ConcreteSpring<Lane64> committed, out ConcreteSpring<Lane64> trial)
    {
        const double Nudge = 1e-10;
        ConcreteSpring<Lane64> next = default, further = default;
        double stress = next.Advance(committed, strain, crushing, cracking).Value;
        double step = stress < 0 ? -Nudge : Nudge;
        double tangent = (further.Advance(committed, strain + step, crushing, cracking).Value - stress) / step;
        trial = next;
        return new(stress, tangent);
    }

    public override double StoredEnergy(double stress, in ConcreteSpring<Lane64> state) =>
        stress == 0 ? 0 : 0.5 * stress * stress / Lane64.Sum(stress > 0 ? state.Secant : state.Unloading);
}
