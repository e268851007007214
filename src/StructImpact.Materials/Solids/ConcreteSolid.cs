namespace StructImpact.Materials;

/// <summary>The constants of the three-dimensional concrete law, either the default ones or those that give Tamai's law.</summary>
internal sealed class ConcreteSolid(Concrete concrete, bool asTamai)
    : SolidMaterial(concrete.Modulus, concrete.PoissonRatio, concrete.Density)
{
    /// <summary>The crack width at which fibres have pulled out, in m.</summary>
    public const double FibrePullOut = 0.01;

    /// <summary>Tamai's ultimate tensile strain is kept above this multiple of the cracking strain, below which it snaps back.</summary>
    public const double LeastTamaiDuctility = 1.25;

    public Concrete Concrete => concrete;

    public bool AsTamai => asTamai;

    public double TensileStrength => asTamai ? concrete.Strength / 10 : concrete.TensileStrength;

    public double FractureEnergy => asTamai ? 100 : concrete.FractureEnergy;

    /// <summary>The longest element that can soften at the full tensile strength without snapping back, in m.</summary>
    public double CharacteristicLength => Modulus * FractureEnergy / (TensileStrength * TensileStrength);

    // A crack opens without contracting sideways.
    internal override double BendingPoissonRatio => 0;

    public override string ToString() => asTamai ? $"{concrete}, Tamai's law" : concrete.ToString();

    internal override SolidKernel<TLane> CreateKernel<TLane>() => new ConcreteSolidKernel<TLane>(this);

    internal override string? SizeWarning(double shortest, double longest)
    {
        double limit = asTamai ? CharacteristicLength / (0.5 + LeastTamaiDuctility / 5) : CharacteristicLength;
        double size = asTamai ? shortest : longest;
        string remedy = asTamai ? "its softening is made less steep than eq. 1" : "its tensile strength is lowered to keep that energy";
        return size <= limit ? null : FormattableString.Invariant(
            $"An element of {size:G3} m is too large for the fracture energy of {concrete}, so {remedy}. Keep them below {limit:G3} m.");
    }
}
