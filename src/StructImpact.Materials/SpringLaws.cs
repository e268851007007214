namespace StructImpact.Materials;

internal sealed class ElasticLaw(double stiffness) : UniaxialMaterial<byte>
{
    public override double Stiffness => stiffness;

    public override UniaxialResponse Update(double strain, UniaxialContext context, in byte committed, out byte trial)
    {
        trial = 0;
        return new(stiffness * strain, stiffness);
    }
}

/// <summary>Carries compression only, crushes along a hardening line and keeps its dent. The state is the depth of the dent.</summary>
internal sealed class CrushableLaw(double stiffness, double crushingForce, double hardening) : UniaxialMaterial<double>
{
    public override double Stiffness => stiffness;

    public override UniaxialResponse Update(double strain, UniaxialContext context, in double committed, out double trial)
    {
        double elastic = stiffness * (-strain - committed);
        double limit = crushingForce + hardening * Math.Max(0, -strain - crushingForce / stiffness);
        trial = elastic > limit ? -strain - limit / stiffness : committed;
        return elastic > limit ? new(-limit, hardening) : elastic >= 0 ? new(-elastic, stiffness) : default;
    }
}
