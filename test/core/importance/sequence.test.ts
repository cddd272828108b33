import { directionsOf, scrambledSobol } from "../../../src/core/importance/sequence";
import { LIMITS } from "../../../src/core/limits";
import { seededRandom } from "../../../src/core/numerics/random";

test("the direction numbers give the same points as SciPy's unscrambled Sobol' sequence", () => {
  const point = (index) =>
    [0, 1, 2, 7, 19, 39].map((dimension) =>
      directionsOf(dimension, 10).reduce(
        (sum, number, bit) => (((index ^ (index >> 1)) >> bit) & 1 ? sum ^ number : sum),
        0,
      ),
    );
  expect(point(513)).toEqual([515, 769, 465, 419, 961, 57]);
  expect(point(1023)).toEqual([1, 771, 627, 633, 327, 715]);
});

test("after scrambling, every dimension still has one point in each of its equal cells", () => {
  for (const column of scrambledSobol(2 * LIMITS.factors, 512, seededRandom(3))) {
    expect(new Set(column.map((share) => Math.floor(share * 512))).size).toBe(512);
  }
});

test("the first two dimensions have one point in every box of the right area, whatever its shape", () => {
  const [across, down] = scrambledSobol(2, 256, seededRandom(5));
  for (let columns = 1; columns <= 256; columns *= 2) {
    const boxes = across.map((x, point) => 256 * Math.floor(x * columns) + Math.floor((down[point] * 256) / columns));
    expect(new Set(boxes).size).toBe(256);
  }
});

test("over many seeds, one point falls evenly anywhere", () => {
  const counts = [0, 0, 0, 0];
  for (let seed = 0; seed < 2000; seed++) counts[Math.floor(4 * scrambledSobol(3, 5, seededRandom(seed))[2][0])]++;
  for (const count of counts) expect(Math.abs(count - 500)).toBeLessThan(70);
});
