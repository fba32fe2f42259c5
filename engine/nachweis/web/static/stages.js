// What the centre of the page can show. The first stage that is available is the default.
//
// A stage is `{name, label(), isAvailable(), draw()}`. It may have `bar()`, for controls beside
// the stages' tabs, and `showing`, the view options that hold while it is on show. One that
// `isAlone` has no dock beneath it.

import { show } from "./editing.js";
import { attestationsStage } from "./guide/attestations.js";
import { guideStage } from "./guide/stage.js";
import { planStage } from "./plan/stage.js";
import { comparison } from "./results/compare.js";
import { figuresStage } from "./results/figures.js";
import { solidStage } from "./solid/stage.js";
import { render, state, t } from "./state.js";

const editionsStage = {
  name: "editions",
  label: () => t("Normen vergleichen", "Compare editions"),
  isAvailable: () => Boolean(state.declared.compareWith),
  showing: { compare: true },
  draw: comparison,
};

// For an edition without a plan, whose forms fill the centre.
const formsStage = {
  name: "forms",
  label: () => t("Eingaben", "Inputs"),
  isAvailable: () => !state.view.plan,
};

const all = () => [
  planStage,
  solidStage,
  formsStage,
  guideStage,
  figuresStage,
  attestationsStage,
  editionsStage,
];

export const stages = () => all().filter((stage) => stage.isAvailable());
export const currentStage = () =>
  stages().find((stage) => stage.name === state.ui.stage) ?? stages()[0];

export function openStage(name) {
  const [before, after] = [state.ui.stage, name].map((one) => all().find((s) => s.name === one));
  const ended = Object.keys(before?.showing ?? {}).map((option) => [option, undefined]);
  Object.assign(state.ui, { stage: name, compared: null });
  // A new view of a shell model is a long run, so none is asked for without need.
  if (before?.showing || after?.showing) show({ ...Object.fromEntries(ended), ...after?.showing });
  else render();
}
