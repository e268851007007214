namespace StructImpact.Elements;

/// <summary>Sorts blocks of elements into colours that share no node, so that threads can add one colour to a matrix at once.</summary>
internal static class Colouring
{
    /// <summary>The blocks of each colour. Each block takes the first colour that none of its nodes has.</summary>
    public static int[][] Of(int blocks, Func<int, IEnumerable<int>> nodesOf)
    {
        List<(List<int> Blocks, HashSet<int> Nodes)> colours = [];
        for (int block = 0; block < blocks; block++)
        {
            int[] nodes = [.. nodesOf(block)];
            int colour = colours.FindIndex(other => !other.Nodes.Overlaps(nodes));
            if (colour < 0)
            {
                colour = colours.Count;
                colours.Add(([], []));
            }

            colours[colour].Blocks.Add(block);
            colours[colour].Nodes.UnionWith(nodes);
        }

        return [.. colours.Select(colour => colour.Blocks.ToArray())];
    }
}
