// What a policy's terms come to at any time, written from the manual and sharing nothing with the engine.
const floor = (value) => Math.floor(value + 1e-7);

export function termsOf(policy, { tables, curve }) {
  const { elapsed, deferral, frequency, shape } = policy;
  const start = deferral - elapsed;
  const listed = (list, time, usual) => list?.[Math.min(list.length - 1, floor(time + elapsed))] ?? usual;

  function rise(link, margin, time) {
    if (!link) return 1 + margin;
    const { terms, forces } = curve.indices.find(({ name }) => name === link.index);
    const index = (at) =>
      Math.exp(
        at < 0
          ? forces[0] * at
          : forces.reduce(
              (sum, force, step) => sum + force * Math.max(0, Math.min(at, terms[step + 1] ?? at) - terms[step]),
              0,
            ),
      );
    return 1 + margin + Math.min(link.max ?? 9, Math.max(link.min ?? -9, index(time) / index(time - 1) - 1));
  }
  let revalued = 1;
  for (let year = floor(elapsed) + 1; year <= floor(deferral); year++) {
    revalued *= rise(policy.revaluationIndex, policy.revaluation, year - elapsed);
  }
  const escalated = [1];
  function escalation(time) {
    const year = Math.max(0, floor(time - start));
    while (escalated.length <= year) {
      const anniversary = start + escalated.length;
      const isAhead = anniversary > 1e-7;
      escalated.push(escalated.at(-1) * (isAhead ? rise(policy.escalationIndex, policy.escalation, anniversary) : 1));
    }
    return escalated[year];
  }

  function shaped(time) {
    if (!shape) return 1;
    if (Array.isArray(shape)) return listed(shape, time, 1);
    if (shape === "increasing") return 1 + floor(time - start);
    const [periods, past] = [policy.term * frequency, floor((time - start) * frequency)];
    if (shape === "decreasing") return 1 - past / periods;
    // The loan's own account: interest is added and a level repayment taken off, period by period.
    const rate = (1 + shape.loan) ** (1 / frequency) - 1;
    const repayment = rate / (1 - (1 + rate) ** -periods);
    let owed = 1;
    for (let period = 0; period < past; period++) owed = owed * (1 + rate) - repayment;
    return owed;
  }

  const { selection } = tables[policy.table];
  const select = selection?.factors[floor(policy.age - elapsed - selection.firstAge)];
  const end = start + policy.term;
  return {
    level: (time) => policy.amount * revalued * escalation(time) * shaped(time),
    maturity: () =>
      (policy.claimExpense ?? 0) +
      (policy.maturityAmount || policy.amount * revalued * escalation(end) * shaped(end - 1e-4)),
    /** Each premium, less what is spent of it. */
    premium: (time) =>
      (policy.premium / policy.premiumFrequency) *
      listed(policy.premiumShape, time, 1) *
      (1 - listed(policy.premiumExpense, time, 0)),
    expense: (time) =>
      (policy.expense / (policy.expenseFrequency ?? 1)) *
      (1 + (policy.expenseEscalation ?? 0)) ** (floor(time + elapsed) - floor(elapsed)),
    initialExpense: elapsed === 0 ? (policy.initialExpense ?? 0) : 0,
    claimExpense: policy.claimExpense ?? 0,
    loaded: (force, time) =>
      force === Infinity
        ? force
        : force * listed(policy.mortalityFactor, time, 1) * (select?.[floor(time + elapsed)] ?? 1),
    lapse: (time) => -Math.log(1 - policy.lapse - listed(policy.lapseByYear, time, 0)),
  };
}
