// What makes it pass: the search, and each remedy with its preview, its "Apply" and its "Undo".

import { otherRoute } from "../course.js";
import { h } from "../dom.js";
import { edit, show, steps, undo } from "../editing.js";
import { differences, nameOf, previewed, remediesOf } from "../plan/layers/remedy.js";
import { decimal } from "../plan/marks.js";
import { select } from "../plan/selection.js";
import { ofPart, selectedShapes } from "../plan/shapes.js";
import { sign } from "../rich.js";
import { cancelRun, runOf, startRun } from "../runs.js";
import { openStage } from "../stages.js";
import { choose, render, results, state, t, withValue } from "../state.js";
import { outdated, runStatus } from "./run-status.js";

const MOST_CHECKS = 3;

function search(lock = []) {
  state.ui.outcomes.previewed = null;
  startRun("remedies", { lock });
}

export function openRemedies() {
  const run = runOf("remedies");
  if (run?.data !== state.data || run.state === "failed") search();
  choose({ tab: "remedies", trail: [] });
}

function preview(remedy) {
  state.ui.outcomes.previewed = previewed() === remedy ? null : nameOf(remedy);
  if (!previewed() || !state.view.plan) return render();
  const { storey, storeys } = state.view.plan;
  const isChanged = (name) => Object.values(differences(remedy, name)).flat().length > 0;
  openStage("plan");
  show({ storey: [storey, ...storeys].find(isChanged) ?? storey });
}

function apply(run, remedy) {
  const data = Object.entries(remedy.parts).reduce(
    (whole, [part, entries]) => withValue(whole, [part], entries ?? undefined),
    run.data,
  );
  run.applied = { name: nameOf(remedy), data };
  cancelRun("remedies");
  // Rows may shift, so that the selection would be of other members.
  select([]);
  edit(data);
}

function outcome({ verdict, route_title: route, checks, still_open: open }) {
  const words = {
    pass: t("Dann erfüllt", "Then it passes"),
    open: t("Dann scheitert kein Nachweis mehr", "Then no check fails"),
    fail: t("Weiterhin nicht erfüllt", "It still fails"),
  }[verdict];
  const titles = [...new Set(open.map(({ title }) => title))];
  return [
    h("p.then", {}, sign(verdict), ` ${words}: ${route}`),
    checks.slice(0, MOST_CHECKS).map(({ title, text }) => h("p.help", {}, `${title}: ${text}`)),
    titles.length > 0 &&
      h("p.help", {}, `${t("Offen bleibt", "Still open")}: ${titles.join("; ")}`),
  ];
}

function described({ steps: changes, needs, notes, results: outcomes, cost }) {
  const need = ({ title, value }) =>
    h(
      "p.warning",
      {},
      `${t("Nur wenn das zutrifft", "Only if this holds")}: ${title}`,
      value !== "yes" && ` = ${value === "no" ? t("nein", "no") : value}`,
    );
  const builds = changes.some((step) => step.builds);
  return [
    changes.map(({ text }) => h("p.change", {}, text)),
    needs.map(need),
    outcomes.map(outcome),
    h(
      "p.help",
      {},
      `${t("Relative Kosten", "Relative cost")} ${decimal(cost, 1)}`,
      !builds && t(", ohne Bauarbeiten", ", no building work"),
    ),
    notes.length > 0 &&
      h(
        "details.help",
        {},
        h("summary", {}, t("Hinweise", "Notes")),
        notes.map((note) => h("p", {}, note)),
      ),
  ];
}

