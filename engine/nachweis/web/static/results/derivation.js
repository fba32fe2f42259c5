// A derivation, one step at a time: every number in it opens the step before.

import { fieldRow } from "../forms/controls.js";
import { h } from "../dom.js";
import { refresh } from "../editing.js";
import { givingForm } from "../forms/given.js";
import { question } from "./questions.js";
import { clauseLink, link, rich } from "../rich.js";
import { choose, state, t } from "../state.js";

export function leaveDerivation(steps = Infinity) {
  const { trail, opener } = state.ui;
  choose({ trail: trail.slice(0, Math.max(0, trail.length - steps)), giving: null, step: null });
  if (!state.ui.trail.length) opener?.focus();
  refresh();
}

function line({ sides, caption, terms }) {
  if (sides)
    return h(
      "p",
      {},
      sides.map((side, at) => h("span.side", {}, at > 0 && " = ", rich(side))),
    );
  const term = ([name, value]) => h("span", {}, h("small", {}, rich(name), ": "), rich(value));
  return h("div", {}, h("small", {}, rich(caption)), h("div.summands", {}, terms.map(term)));
}

function parts(listed) {
  const part = ({ link: address, title, symbol, value }) =>
    link(
      address,
      [
        h("span", {}, rich(title), symbol.length > 0 && h("span.symbol", {}, rich(symbol))),
        h("span.value", {}, rich(value, false)),
      ],
      { key: address, class: "part-link" },
    );
  return h("div.parts", {}, listed.map(part));
}

/** Questions that were answered here stay until the step is left. */
function asked(step) {
  if (state.ui.step?.link !== state.view.link)
    state.ui.step = { link: state.view.link, asked: new Map() };
  const kept = state.ui.step.asked;
  for (const [name, one] of kept) if (!one.path) kept.delete(name);
  for (const one of [...step.entries, ...step.questions])
    kept.set(one.path?.join("/") ?? one.field.rule, one);
  return [...kept.values()];
}

function body(step) {
  const entries = asked(step);
  const clauses = step.clauses
    .map((one, at) =>
      step.equation && !at ? `${one}, ${t("Gl.", "eq.")} (${step.equation})` : one,
    )
    .map((words, at) => [at > 0 && "; ", clauseLink(words, step.cited[at])]);
  const folded = (title, content) => h("details", { key: title }, h("summary", {}, title), content);
  return h(
    "div.step",
    { key: state.view.link },
    h("h2", { tabindex: -1, mounted: (element) => element.focus() }, rich(step.title)),
    h("p.cited", {}, h("span", {}, clauses), step.address && h("code", {}, step.address)),
    h("div.working", {}, step.lines.map(line)),
    step.help.length > 0 && h("p.help", {}, rich(step.help)),
    entries.map((one) =>
      one.about ? question(one, "step") : fieldRow(one.field, one.path, "step"),
    ),
    step.parts.length > 0 && [h("h3", {}, t("Verwendet", "Uses")), parts(step.parts)],
    step.giving && givingForm(step.giving, step.isLacking),
    step.source && h("p.help", {}, `${t("Quelle", "Source")}: ${step.source}`),
    step.restsOn.length > 0 &&
      folded(
        `${t("Beruht auf Bestätigungen und Vorgaben", "Rests on attestations and given values")} (${step.restsOn.length})`,
        parts(step.restsOn),
      ),
    step.readings.map(([name, text]) =>
      folded(`${t("Lesart", "Reading")} ${name}`, h("p.help", {}, text)),
    ),
  );
}

/** While an entry is bad the numbers go, but a field that is being typed in stays. */
function withoutResults() {
  const entries = [...(state.ui.step?.asked.values() ?? [])].filter((one) => one.path);
  return h(
    "div.step",
    { key: state.view.link },
    entries.map((one) => fieldRow(one.field, one.path, "step", one.about)),
  );
}

export function derivation(view) {
  const { trail } = state.ui;
  const gone =
    view?.link &&
    h(
      "p.empty",
      {},
      t("Diesen Wert gibt es hier nicht mehr.", "This value no longer exists here."),
    );
  return h(
    "section.derivation",
    { "aria-label": t("Herleitung", "Derivation") },
    h(
      "div.toolbar",
      {},
      h("button", { onclick: () => leaveDerivation(1) }, `← ${t("Zurück", "Back")}`),
      h("span.help", {}, `${t("Herleitung, Schritt", "Derivation, step")} ${trail.length}`),
      h(
        "button.quiet",
        { "aria-label": t("Schließen", "Close"), title: "Esc", onclick: () => leaveDerivation() },
        "×",
      ),
    ),
    view ? (view.derivation ? body(view.derivation) : gone) : withoutResults(),
  );
}
