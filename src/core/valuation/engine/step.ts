// A leg has two states: in force, and owed (the life has died and money is still to come). With V and S the reserves in
// those states, Thiele's equation over a step is exactly
//
//     V(start) = paid + stays × V(end) + moves × S(end)
//     S(start) = paidIfOwed + staysOwed × S(end)

/** A stretch of one leg on which every force and the level of payment are constant. */
export class Step {
  time = 0;
  end = 0;
  length = 0;
  /** Where each force stands in its table or curve; −1 where the force does not act. */
  cell = -1;
  spouseCell = -1;
  curveCell = 0;
  mortality = 0;
  spouseMortality = 0;
  interest = 0;
  lapse = 0;
  /** `mortality` over the table's force: the select factor times the policy's own. */
  loading = 1;
  /** On a blended basis, how fast `mortality` and the logarithm of `level` grow with the blend's share. */
  mortalityDrift = 0;
  levelDrift = 0;
  /** The table closes: a step of no length, at whose end the life has died. */
  closes = false;
  /** Whether a death in this step sets the leg off. */
  covered = false;
  /** A claim in arrears is paid at the end of this step, and nothing stays owed. */
  settles = false;
  /** Each payment or claim, or the yearly rate. */
  level = 0;
  /** Money flows throughout. Otherwise there are `dates` payments, `period` apart, the first after `offset`. */
  flows = false;
  dates = 0;
  offset = 0;
  period = 0;

  paid = 0;
  stays = 0;
  moves = 0;
  paidIfOwed = 0;
  staysOwed = 0;
  // Derivatives in the life's force, and in the force that both states share: interest and the spouse's mortality.
  paidByMortality = 0;
  paidByShared = 0;
  movesByMortality = 0;
  paidIfOwedByShared = 0;

  /** V and S at the end of the step, set by the backward pass. */
  reserveAfter = 0;
  owedAfter = 0;
}
