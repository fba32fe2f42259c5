// The right side: the verdict and the routes, above the questions, the checklist or a derivation.

import { checklist } from "./checklist.js";
import { derivation } from "./derivation.js";
import { h } from "../dom.js";
import { refresh, setValue, show } from "../editing.js";
import { openPart } from "../forms/forms.js";
import { questionCount, questions } from "./questions.js";
import { badge, link, rich, sign } from "../rich.js";
import { openRemedies, remedies } from "./remedies.js";
import { limits } from "./limits.js";
import { sinceSaved } from "./revision.js";
import { runStatus } from "./run-status.js";
import { choose, partNamed, results, state, t, valueAt } from "../state.js";

const MOST_PROBLEMS = 4;

function problem({ path, message }) {
  const part = partNamed(path[0]);
  const field = part?.fields.find((one) => one.name === path.at(-1));
  const row = typeof path[1] === "number" && (valueAt(path.slice(0, 2))?.name ?? path[1] + 1);
  const where = [
    part?.title ?? path[0],
    row,
    field?.label ?? (path.length > 1 && path[row ? 2 : 1]),
  ]
    .filter(Boolean)
    .join(" › ");
  const hasField = field || path[0] === "given";
  const action = hasField
    ? h("button.text", { onclick: () => openPart(path[0], path) }, where)
    : path.length > 0 &&
      h(
        "button.text",
        { onclick: () => setValue(path, undefined) },
        `${where}: ${t("entfernen", "remove")}`,
      );
  return h("li", {}, action, h("div", {}, message));
}

function withoutVerdict() {
  const { problems, isWaiting } = state.view;
  if (isWaiting && !problems.length && !state.trouble) {
    const title = h("h2", {}, t("Noch kein Ergebnis", "No result yet"));
    return h("div.verdict", { "data-verdict": "none" }, title, runStatus("view", refresh));
  }
  const why = state.trouble
    ? h("p", {}, t("Der Fall wird gerade nicht berechnet.", "The case is not being evaluated."))
    : h(
        "ul.problems",
        {},
        problems.slice(0, MOST_PROBLEMS).map(problem),
        problems.length > MOST_PROBLEMS && h("li", {}, "…"),
      );
  const words = state.trouble
    ? t("Kein Ergebnis", "No result")
    : t("Eingabe prüfen", "Check the entry");
  return h(
    "div.verdict",
    { "data-verdict": "none" },
    h("h2", { role: "status" }, h("span.sign", { "aria-hidden": true }, "!"), words),
    why,
  );
}

function showObjections(event) {
  event.preventDefault();
  choose({ tab: "questions", trail: [] });
}

function verdict({ summary, implausible, objections }) {
  const { cause, governing, headline, routes } = summary;
  const route = routes.find((one) => one.link === summary.route);
  const words = summary.word[0].toUpperCase() + summary.word.slice(1);
  const lead = (one) => h("div", {}, h("dt", {}, rich(one.title)), h("dd", {}, rich(one.value)));
  const lacking = objections.some((one) => ["refuted", "doubted"].includes(one.state))
    ? t("Angaben sind strittig.", "Some entries are contested.")
    : t("Es fehlen noch Angaben.", "Some inputs are still lacking.");
  const objection = (one) =>
    h(
      "p.warning",
      {},
      h("a.link", { href: "#results", onclick: showObjections }, `${one.word}: `, rich(one.title)),
    );
  return h(
    "div.verdict",
    { "data-verdict": summary.verdict },
    h("h2", { role: "status" }, sign(summary.verdict), route ? link(route.link, words) : words),
    summary.verdict === "open" ? h("p", {}, lacking) : route && h("p", {}, route.title),
    cause && h("p.cause", {}, rich(cause)),
    summary.verdict === "fail" &&
      state.ui.tab !== "remedies" &&
      h("button.text", { onclick: openRemedies }, t("Was hilft?", "What makes it pass?")),
    governing &&
      governing.link !== summary.route &&
      h(
        "p",
        {},
        `${t("Maßgebend", "Governing")}: `,
        link(governing.link, [
          rich(governing.title),
          governing.usage && [", ", h("b", {}, governing.usage)],
        ]),
      ),
    headline.length > 0 && h("dl.headline", {}, headline.map(lead)),
    objections.slice(0, MOST_PROBLEMS).map(objection),
    objections.length > MOST_PROBLEMS && h("p.warning", {}, "…"),
    implausible.map((one) => h("p.warning", {}, link(one.link, one.message))),
  );
}

function routes({ summary }) {
  const route = (one) => {
    const onclick = () => {
      state.ui.held = null;
      show({ route: state.showing.route === one.link ? "" : one.link });
    };
    const props = {
      "aria-pressed": state.showing.route === one.link,
      title: t("Nur diesen Nachweisweg zeigen", "Show this route alone"),
      onclick,
    };
    return h(
      "li",
      { key: one.link, class: one.link === summary.shown ? "shown" : null },
      h("button", props, one.title),
      badge(one),
    );
  };
  return (
    summary.routes.length > 1 &&
    h("ul.routes", { "aria-label": t("Nachweiswege", "Routes") }, summary.routes.map(route))
  );
}

export function resultsPanel() {
  const view = results();
  const isDeriving = state.ui.trail.length > 0;
  state.ui.tab ||= view?.summary.verdict === "open" || !view ? "questions" : "checklist";
  const tab = (name, words) =>
    h(
      "button",
      {
        "aria-current": state.ui.tab === name ? "page" : null,
        onclick: () => choose({ tab: name, held: null }),
      },
      words,
    );
  const count = questionCount();
  return h(
    "aside",
    { "aria-label": t("Ergebnis", "Result"), id: "results", tabindex: -1 },
    h(
      "div.summary",
      {},
      view ? verdict(view) : withoutVerdict(),
      view && state.ui.runs.view?.state !== "done" && runStatus("view", refresh),
      view && !isDeriving && routes(view),
    ),
    h(
      "div.lists",
      { hidden: isDeriving },
      h(
        "nav.tabs",
        { "aria-label": t("Ergebnisse", "Results") },
        tab("questions", [
          t("Nächste Fragen", "Next questions"),
          count > 0 && h("span.count", {}, count),
        ]),
        tab("checklist", t("Prüfliste", "Checklist")),
        tab("remedies", t("Abhilfe", "Remedies")),
      ),
      h(
        "div.scroll",
        { key: state.ui.tab },
        state.ui.tab === "questions" && questions(),
        state.ui.tab === "checklist" && view && checklist(view),
        state.ui.tab === "remedies" && [remedies(), limits(), sinceSaved()],
      ),
    ),
    isDeriving && derivation(view),
  );
}
