using System.Text;
using static StructImpact.Units;

namespace StructImpact.Tests.Files;

public sealed class TableTests
{
    [Theory]
    [InlineData("Time (ms),Force (kN)\n0,0\n0.5,1200.25\n2,-30\n")]
    [InlineData("time_ms,force_kN\r\n0,0\r\n0.5,1200.25\r\n2,-30")]
    [InlineData("Drop test 3; 150 kg\n\nTime [ms];Force [kN]\n0;0\n0,5;1.200,25\n2;-30\n;\n")]
    [InlineData("\"Time (ms)\",\"Force (kN)\"\n\"0\",\"0\"\n\"0,5\",\"1200,25\"\n\"2\",\"-30\"\n")]
    [InlineData("Time (ms),Force (kN)\n0,0\n0.5,\"1,200.25\"\n2,\u221230\n")]
    [InlineData("# Time (ms)  Force (kN)\n  0  0\n  0,5  1200,25\n# gauge reset\n  2  -30\nEnd of data\n")]
    [InlineData("Time\tForce\nms\tkN\n0\t0\n5E-1\t1.20025E+3\n2\t-30\n")]
    [InlineData(",Force (N),Note,Time (s)\n0,0,start,0\n1,1200250,,0.0005\n2,-30000,end,0.002\n")]
    [InlineData("Time（ms）,Force（kN）\n０,０\n０.５,1200.25\nTime（ms）,Force（kN）\n2,-30\n")]
    public void EveryDialectGivesTheSameHistory(string text)
    {
        using var culture = new CultureScope("de-DE");
        TimeSeries force = HistoryTable.Parse(text).Series("force");
        force.Times.Should().Equal(0, 0.5 * ms, 2 * ms);
        force.Values.Should().Equal(0, 1200.25 * kN, -30 * kN);
    }

    [Theory]
    [InlineData(932, "荷重")]
    [InlineData(1252, "Größe")]
    [InlineData(65001, "Сила")]
    public void HeadingsSurviveTheirCodePage(int codePage, string name)
    {
        using var folder = new ScratchFolder();
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        HistoryTable.Read(folder.Write("t.csv", encoding.GetBytes($"{name} (tf)\n1.5\n2\n"))).Column(name).Should().Equal(1.5 * tf, 2 * tf);
    }

    [Theory]
    [InlineData("t (s),F\n0,1\n1,2\n", "*'F' states no known unit*")]
    [InlineData("t (s),F (kN/mm)\n0,1\n1,2\n", "*no known unit*")]
    [InlineData("t,F (N)\n0,1\n1,2\n", "*Give timeUnit*")]
    [InlineData("t (s),F (N)\n0,1\n2,2\n1,3\n", "*line 4*falls from 2 to 1*")]
    [InlineData("t (s),F (N)\n0,1\n1,\n2,3\n", "*line 3*no value*")]
    [InlineData("t (s),F (N)\n0,oops\n1,2\n2,3\n", "*line 2*'oops'*")]
    [InlineData("t (s),F (N)\n0,1\n#DIV/0!,2\n2,3\n", "*line 3*#DIV/0!*")]
    [InlineData("t (s),F (N)\n0,1\n1,2,5\n2,3\n", "*line 3*3 cells*")]
    [InlineData("t (s);F (N)\n0;1.234\n1;2\n", "*'1.234'*decimalComma*")]
    [InlineData("t (s);F (N)\n0;1,5\n1;2,5\n2;3.5\n", "*line 4*'3.5'*")]
    [InlineData("d (mm),F (N)\n0,1\n1,2\n", "*no column of time*")]
    [InlineData("t (s),F (N)\n", "*no row of numbers*")]
    public void DoubtIsAnErrorThatNamesItsCause(string text, string message) =>
        FluentActions.Invoking(() => HistoryTable.Parse(text).Series()).Should().Throw<InvalidFileException>().WithMessage(message);

    [Fact]
    public void AColumnOfRemarksIsPassedOverButADamagedColumnOfNumbersIsNot()
    {
        const string Remarked = "Time (s),Value,Remarks\n0,0,start\n0.01,2,\n0.02,1,checked\n";

        HistoryTable.Parse(Remarked).Series(unit: kN).Values.Should().Equal(0, 2000, 1000);
        GroundRecord.Parse(Remarked, unit: 1).Channels.Should().ContainSingle().Which.Acceleration.Values.Should().Equal(0, 2, 1);
        FluentActions.Invoking(() => HistoryTable.Parse("Time (s),Left,Right\n0,0,0\n0.01,2,n/a\n0.02,1,3\n").Series(unit: kN))
            .Should().Throw<InvalidFileException>().WithMessage("*several columns*");
    }

    [Fact]
    public void TheCallerSettlesWhatTheFileLeavesOpen()
    {
        HistoryTable.Parse("0;1.234\n1;2\n", decimalComma: true).Series(unit: kN, timeUnit: ms).Values.Should().Equal(1234 * kN, 2 * kN);
        HistoryTable.Parse("0;1.234\n1;2\n", decimalComma: false).Column(1, unit: 1).Should().Equal(1.234, 2);
        HistoryTable.Parse("1,5\n2,5\n", decimalComma: true).Column(0, mm).Should().Equal(1.5 * mm, 2.5 * mm);
    }
}