function card(run, remedy) {
  const isApplied = run.applied?.name === nameOf(remedy) && run.applied.data === state.data;
  const disabled = run.data !== state.data;
  const takeBack = () => (steps.done.at(-1) === run.data ? undo() : edit(run.data));
  const looking = {
    disabled,
    "aria-pressed": previewed() === remedy,
    onclick: () => preview(remedy),
  };
  const action = isApplied
    ? h("button.primary", { onclick: takeBack }, t("Zurücknehmen", "Take back"))
    : h(
        "button.primary",
        { disabled, onclick: () => apply(run, remedy) },
        t("Übernehmen", "Apply"),
      );
  return h(
    "li.remedy",
    { key: nameOf(remedy), class: isApplied && "applied" },
    described(remedy),
    Object.keys(remedy.parts).length > 0 &&
      h(
        "div.toolbar",
        {},
        action,
        state.view.plan &&
          remedy.steps.some((step) => step.builds) &&
          h("button", looking, t("Im Grundriss zeigen", "Show in the plan")),
      ),
  );
}

function cards(run) {
  const all = remediesOf(run);
  return [
    run.data !== state.data && run.applied?.data !== state.data && outdated(),
    all.length > 0 &&
      h(
        "ul",
        { key: "cards" },
        all.map((one) => card(run, one)),
      ),
  ];
}

function remarks({ remedies: all, best, obstacles, leads, checks, verdict, is_cut_short: isCut }) {
  const nothing =
    verdict === "fail"
      ? t("Keine Abhilfe gefunden.", "No remedy was found.")
      : t("Keine Änderung ersetzt die fehlenden Angaben.", "No change replaces what is lacking.");
  const lead = ({ text, needs }) =>
    h(
      "p.help",
      {},
      h("b", {}, text),
      `: ${[...new Set(needs.map(({ title }) => title))].join("; ")}`,
    );
  return [
    !all.length && h("p", {}, nothing),
    best && h("div.remedy", {}, t("Am nächsten kommt:", "The nearest is:"), described(best)),
    obstacles.map((words) => h("p.help", {}, `${t("Im Weg", "In the way")}: ${words}`)),
    leads.length > 0 &&
      h(
        "details",
        {},
        h("summary", {}, t("Ungeprüft, weil Angaben fehlen", "Not checked, for lack of entries")),
        leads.map(lead),
      ),
    checks > 0 &&
      h(
        "p.help",
        {},
        t(`${checks} Entwürfe geprüft.`, `${checks} designs checked.`),
        isCut && t(" Es kann weitere Abhilfen geben.", " There may be more remedies."),
      ),
  ];
}

function whyNone(summary) {
  if (!otherRoute(summary)) return t("Es ist nichts zu ändern.", "There is nothing to change.");
  const { title } = summary.routes.find((one) => one.link === summary.route);
  return t(
    `Der Weg „${title}“ ist erfüllt, und ein Weg genügt; darum wird keine Abhilfe gesucht. ` +
      "Soll auch der gezeigte Weg gelingen, nennt jeder nicht erfüllte Nachweis seine Ursache.",
    `The route “${title}” passes, and one route is enough, so no remedy is searched for. ` +
      "If the route on show is to pass as well, each failed check names its cause.",
  );
}

export function remedies() {
  const [run, verdict] = [runOf("remedies"), results()?.summary.verdict];
  const walls = state.view.plan ? ofPart(selectedShapes(), "walls").map(({ name }) => name) : [];
  const isOffered = verdict && verdict !== "pass" && run?.state !== "running";
  return h(
    "section.what-if",
    { key: "remedies" },
    h("h3", {}, t("Was hilft", "What makes it pass")),
    verdict === "pass" && !remediesOf(run).length && h("p.help", {}, whyNone(results().summary)),
    !run?.applied && runStatus("remedies"),
    run && cards(run),
    run?.result && remarks(run.result),
    isOffered &&
      h(
        "div.toolbar",
        {},
        h("button", { onclick: () => search() }, t("Abhilfen suchen", "Find remedies")),
        walls.length > 0 &&
          h(
            "button",
            { title: walls.join(", "), onclick: () => search(walls) },
            t("Suchen, gewählte Wände belassen", "Find, keeping the selected walls"),
          ),
      ),
  );
}
