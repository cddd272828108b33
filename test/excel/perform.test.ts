import { guard } from "../../src/excel/guard";
import { perform } from "../../src/excel/perform";

test("endless work lets other tasks run, reports its progress and stops when cancelled", async () => {
  function* endless() {
    for (;;) yield 0.5;
  }
  const invocation = { onProgress: jest.fn() };
  const running = perform(endless, invocation);
  setTimeout(() => invocation.onCanceled());
  await expect(running).rejects.toThrow(/cancelled/);
  expect(invocation.onProgress).toHaveBeenCalledWith(0.5);
});

test.each([NaN, Infinity, null, undefined])("a result never holds %p, which Excel would show as 0", (cell) => {
  expect(() => guard([[1, cell]])).toThrow();
});
