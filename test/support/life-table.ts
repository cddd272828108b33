/**
 * A synthetic life table as a statistical office prints it, from a force that is constant within each step. With
 * `open`, its last row is a group in which everyone dies, at that row's force.
 */
export function printedTable(ages, level = 1, open = true) {
  let lx = 100_000;
  const rows = ages.map((age, at) => {
    const isLast = at === ages.length - 1;
    const step = isLast ? age - ages[at - 1] : ages[at + 1] - age;
    const mx = level * 0.05 * 1.09 ** (age - 80);
    const qx = isLast && open ? 1 : 1 - Math.exp(-mx * step);
    const row = { age, open: isLast && open, mx, qx, px: 1 - qx, lx, dx: lx * qx, Lx: (lx * qx) / mx };
    lx *= 1 - qx;
    return row;
  });
  let Tx = lx / rows.at(-1).mx;
  return rows
    .reverse()
    .map((row) => ({ ...row, Tx: (Tx += row.Lx), ex: Tx / row.lx }))
    .reverse();
}

export const run = (first, last, step = 1) =>
  Array.from({ length: (last - first) / step + 1 }, (_, at) => first + at * step);
