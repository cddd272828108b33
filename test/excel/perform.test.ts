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

function* busy(milliseconds, result) {
  for (const end = Date.now() + milliseconds; Date.now() < end;) yield 0;
  return result;
}

test("the calls of one batch share a slice, so other tasks run before the batch ends", async () => {
  let started = 0;
  const calls = Array.from({ length: 30 }, (_, index) => perform(() => (started++, busy(10, index))));
  expect(started).toBeLessThan(30);
  expect(await Promise.all(calls)).toEqual(Array.from({ length: 30 }, (_, index) => index));
});

test("a short call is not kept waiting by a long one, and no pause uses a timer", async () => {
  const timer = jest.spyOn(globalThis, "setTimeout");
  const invocation = {};
  const long = perform(() => busy(Infinity), invocation);
  expect(await perform(() => busy(0, "short"))).toBe("short");
  invocation.onCanceled();
  await expect(long).rejects.toThrow(/cancelled/);
  expect(timer).not.toHaveBeenCalled();
  timer.mockRestore();
});

test.each([NaN, Infinity, null, undefined])("a result never holds %p, which Excel would show as 0", (cell) => {
  expect(() => guard([[1, cell]])).toThrow();
});
