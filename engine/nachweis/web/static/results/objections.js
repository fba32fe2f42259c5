// Contradictions and doubts: what was stated, what speaks against it, and a field for the reason.

import { control, remark } from "../forms/controls.js";
import { h } from "../dom.js";
import { openPart } from "../forms/forms.js";
import { link, rich } from "../rich.js";
import { state, t } from "../state.js";

export const openObjections = () => state.view.objections.filter((one) => one.isOpen);

function reason(field) {
  const path = ["accept", field.name];
  const id = `objection:${field.name}`;
  return h(
    "div.reason",
    {},
    h("label", { for: id }, t("Stimmt die Angabe doch? Begründung:", "Right after all? Reason:")),
    control(field, path, { id }),
    remark(path),
  );
}

function objection(one) {
  const { name, word, title, clause, stated, found, remedy, path, field } = one;
  const change = h(
    "button.text",
    { onclick: () => openPart(path[0], path) },
    t("Zur Eingabe", "To the entry"),
  );
  return h(
    "div.objection",
    // A doubt keeps its key once it is accepted, or its field would lose the focus.
    { key: `${name} ${field ? "" : one.state}`, "data-objection": one.state },
    h("div.title", {}, h("b", {}, `${word}: `), link(one.link, rich(title))),
    clause.length > 0 && h("p.help", {}, rich(clause)),
    h(
      "dl",
      {},
      h("dt", {}, t("Angabe", "Stated")),
      h("dd", {}, ...stated.map((line) => h("div", {}, rich(line))), path && change),
      h("dt", {}, t("Befund", "Found")),
      h("dd", {}, rich(found)),
    ),
    (one.isOpen || !field) && remedy.length > 0 && h("p.help", {}, rich(remedy)),
    field && reason(field),
  );
}

export function objections() {
  // By name, so that none moves while its reason is typed.
  const listed = state.view.objections.toSorted(
    (a, b) => Boolean(a.field) - Boolean(b.field) || a.name.localeCompare(b.name),
  );
  return (
    listed.length > 0 &&
    h(
      "section.objections",
      {},
      h("h3", {}, t("Widersprüche und Zweifel", "Contradictions and doubts")),
      listed.map(objection),
    )
  );
}
