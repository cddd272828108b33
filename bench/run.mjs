// npm run bench [-- WORD]: times the built bundle against plain baselines, and prints a Markdown table of ratios.
import { cpus } from "node:os";
import { analyses } from "./analyses.mjs";
import { ROWS } from "./books.mjs";
import { stall } from "./measure.mjs";
import { valuation } from "./valuation.mjs";

function size(amount, unit) {
  const round = (value) => Number(value.toPrecision(3)).toLocaleString("en-US");
  if (unit === "bytes") return amount >= 1e6 ? `${round(amount / 1e6)} MB` : `${round(amount / 1e3)} kB`;
  return amount >= 1000
    ? `${round(amount / 1000)} s`
    : amount >= 1
      ? `${round(amount)} ms`
      : `${round(amount * 1000)} µs`;
}

const wanted = new RegExp(process.argv[2] ?? "", "i");
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${ROWS.toLocaleString("en-US")} rows a book\n`,
);
console.log("| Case | Measured | Against | Ratio | Target | Longest stall |\n| --- | --- | --- | --- | --- | --- |");
for (const { name, against, target, unit, measure } of [...valuation, ...analyses]) {
  if (!wanted.test(name)) continue;
  stall.longest = 0;
  const [ours, baseline] = await measure();
  const ratio = ours / baseline;
  const verdict = target === undefined ? "none" : ratio <= target ? target : `${target}, **missed**`;
  const shown = ratio.toFixed(ratio < 1 ? 2 : ratio < 100 ? 1 : 0);
  const stalled = stall.longest > 0 ? size(stall.longest) : "";
  console.log(
    `| ${name} | ${size(ours, unit)} | ${against}, ${size(baseline, unit)} | ${shown} | ${verdict} | ${stalled} |`,
  );
}
