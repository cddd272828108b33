import { LIMITS } from "../../src/core/limits";
import { runCapped } from "./capped";

// Generous, so that they hold on a slow machine; work past a limit would take far more.
const MOST_SECONDS = 5;
const MOST_MEGABYTES = 1000;

/** Where a sentence gives the limit in other terms than its own number. */
const WORDING = {
  fileBytes: "limit of 100 MB",
  unzippedBytes: "limit of 400 MB",
  simulationDraws: "allow at most",
};

let reports;
beforeAll(async () => void (reports = await runCapped("limits-child.ts")), 300_000);

// A new limit needs a trial in limits-child.ts.
test.each(Object.entries(LIMITS))(
  "going past %s is refused at once, in a sentence that gives the limit",
  (limit, size) => {
    const report = reports.find(({ trial }) => trial === limit);
    expect(report).toMatchObject({ message: expect.any(String) });
    expect(report.message.replaceAll(",", "")).toContain(WORDING[limit] ?? String(size));
    expect(report.seconds).toBeLessThan(MOST_SECONDS);
    expect(report.megabytes).toBeLessThan(MOST_MEGABYTES);
  },
);
