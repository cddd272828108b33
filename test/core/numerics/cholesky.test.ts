import { cholesky, solveCholesky } from "../../../src/core/numerics/cholesky";

test("a positive definite matrix is factored and solved", () => {
  const lower = cholesky([[4], [12, 37], [-16, -43, 98]]);
  expect(lower.map((row) => [...row])).toEqual([[2], [6, 1], [-8, 5, 3]]);
  expect([...solveCholesky(lower, [-20, -43, 192])]).toEqual([1, 2, 3]);
});

test("singular and indefinite matrices have no factor", () => {
  expect(cholesky([[1], [1, 1]])).toBeUndefined();
  expect(cholesky([[1], [0.9, 1], [0.9, -0.9, 1]])).toBeUndefined();
});
