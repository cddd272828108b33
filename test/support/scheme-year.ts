// A synthetic scheme's raw extracts at the ends of 2024 and 2025, and what happened between them.
import { seeded, tableFile, TABLES } from "./working-day";

const DAY = 86_400_000;
const [START, END] = [Date.UTC(2024, 11, 31), Date.UTC(2025, 11, 31)];
const written = (time?: number) => (time ? new Date(time).toLocaleDateString("en-GB", { timeZone: "UTC" }) : "");

/** Members die at `heavier` times the table's force. One in 20 retires in the year, and one in 200 has a pension put right. */
export function schemeYear(count: number, heavier = 1.3) {
  const random = seeded(18);
  const days = (low, high) => DAY * Math.round(365.25 * (low + random() * (high - low)));
  const members = Array.from({ length: count }, (_, index) => {
    const [sex, isNew] = [random() < 0.6 ? "M" : "F", index % 20 === 9];
    const start = isNew ? START + days(0.01, 0.99) : START - days(0.1, 30);
    const born = start - days(60, 66);
    const q = TABLES.pensioners[sex](Math.floor((START - born) / DAY / 365.25 + 0.5));
    const death = START + DAY * Math.ceil((365 * Math.log(random())) / (heavier * Math.log(1 - q)));
    const died = !isNew && death <= END ? death : undefined;
    const pension = Math.round(1000 + 30_000 * random() ** 3);
    const spouse = random() < 0.5 ? born + days(-3, 6) : undefined;
    return {
      id: `M${1000 + index}`,
      sex,
      born,
      start,
      died,
      pension,
      spouse,
      isNew,
      isPutRight: index % 200 === 50 && !died,
    };
  });
  const extractAt = (date) =>
    [
      "Member No,Sex,Date of Birth,Pension Start Date,Annual Pension,Spouse %,Spouse DOB,Date of Death,Section",
      ...members
        .filter(({ start }) => start <= date)
        .map(({ id, sex, born, start, died, pension, spouse, isPutRight }, index) => {
          const amount = isPutRight && date === END ? 1.5 * pension : pension;
          const rest = [
            spouse ? 50 : "",
            written(spouse),
            written(died <= date ? died : undefined),
            index % 3 ? "Works" : "Staff",
          ];
          return [id, sex, written(born), written(start), amount.toFixed(2), ...rest].join();
        }),
    ].join("\r\n");
  const files = {
    "scheme_2024.csv": extractAt(START),
    "scheme_2025.csv": extractAt(END),
    "pensioner_mortality.csv": tableFile("Synthetic pensioner mortality", TABLES.pensioners),
  };
  return { files, members };
}
