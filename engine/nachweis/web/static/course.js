// The verdict, the route and the method, in the header.

import { h } from "./dom.js";
import { setValue, show } from "./editing.js";
import { sign } from "./rich.js";
import { partNamed, results, state, t, valueAt } from "./state.js";

/** A list cannot wrap its own text, so it lies unseen over a face that can. */
export function picker(label, value, options, pick) {
  const onchange = ({ target }) => pick(target.value);
  const choices = options.map(([name, title]) => h("option", { key: name, value: name }, title));
  return h(
    "span.picker",
    { key: label },
    h("span", { "aria-hidden": true }, options.find(([name]) => name === value)?.[1] ?? value),
    h("select", { "aria-label": label, title: label, value, onchange }, choices),
  );
}

function route(summary) {
  const shown = summary.routes.find((one) => one.link === summary.shown);
  const own = state.showing.route ? t("Einfachster Weg", "Simplest route") : shown?.title;
  const options = [["", own], ...summary.routes.map((one) => [one.link, one.title])];
  return picker(t("Nachweisweg", "Route"), state.showing.route, options, (link) => {
    state.ui.held = null;
    show({ route: link });
  });
}

function method() {
  const field = partNamed("analysis")?.fields.find((one) => one.name === "method");
  const path = ["analysis", "method"];
  const value = state.view.spellings[field?.rule]?.[valueAt(path)] ?? valueAt(path) ?? "";
  const pick = (name) => setValue(path, name || undefined);
  const used = field?.choices.find(([name]) => name === state.view.method)?.[1];
  const usual = ["", (!value && used) || t("Übliches Verfahren", "Usual method")];
  return field && picker(t("Verfahren", "Method"), value, [usual, ...field.choices], pick);
}

/** The route on show where it is not the one that carries the verdict. */
export const otherRoute = (summary) =>
  summary.shown !== summary.route && summary.routes.find((one) => one.link === summary.shown);

export function course() {
  const summary = results()?.summary;
  // The word stands beside the route's name, and so must be true of that route.
  const { verdict, word } = (summary && otherRoute(summary)) || summary || {};
  const words = word ?? t("kein Ergebnis", "no result");
  return [
    h("span.standing", { "data-standing": verdict }, sign(verdict), words),
    summary?.routes.length > 1 && route(summary),
    method(),
  ];
}
