using CsCheck;
using NftLinkSim.Stages;

namespace NftLinkSim.Tests.Stages;

internal sealed class EigenvalueMatcherTests
{
    [Test]
    public void One_found_eigenvalue_nearest_to_two_sent_ones_is_matched_once() =>
        Assert.That(new EigenvalueMatcher([new(0, 0.3), new(0, 0.6)]).Match([new(0, 0.47)]), Is.EqualTo(new int?[] { 1 }));

    [Test]
    public void Two_found_eigenvalues_nearest_to_the_same_sent_one_get_one_each() =>
        Assert.That(new EigenvalueMatcher([new(0, 0.3), new(0, 0.6)]).Match([new(0, 0.62), new(0, 0.47)]), Is.EqualTo(new int?[] { 1, 0 }));

    [Test]
    public void Eigenvalues_far_from_the_alphabet_or_next_to_the_axis_stay_unmatched() =>
        Assert.That(
            new EigenvalueMatcher([new(0, 0.7), new(0, 1.7), new(1, 0.2)]).Match([new(0, 2.7), new(0, 1.7), new(0, 0.7), new(1, 0.03)]),
            Is.EqualTo(new int?[] { null, 1, 0, null }));

    [Test]
    public void The_assignment_costs_as_little_as_the_best_of_all() =>
        Gen.Select(Gen.Int[1, 5], Gen.Double[0, 1].Array[30]).Sample(
            (rows, costs) =>
            {
                double Best(int row, int used) => row == rows ? 0
                    : Enumerable.Range(0, 6).Where(j => (used >> j & 1) == 0).Min(j => costs[6 * row + j] + Best(row + 1, used | 1 << j));
                int[] columns = Hungarian.Solve(rows, 6, (row, column) => costs[6 * row + column]);
                Assert.That(columns, Is.Unique);
                Assert.That(columns.Select((column, row) => costs[6 * row + column]).Sum(), Is.EqualTo(Best(0, 0)).Within(1e-12));
            },
            seed: "0000000000001", iter: 200, threads: 1);
}
