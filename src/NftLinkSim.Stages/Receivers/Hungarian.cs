namespace NftLinkSim.Stages;

/// <summary>The assignment problem, by shortest augmenting paths with potentials (the Hungarian method), in O(rows²·columns).</summary>
internal static class Hungarian
{
    /// <summary>Gives each row a column of its own so that the total cost is least. There are at least as many columns as rows.</summary>
    public static int[] Solve(int rows, int columns, Func<int, int, double> cost)
    {
        // Column `columns` is a placeholder from which the path of the row being added starts.
        double[] rowPotential = new double[rows], columnPotential = new double[columns + 1], slack = new double[columns];
        int[] owner = [.. Enumerable.Repeat(-1, columns + 1)], previous = new int[columns];
        bool[] reached = new bool[columns + 1];
        for (int row = 0; row < rows; row++)
        {
            Array.Fill(slack, double.PositiveInfinity);
            Array.Clear(reached);
            int column = columns;
            owner[column] = row;
            while (owner[column] >= 0)
            {
                reached[column] = true;
                int next = -1;
                for (int j = 0; j < columns; j++)
                {
                    if (!reached[j])
                    {
                        double reduced = cost(owner[column], j) - rowPotential[owner[column]] - columnPotential[j];
                        (slack[j], previous[j]) = reduced < slack[j] ? (reduced, column) : (slack[j], previous[j]);
                        next = next < 0 || slack[j] < slack[next] ? j : next;
                    }
                }

                double least = slack[next];
                for (int j = 0; j <= columns; j++)
                {
                    if (reached[j])
                    {
                        rowPotential[owner[j]] += least;
                        columnPotential[j] -= least;
                    }
                    else
                    {
                        slack[j] -= least;
                    }
                }

                column = next;
            }

            for (; column != columns; column = previous[column])
            {
                owner[column] = owner[previous[column]];
            }
        }

        return [.. Enumerable.Range(0, rows).Select(row => Array.IndexOf(owner, row))];
    }
}
