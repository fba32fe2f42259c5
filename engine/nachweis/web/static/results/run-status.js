// A long run while it has no result: its progress, or why it ended.

import { h } from "../dom.js";
import { cancelRun, runOf } from "../runs.js";
import { render, t } from "../state.js";

/** `again` starts it anew. */
export function runStatus(kind, again) {
  const run = runOf(kind);
  if (!run || run.state === "done") return null;
  const props = { "data-run": kind, "data-state": run.state };
  if (run.state !== "running") {
    return h(
      "div.run",
      props,
      h("span", { role: "alert" }, run.message ?? t("Abgebrochen.", "Cancelled.")),
      again && h("button", { onclick: () => again() }, t("Erneut rechnen", "Run again")),
    );
  }
  const onclick = () => {
    cancelRun(kind);
    render();
  };
  const words = t("Wird berechnet", "Computing");
  return h(
    "div.run",
    props,
    h("progress", { "aria-label": words }),
    h("span", {}, `${run.step || words} · ${Math.round((Date.now() - run.began) / 1000)}\u00a0s`),
    h("button", { onclick }, t("Abbrechen", "Cancel")),
  );
}

export const outdated = () =>
  h("p.warning", {}, t("Der Fall wurde seither geändert.", "The case has changed since."));
