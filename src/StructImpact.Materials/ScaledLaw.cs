namespace StructImpact.Materials;

/// <summary>A share of another law's force, for the part of a spring that acts on a symmetric part of a structure.</summary>
internal sealed class ScaledLaw(UniaxialMaterial law, double share) : UniaxialMaterial
{
    public override double Stiffness => share * law.Stiffness;

    internal override int StateSize => law.StateSize;

    internal override void Initialize(Span<double> state) => law.Initialize(state);

    internal override UniaxialResponse Update(double strain, UniaxialContext context, ReadOnlySpan<double> committed, Span<double> trial)
    {
        (double stress, double tangent) = law.Update(strain, context, committed, trial);
        return new(share * stress, share * tangent);
    }

    internal override double StoredEnergy(double stress, ReadOnlySpan<double> state) => share * law.StoredEnergy(stress / share, state);
}
