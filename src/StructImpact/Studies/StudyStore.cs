using System.Text.Json;
using System.Text.Json.Nodes;

namespace StructImpact.Studies;

/// <summary>
/// A study's folder: study.json names the study, and cases/ holds one file for each finished case.
/// Files appear whole by renaming and no two cases share one, so processes need no locks and a kill loses only work in hand.
/// </summary>
internal sealed class StudyStore
{
    private const string PlanFile = "study.json";
    private const int Format = 1;
    private const int CasesInFolder = 1000;
    private const int LargestFile = 1 << 20;

    private readonly string folder;
    private readonly StudyPlan plan;
    private readonly string fingerprint;
    private readonly string library = typeof(StudyStore).Assembly.GetName().Version!.ToString(3);

    public StudyStore(string folder, StudyPlan plan)
    {
        (this.folder, this.plan, fingerprint) = (folder, plan, plan.Fingerprint());
        string path = Path.Combine(folder, PlanFile);
        if (!File.Exists(path))
        {
            AtomicFile.WriteTextIfAbsent(path, Stamped(new() { ["name"] = plan.Name, ["cases"] = plan.Count, ["library"] = library }));
        }

        string stored = Read(path, root => root.GetProperty("library").GetString())
            ?? throw Guard.Invalid($"'{path}' is damaged or is not a study's. Delete it, or give another folder.");
        if (stored != library)
        {
            Warnings.Add($"The study was begun with StructImpact {stored} and this is {library}. Cases of the two may differ slightly.");
        }
    }

    public List<string> Warnings { get; } = [];

    public static bool Exists(string folder) => File.Exists(Path.Combine(folder, PlanFile));

    /// <summary>A stored case, or null if it is absent or damaged and so must be run.</summary>
    public CaseResult? Load(int index)
    {
        string path = PathOf(index);
        if (!File.Exists(path))
        {
            return null;
        }

        CaseResult? result = Read(path, root => root.GetProperty("case").GetInt32() != index ? null : new CaseResult(
            Guard.Defined(Enum.Parse<CaseStatus>(root.GetProperty("status").GetString()!)),
            [.. root.GetProperty("outputs").EnumerateObject()
                .Select(output => (StudyVariable.Parse(output.Name), Guard.Finite(output.Value.GetDouble())))],
            root.GetProperty("message").GetString() ?? ""));
        if (result is null)
        {
            Warnings.Add($"The stored result of case {index} was damaged and has been ignored.");
        }

        return result;
    }

    public void Save(int index, double[] inputs, CaseResult result, bool durable) => AtomicFile.WriteText(PathOf(index), Stamped(new()
    {
        ["case"] = index,
        ["status"] = result.Status.ToString(),
        ["inputs"] = Numbers(plan.Inputs.Select((input, i) => (input.Name, inputs[i]))),
        ["outputs"] = Numbers(result.Outputs.Select(output => (output.Variable.Heading, output.Value))),
        ["message"] = result.Message,
    }), durable);

    private static JsonObject Numbers(IEnumerable<(string Name, double Value)> numbers) =>
        new(numbers.Select(number => KeyValuePair.Create<string, JsonNode?>(number.Name, number.Value)));

    private string Stamped(JsonObject content)
    {
        content.Insert(0, "format", Format);
        content.Insert(1, "study", fingerprint);
        return content.ToJsonString() + "\n";
    }

    private string PathOf(int index) => Path.Combine(folder, "cases", $"{index / CasesInFolder:D3}", $"{index:D6}.json");

    /// <summary>Reads a file of this study and format; null if it is damaged.</summary>
    private T? Read<T>(string path, Func<JsonElement, T?> read)
        where T : class
    {
        bool isOurs = false;
        try
        {
            using var document = JsonDocument.Parse(new FileInfo(path).Length <= LargestFile ? File.ReadAllText(path) : "");
            int format = document.RootElement.GetProperty("format").GetInt32();
            if (format != Format)
            {
                throw Guard.Invalid(
                    $"'{path}' is in format {format}, and this StructImpact reads format {Format}. Update it, or give another folder.");
            }

            isOurs = document.RootElement.GetProperty("study").GetString() == fingerprint;
            return isOurs
                ? read(document.RootElement)
                : throw Guard.Invalid(
                    $"'{folder}' holds a different study: its name, inputs, seed or records are not those of '{plan.Name}'. Give another folder.");
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException
            or ArgumentException or OverflowException || (isOurs && error is InvalidInputException))
        {
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException(
                $"'{path}' cannot be read: {error.Message} Mend its permissions, or give another folder.", error);
        }
    }
}
