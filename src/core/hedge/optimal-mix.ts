// Non-negative least squares, by the active-set method of Lawson and Hanson: the h ≥ 0 that minimises hᵀ·C·h + 2·hᵀ·c.
import { cholesky, type Matrix, solveCholesky } from "../numerics/cholesky";
import { indices } from "../numerics/steps";
import type { Work } from "../numerics/work";

/** The holdings of each block that give a target the least variance. C is `covariances`, and c is `withTarget`. */
export function* leastVarianceMix(covariances: Matrix, withTarget: readonly number[]): Work<number[]> {
  const blocks = indices(withTarget.length);
  const holdings = blocks.map(() => 0);
  // How fast the variance falls with more of a block, in units that do not depend on the block's size.
  const gain = (block: number): number =>
    -blocks.reduce((sum, other) => sum + covariances[block][other] * holdings[other], withTarget[block]) /
      Math.sqrt(covariances[block][block]) || 0;
  const negligible = 1e-12 * Math.max(0, ...blocks.map(gain));
  // Blocks often move almost as one. A ridge far below sampling noise keeps their equations solvable.
  const entry = (row: number, column: number): number => covariances[row][column] * (row === column ? 1 + 1e-11 : 1);

  for (let round = 0; round < 10 * blocks.length; round++) {
    const gains = blocks.map((block) => (holdings[block] > 0 ? 0 : gain(block)));
    const best = Math.max(...gains);
    if (best <= negligible) break;
    let held = blocks.filter((block) => holdings[block] > 0 || block === gains.indexOf(best));
    for (let share = 0; share < 1;) {
      const lower = cholesky(held.map((row) => held.map((column) => entry(row, column))));
      if (!lower) return holdings;
      const wanted = solveCholesky(
        lower,
        held.map((block) => -withTarget[block]),
      );
      // Move towards the best mix of the blocks held, as far as the first that would go short, and drop that one.
      const room = held.map((block, at) => (wanted[at] < 0 ? holdings[block] / (holdings[block] - wanted[at]) : 1));
      share = Math.min(1, ...room);
      held.forEach((block, at) => {
        holdings[block] =
          share < 1 && room[at] === share ? 0 : holdings[block] + share * (wanted[at] - holdings[block]);
      });
      held = held.filter((block) => holdings[block] > 0);
    }
    yield 1;
  }
  return holdings;
}
