// The open case: a stage, the dock with the forms beneath it, and the results to the right.

import { dock } from "./dock.js";
import { h } from "./dom.js";
import { releaseQuestion } from "./results/questions.js";
import { resultsPanel } from "./results/results.js";
import { currentStage, openStage, stages } from "./stages.js";
import { state, t } from "./state.js";

function stageBar(current) {
  const tab = ({ name, label }) =>
    h(
      "button",
      {
        key: name,
        "data-stage": name,
        "aria-current": name === current.name ? "page" : null,
        onclick: () => openStage(name),
      },
      label(),
    );
  return h(
    "div.stage-bar",
    {},
    h("nav.tabs", { "aria-label": t("Ansichten", "Views") }, stages().map(tab)),
    current.bar?.(),
  );
}

export function workbench() {
  const stage = currentStage();
  const skip = (event) => {
    event.preventDefault();
    document.getElementById("results").focus();
  };
  return h(
    "div.workbench",
    {
      "aria-busy": state.viewed !== state.data,
      class: state.isLate && state.viewed !== state.data && "is-late",
    },
    h("a.skip", { href: "#", onclick: skip }, t("Zum Ergebnis", "To the result")),
    h(
      "main",
      { onpointerup: releaseQuestion, onkeyup: releaseQuestion },
      (stage.draw || stages().length > 1) && stageBar(stage),
      stage.draw && h("div.stage", { key: stage.name }, stage.draw()),
      !stage.isAlone && dock(!stage.draw),
    ),
    resultsPanel(),
  );
}
