using DssDr.Optimization.Selection.Simplex;
using Glop = Google.OrTools.LinearSolver.Solver;

namespace DssDr.Web.Tests.Optimization;

public sealed class SimplexTests
{
    [Fact]
    public void It_reaches_the_optimum_of_a_library_solver_on_random_partitioning_programs()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var (rows, most) = (random.Next(3, 70), random.Next(1, 20));
            using var glop = Glop.CreateSolver("GLOP");
            var lp = new DualSimplex();
            var constraints = Enumerable.Range(0, rows).Select(_ => glop.MakeConstraint(1, 1)).Append(glop.MakeConstraint(0, most)).ToList();
            for (var column = 0; column < 8 * rows; column++)
            {
                List<int> entries = column < rows ? [column] : [.. Enumerable.Range(0, 4).Select(_ => random.Next(rows)).Distinct(), rows];
                var (cost, variable) = (column < rows ? 900 : 10 * random.Next(50, 200), glop.MakeNumVar(0, 1, ""));
                entries.ForEach(row => lp.Columns.Add(row, 1));
                lp.EndColumn(cost, 1, weight: 0);
                entries.ForEach(row => constraints[row].SetCoefficient(variable, 1));
                glop.Objective().SetCoefficient(variable, cost);
            }

            constraints.ForEach(row => lp.AddRow(row.Lb(), row.Ub(), weight: 1));
            lp.Start();

            Assert.True(lp.Solve(CancellationToken.None));
            Assert.Equal(Glop.ResultStatus.OPTIMAL, glop.Solve());
            Assert.Equal(glop.Objective().Value(), lp.Objective, 0.01);
        }
    }
}
