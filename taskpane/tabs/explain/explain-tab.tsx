import type { ReactElement } from "react";
import { useCatalogue, useProposal } from "../../catalogue";
import { ChoiceField, Page } from "../../components";
import { useSettings } from "../../hooks";
import { OneBasis } from "./basis/one-basis";
import { TwoBases } from "./change/two-bases";
import { ExperienceView } from "./experience/experience-view";
import { History } from "./history/history";
import { MovementView } from "./movement/movement-view";
import { DEFAULTS, explainProposal, QUESTIONS } from "./settings";

const VIEWS = {
  bases: TwoBases,
  causes: TwoBases,
  history: History,
  basis: OneBasis,
  movement: MovementView,
  experience: ExperienceView,
};

export default function ExplainTab(): ReactElement {
  const [saved, save, status] = useSettings("explain", 1, DEFAULTS);
  const [settings, update] = useProposal(saved, save, explainProposal(useCatalogue(), saved));
  const View = VIEWS[settings.question] ?? TwoBases;
  return (
    <Page title="Explain" intro="Why a value moved, in parts that add up exactly." settings={status}>
      <ChoiceField
        label="What to explain"
        value={settings.question}
        options={QUESTIONS}
        onChange={(question) => update({ question })}
      />
      <View key={settings.question} form={{ settings, update }} />
    </Page>
  );
}
