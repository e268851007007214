using StructImpact.Reporting;

namespace StructImpact.Studies;

/// <summary>The report of a study.</summary>
internal static class StudyDescription
{
    private const int MostRows = 2000;
    private const int MostFigures = 24;
    private const int MostNamedCurves = 8;

    public static IEnumerable<string> Undecided(IReadOnlyCollection<StudyRow> rows) => rows.Where(row => !row.HasVerdict)
        .GroupBy(row => row.Status).Select(group => $"{group.Count()} of {rows.Count} cases " + group.Key switch
        {
            CaseStatus.NotRun => "have not been run. Run the study again to finish them.",
            CaseStatus.DidNotConverge => $"did not converge, first case {group.First().Index}. They count as neither failure nor survival.",
            CaseStatus.CutShort => $"were cut short, first case {group.First().Index}. They count as neither failure nor survival. "
                + "Give them a longer duration.",
            _ => $"threw an exception and count as neither failure nor survival. Case {group.First().Index}: {group.First().Message}",
        });

    public static IEnumerable<(string Label, string Text)> Inputs(StudyPlan plan)
    {
        foreach ((StudyVariable variable, double[] values) in plan.Grids)
        {
            yield return (variable.Name, variable.Name == StudyPlan.RecordInput && !plan.Records.IsEmpty
                ? string.Join("; ", plan.Records.Select((record, i) => $"{i}: {record.Name}"))
                : $"{values.Length} values from {variable.Unit.Format(values.Min())} to {variable.Unit.Format(values.Max())}");
        }

        if (!plan.Records.IsEmpty)
        {
            yield return ("Measure of intensity", plan.Period is { } period
                ? $"5% damped spectral acceleration at {Digits.Readable(period)} s"
                : "peak ground acceleration");
        }

        foreach ((StudyVariable variable, Uncertain law) in plan.Draws)
        {
            Func<double, string> shown = variable.Unit.Format;
            yield return (variable.Name, $"{law} (SI); 90% from {shown(law.Quantile(0.05))} to {shown(law.Quantile(0.95))}");
        }

        if (plan.Samples is { } samples)
        {
            yield return ("Latin hypercube", FormattableString.Invariant(
                $"{samples} independent samples at each point of the grids, seed {plan.Seed}"));
        }
    }

    public static void Write(Report report, StudyPlan plan, StudyResult result)
    {
        StudyRow[] decided = [.. result.Cases.Where(row => row.HasVerdict)];
        report.Title = plan.Name;
        report.Verdict(
            result.Outcome == RunOutcome.Completed && decided.Length > 0 ? Standing.Neutral : Standing.Undecided,
            $"Of {result.Cases.Count} cases, {result.Count(CaseStatus.Failed)} failed, {result.Count(CaseStatus.Survived)} survived "
            + $"and {result.Cases.Count - decided.Length} gave no verdict.");
        report.Inputs.AddRange(Inputs(plan));
        report.Method("Each case is a separate analysis. Ranges and plots use only the cases that gave a verdict.");
        report.Warn(result.Warnings);
        foreach (StudyVariable output in result.Outputs)
        {
            if (decided.Select(row => row.Find(output.Name)).OfType<double>().ToArray() is [_, ..] values)
            {
                Func<double, string> shown = output.Unit.Format;
                report.Value(output.Name, $"{shown(values.Min())} to {shown(values.Max())}, mean {shown(values.Average())}");
            }
        }

        StudyVariable[] columns = [.. plan.Inputs, .. result.Outputs];
        ReportTable table = report.Table(
            result.Cases.Count > MostRows ? $"The first {MostRows} cases (SaveTable writes all)" : "Cases",
            ["Case", .. columns.Select(column => new TableColumn(column.Name, column.Quantity)), "Status"]);
        foreach (StudyRow row in result.Cases.Take(MostRows))
        {
            table.Row([row.Index, .. columns.Select(column => (TableCell)row.Find(column.Name)), row.Status.ToString()]);
        }

        StudyVariable[] inputs = [.. plan.Inputs.Where(input => plan.Records.IsEmpty || input.Name != StudyPlan.RecordInput)];
        foreach (StudyVariable input in inputs.Intersect(plan.Grids.Select(grid => grid.Variable)))
        {
            report.Figure($"Outcomes against {input.Name}", () => Shares(input, result));
        }

        foreach ((StudyVariable output, StudyVariable input) in result.Outputs.SelectMany(output => inputs.Select(input => (output, input)))
            .Take(MostFigures))
        {
            report.Figure($"{output.Name} against {input.Name}", () =>
                Response(plan, input, output, [.. decided.Where(row => row.Find(output.Name) is not null)]));
        }
    }

    private static Chart Shares(StudyVariable input, StudyResult result)
    {
        IGrouping<double, StudyRow>[] levels = [.. result.Cases.GroupBy(row => row[input.Name]).OrderBy(level => level.Key)];
        return new Chart(input.Axis, new("Share of the cases", Quantity.Percent, Min: -0.03, Max: 1.03))
            .Line("survived", levels.Select(level => level.Key), Share(row => row.Status == CaseStatus.Survived))
            .Line("failed", levels.Select(level => level.Key), Share(row => row.Status == CaseStatus.Failed))
            .Dashed("no verdict", levels.Select(level => level.Key), Share(row => !row.HasVerdict));

        IEnumerable<double> Share(Func<StudyRow, bool> counts) => levels.Select(level => (double)level.Count(counts) / level.Count());
    }

    /// <summary>The cases as points, joined record by record where that gives the curves of an incremental analysis.</summary>
    private static Chart Response(StudyPlan plan, StudyVariable input, StudyVariable output, StudyRow[] rows)
    {
        var chart = new Chart(input.Axis, output.Axis);
        foreach ((string label, CaseStatus status) in new[] { ("survived", CaseStatus.Survived), ("failed", CaseStatus.Failed) })
        {
            StudyRow[] alike = Array.FindAll(rows, row => row.Status == status);
            chart.Points(label, alike.Select(row => row[input.Name]), alike.Select(row => row[output.Name]));
        }

        if (!plan.Records.IsEmpty && plan.Inputs.Length == 2)
        {
            foreach (IGrouping<double, StudyRow> curve in rows.OrderBy(row => row[input.Name]).GroupBy(row => row[StudyPlan.RecordInput]))
            {
                string label = plan.Records.Length <= MostNamedCurves ? $"record {curve.Key}" : "";
                chart.Line(label, curve.Select(row => row[input.Name]), curve.Select(row => row[output.Name]));
            }
        }

        return chart;
    }
}
