import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type ChosenRanges, proposalFor, useCatalogue, useProposal } from "../../catalogue";
import {
  Actions,
  AnswerAndInputs,
  AnswerCard,
  Doubts,
  EmptyState,
  InterestField,
  MortalityField,
  NearlyThere,
  NoData,
  Outcome,
  Page,
  Picker,
  PoliciesField,
  Section,
  StatusBar,
  WAITING,
  WriteToSheet,
} from "../../components";
import { formatNumber, withSign } from "../../format";
import { type Records, useCalculation, useRange, useSettings, useShowTab } from "../../hooks";
import { Cashflows, EachPolicy, Split, Stresses } from "./details";
import { headerOf, NEGATIVE_NOTE, SMALL_MOVES, type ValueInputs } from "./valuation";
import { valueReport } from "./value-report";

const DEFAULTS = { policies: "", mortality: "", interest: "", by: "" };
const KEYS = { policies: "policies", mortality: "mortality", interest: "interest" } as const;

export default function ValueTab(): ReactElement {
  const catalogue = useCatalogue();
  const [saved, save, status] = useSettings("value", 1, DEFAULTS);
  const [settings, update] = useProposal<typeof DEFAULTS>(saved, save, proposalFor(catalogue, saved));
  const inputs: ValueInputs = {
    policies: useRange(settings.policies, "policies"),
    mortality: useRange(settings.mortality, "mortality"),
    interest: useRange(settings.interest, "interest"),
  };
  const { mortality, interest, policies } = inputs;
  const summary = useCalculation(
    [inputs],
    async (life) => (await life.valueSummary(mortality, interest, policies)).records[0],
  );
  const by = splitColumn(headerOf(policies).headings, settings.by);
  const isNew = catalogue.blocks.length === 0 && !saved.policies && !saved.mortality;

  const answer = (
    <Outcome of={summary} empty={!isNew && <Missing {...settings} />}>
      {(all) => (
        <>
          <Answer all={all} />
          <Actions>
            <WriteToSheet plan={(life, context) => valueReport(life, inputs, by, context)} />
          </Actions>
        </>
      )}
    </Outcome>
  );
  return (
    <Doubts of={[inputs]}>
      <Page
        title="Value"
        intro="The liability of a block, and what moves it."
        settings={{ ...status, loaded: status.loaded && catalogue.status.loaded }}
      >
        <AnswerAndInputs
          of={summary}
          answer={answer}
          offer={
            catalogue.blocks.length === 0 && (
              <NoData
                onExample={(names) =>
                  update({ policies: names.annuity_book, mortality: names.annuitants, interest: "4%" })
                }
              />
            )
          }
        >
          <Section title="Inputs" open>
            <Picker keys={KEYS} settings={settings} onChange={update} />
            <PoliciesField range={policies} onChange={(text) => update({ policies: text })} />
            <MortalityField range={mortality} onChange={(text) => update({ mortality: text })} />
            <InterestField range={interest} onChange={(text) => update({ interest: text })} />
          </Section>
        </AnswerAndInputs>
        <Section title="Cash flows">
          <Cashflows inputs={inputs} />
        </Section>
        <Section title="Split">
          <Split inputs={inputs} by={by} onChange={(heading) => update({ by: heading })} />
        </Section>
        <Section title="Standard stresses">
          {summary.value ? <Stresses inputs={inputs} value={summary.value.value} /> : WAITING}
        </Section>
        <Section title="Each policy">
          <EachPolicy inputs={inputs} />
        </Section>
        <StatusBar of={summary}>
          {({ value, duration_c }) => (
            <>
              Liability <b>{formatNumber(value)}</b>
              {value > 0 && (
                <>
                  {" "}
                  · duration <b>{formatNumber(duration_c)}</b>
                </>
              )}
            </>
          )}
        </StatusBar>
      </Page>
    </Doubts>
  );
}

/** The column chosen, if this block has it, or else one that is likely to have few entries. */
function splitColumn(headings: readonly string[], chosen: string): string {
  const likely = [/^(table|sex|gender)$/i, /^label:/i, /^(product|timing)$/i, /^age$/i, /./];
  if (chosen && headings.includes(chosen)) return chosen;
  return likely.map((pattern) => headings.find((heading) => pattern.test(heading))).find(Boolean) ?? "";
}

function Missing({ policies, mortality, interest }: ChosenRanges): ReactElement {
  const showTab = useShowTab();
  if (!policies || mortality || interest) return <NearlyThere needs="an age or block, mortality and interest" />;
  const action = (
    <Button appearance="primary" onClick={() => showTab("Basis")}>
      Go to Basis
    </Button>
  );
  return (
    <EmptyState title="It needs a basis" action={action}>
      Make one on the Basis tab, or enter mortality and interest above.
    </EmptyState>
  );
}

function Answer({ all }: { all: Records["valueSummary"] }): ReactElement {
  const { count, value, benefits, expenses, premiums, duration_c, entropy_p } = all;
  const parts =
    expenses || premiums ? { Benefits: benefits, Expenses: expenses, Premiums: premiums } : { Amount: all.amount };
  const figures = Object.entries({ Duration: duration_c, Entropy: entropy_p, Count: count, ...parts });
  // Premiums can take a value below 0, or so near it that a share of it means little.
  const inMoney =
    premiums && value
      ? [
          { ...SMALL_MOVES.duration, per: duration_c },
          { ...SMALL_MOVES.entropy, per: entropy_p },
        ]
      : [];
  return (
    <AnswerCard
      label="Liability"
      value={formatNumber(value)}
      figures={[
        ...inMoney.map(({ name, size, per }) => ({
          label: name,
          value: withSign(formatNumber(size * Number(per) * value)),
        })),
        ...figures.map(([label, figure]) => ({ label, value: formatNumber(figure) })),
      ]}
    >
      {Math.abs(value) >= 999_999.5 &&
        `In full, ${value.toLocaleString("en-GB", { maximumFractionDigits: 0 }).replace("-", "−")}. `}
      {value < 0
        ? `The premiums are worth more than the benefits and expenses, so the block is an asset. ${NEGATIVE_NOTE}`
        : "It is the present value of benefits and expenses, less premiums."}
    </AnswerCard>
  );
}
