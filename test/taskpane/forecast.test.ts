import { forecaster, roughly } from "../../taskpane/hooks/forecast";

/** What is forecast first for steady work of so many seconds, which reports ten times a second after a pause. */
function forecastOf(seconds, pause = 0) {
  const forecast = forecaster();
  for (let time = 0; time < pause + seconds; time += 0.1) {
    const estimate = forecast(Math.max(0, time - pause) / seconds, 1000 * time);
    if (estimate) return estimate;
  }
}

test("long work is estimated from its pace, and short work is left to finish", () => {
  expect(forecastOf(300)).toBeCloseTo(300, 6);
  expect(forecastOf(20)).toBeUndefined();
  expect(forecastOf(10, 5)).toBeUndefined();
  expect([42, 200, 8000].map(roughly)).toEqual(["40 seconds", "3 minutes", "2 hours"]);
});
