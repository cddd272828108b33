import { useState, type ComponentType, type ReactElement } from "react";
import { useCatalogue, useProposal } from "../../catalogue";
import {
  Actions,
  AnswerAndInputs,
  Doubts,
  EmptyState,
  InsertTables,
  NearlyThere,
  Note,
  Outcome,
  Page,
  Section,
  StatusBar,
  WAITING,
  WriteToSheet,
} from "../../components";
import { useCalculation, useSettings } from "../../hooks";
import { fingerprint } from "../../hooks/fingerprint";
import { Backtest } from "./analyses/backtest";
import { Candidates } from "./analyses/candidates";
import { Capital } from "./analyses/capital";
import { Cashflows } from "./analyses/cashflows";
import { Drift } from "./analyses/drift";
import { Optimal } from "./analyses/optimal";
import { Profit } from "./analyses/profit";
import { Runoff } from "./analyses/runoff";
import { Shortcut } from "./analyses/shortcut";
import { Simulation } from "./analyses/simulation";
import { Swaps, useMaturities } from "./analyses/swaps";
import { ByAges, ByHorizon, ByInterest } from "./analyses/sweeps";
import { Values } from "./analyses/values";
import { WhatIf } from "./analyses/what-if";
import { Answer, BriefAnswer } from "./answer";
import { useHedge } from "./hedge";
import { usePast } from "./history";
import { Inputs } from "./inputs";
import { hedgeReport } from "./report/report";
import { SavedHedges } from "./saved-hedges";
import {
  blocksSetup,
  hedgeProposal,
  isSameSetup,
  namedHedgesFrom,
  paperSetup,
  SETTINGS,
  setupFrom,
  type HedgeEditing,
  type HedgeSettings,
  type HedgeSetup,
} from "./setup";
import { sizeHedge, type Sized } from "./sizing";

type Analyses = Record<string, ComponentType<Sized & HedgeEditing>>;

const FOR_A_DECISION: Analyses = {
  "Run-off and rebalancing": Runoff,
  "Back-test": Backtest,
  Capital,
  "Interest swaps": Swaps,
  "Ratio of least variance": Optimal,
  "Which ratio?": Candidates,
};

const FROM_THE_PAPER: Analyses = {
  "Profit against actual improvement": Profit,
  "The paper's drift": Drift,
  "Cash-flow differences": Cashflows,
  "Ratio by horizon": ByHorizon,
  "Ratio by interest": ByInterest,
  "Ratio by both ages": ByAges,
  "Random deaths": Simulation,
  "Shortcut: average age and amount": Shortcut,
  "Retention and lapses": WhatIf,
};

export default function HedgeTab(): ReactElement {
  const [settings, update, status] = useSettings(SETTINGS.key, SETTINGS.version, SETTINGS.defaults);
  const entered = setupFrom(settings.current);
  const save = (changes: Partial<HedgeSetup>): void => edit({ current: { ...entered, ...changes } });
  const [setup, change] = useProposal(entered, save, hedgeProposal(useCatalogue(), entered));
  const saved = namedHedgesFrom(settings.saved);
  const [undoable, setUndoable] = useState<{ what: string; undo: () => void } | null>(null);
  const hedge = useHedge(setup);
  const sizing = useCalculation([hedge], (life) => sizeHedge(life, hedge));
  const further = { past: usePast(setup), maturities: useMaturities(setup) };
  const isReading = fingerprint(further).ranges.some((range) => range.status === "reading");

  function edit(changes: Partial<HedgeSettings>): void {
    setUndoable(null);
    update(changes);
  }

  function replace(changes: Partial<HedgeSettings>, what: string): void {
    update(changes);
    setUndoable({ what, undo: () => edit(settings) });
  }

  const editing: HedgeEditing = { setup, change };
  const name = saved.find((named) => isSameSetup(named.setup, setup))?.name;
  const begun = [setup.annuityMortality, setup.annuities, setup.assuranceMortality, setup.assurances].some(Boolean);
  const showExample = (current: typeof setup): void =>
    begun ? replace({ current }, "The example replaced the inputs.") : edit({ current });
  const sections = (analyses: Analyses): ReactElement[] =>
    Object.entries(analyses).map(([title, Analysis]) => (
      <Section key={title} title={title}>
        {sizing.value ? (
          <Outcome of={sizing}>{(sized) => <Analysis hedge={hedge} sizing={sized} {...editing} />}</Outcome>
        ) : (
          WAITING
        )}
      </Section>
    ));

  return (
    <Doubts
      of={[
        { ...hedge.annuities, interest: hedge.interest },
        { ...hedge.assurances, interest: hedge.assuranceInterest.text ? hedge.assuranceInterest : hedge.interest },
      ]}
      tables={hedge.stress.kind === "table" ? [hedge.stress.range] : []}
    >
      <Page
        title={name ?? "Natural hedge"}
        intro="The life cover that offsets your annuities' longevity risk."
        settings={status}
      >
        <AnswerAndInputs
          of={sizing}
          answer={
            <Outcome
              of={sizing}
              empty={
                begun ? (
                  <NearlyThere needs="interest, and each side's mortality and age or block" />
                ) : (
                  <EmptyState title="Size a hedge">
                    Fill in the inputs above, or start from the example in the paper “The Longevity Hedge Ratio”.
                  </EmptyState>
                )
              }
            >
              {(sized) => (
                <>
                  <Answer hedge={hedge} sizing={sized} />
                  <Values hedge={hedge} sizing={sized} />
                </>
              )}
            </Outcome>
          }
        >
          <Actions>
            {begun && (
              <WriteToSheet
                disabled={!sizing.value || isReading}
                plan={(life, context) =>
                  hedgeReport(life, { hedge, sizing: sizing.value!, ...further }, setup, context, name)
                }
              />
            )}
            <InsertTables
              primary={!begun}
              sheet="Hedge example"
              tables={["annuitants", "assured"]}
              onAdded={({ names }) => showExample(paperSetup(names))}
            />
          </Actions>
          <Section title="Inputs" open>
            <Inputs hedge={hedge} {...editing} />
            <Actions>
              <InsertTables
                label="Insert example blocks"
                primary={false}
                sheet="Hedge blocks"
                tables={["annuity_book", "assurance_book", "annuitants", "assured"]}
                onAdded={({ names }) => showExample(blocksSetup(names))}
              />
            </Actions>
          </Section>
        </AnswerAndInputs>
        <Note>Will it last, would it have worked, and what does it cost?</Note>
        {sections(FOR_A_DECISION)}
        <Note>The paper's analyses</Note>
        {sections(FROM_THE_PAPER)}
        <Section title={saved.length > 0 ? `Saved hedges (${saved.length})` : "Saved hedges"}>
          <SavedHedges current={setup} saved={saved} replace={replace} />
        </Section>
        <StatusBar of={sizing} undoable={undoable}>
          {(sized) => <BriefAnswer {...sized} />}
        </StatusBar>
      </Page>
    </Doubts>
  );
}
