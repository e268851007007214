#:project ../../src/StructImpact/StructImpact.csproj

// A spring law of your own, written against the public API alone: a sliding bearing with a bumper at the end of its travel.
using StructImpact;
using static StructImpact.Units;

var model = new Model();
Node ground = model.AddNode(0, 0, 0);
Node deck = model.AddNode(0, 0, 1);
model.Fix(ground);
model.AddMass(deck, 10 * tonne, Freedom.X);
model.AddSpring(ground, deck, Vector3D.UnitX, new SlidingBearing(stiffness: 1000 * kN / mm, friction: 20 * kN, travel: 30 * cm));

var slide = Probe.Displacement(deck, Freedom.X);

// The bearing starts to slide within 0.02 ms, so the step is kept far below the stable one.
var stage = Stage.Dynamic(1 * s).WithVelocity([deck], 1 * m / s * Vector3D.UnitX)
    .Using(TimeIntegration.CentralDifference.WithStep(0.1 * ms));
AnalysisResult result = Analysis.Of(model).Then(stage).Record(slide).Run();
Console.WriteLine(result);

// Friction stops the deck after m v² / 2F = 25 cm, short of the bumper.
return Math.Abs(result[slide].Peak - 25 * cm) < 1 * mm ? 0 : 1;

internal readonly record struct Sliding(double Slip);

internal sealed class SlidingBearing(double stiffness, double friction, double travel) : UniaxialMaterial<Sliding>
{
    public override double Stiffness => stiffness;

    public override UniaxialResponse Update(double strain, UniaxialContext context, in Sliding committed, out Sliding trial)
    {
        double play = friction / stiffness;
        double slip = Math.Clamp(Math.Clamp(committed.Slip, strain - play, strain + play), -travel, travel);
        trial = new Sliding(slip);
        bool slides = slip != committed.Slip && Math.Abs(slip) < travel;
        return new UniaxialResponse(Stress: stiffness * (strain - slip), Tangent: slides ? 0 : stiffness);
    }
}
