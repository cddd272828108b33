import type { ReactElement } from "react";
import { Chart, Note, Outcome } from "../../../components";
import { useCalculation } from "../../../hooks";
import { inMoney, parametersOf } from "../hedge";
import type { Sized } from "../sizing";

export function Cashflows({ hedge }: Sized): ReactElement {
  const cashflows = useCalculation([hedge], (life) => life.hedgeCashflows(...parametersOf(inMoney(hedge))));
  return (
    <Outcome of={cashflows}>
      {({ records }) => (
        <>
          <Chart
            kind="line"
            title="Discounted gain under the stress"
            x={records.map(({ year }) => year)}
            xTitle="Year"
            series={[
              { name: "Annuities", values: records.map(({ annuities }) => annuities) },
              { name: "Assurances needed", values: records.map(({ assurances }) => assurances) },
              { name: "Together", values: records.map(({ total }) => total) },
            ]}
          />
          <Note>
            Together they sum to 0 over the horizon, but not year by year. A shorter horizon brings the two sides closer
            in time.
          </Note>
        </>
      )}
    </Outcome>
  );
}
