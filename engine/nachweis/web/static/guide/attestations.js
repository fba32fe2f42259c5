// All attestations of the case as one list, each beside its evidence.

import { h } from "../dom.js";
import { control, evidenceLines, remark } from "../forms/controls.js";
import { clauseLink, rich } from "../rich.js";
import { isOpened, partNamed, state, t, toggle, valueAt } from "../state.js";

function row(field) {
  const path = ["attest", field.name];
  const ifYes = state.view.attestations?.ifYes[field.name];
  const evidence = ifYes ?? state.view.evidence[field.rule] ?? [];
  return h(
    "li",
    { key: field.name, "data-open": Boolean(ifYes) },
    h(
      "div",
      {},
      h("b", {}, rich(field.title)),
      clauseLink(field.clause, field.cited),
      field.help.length > 0 && h("p.help", {}, rich(field.help)),
    ),
    h(
      "div",
      {},
      ifYes?.length > 0 && h("small", {}, t("Bei „ja“:", "With a yes:")),
      evidenceLines(evidence),
    ),
    h("div", {}, control(field, path), remark(path)),
  );
}

/** A row stays once it is listed, so that none moves away under the pointer. */
function draw() {
  const { fields } = partNamed("attest");
  const open = state.view.attestations?.open ?? [];
  state.ui.attestations ??= new Set();
  const listed = state.ui.attestations;
  for (const { name } of fields)
    if (open.includes(name) || valueAt(["attest", name]) != null) listed.add(name);
  const rows = [...listed].flatMap((name) => fields.filter((field) => field.name === name));
  const lead = rows.length
    ? t(
        "Das entscheidet keine Rechnung, sondern Sie. Daneben steht, was der Fall dazu hergibt.",
        "No calculation decides these; you do. Beside each stands what the case says about it.",
      )
    : t("Bisher ist nichts zu bestätigen.", "So far there is nothing to attest.");
  const others = fields.filter((field) => !rows.includes(field));
  const isExpanded = isOpened("more attest");
  const more = h(
    "button.text",
    { "aria-expanded": isExpanded, onclick: () => toggle("more attest") },
    isExpanded ? t("Weniger", "Fewer") : `${t("Nicht gefragte", "Not asked")} (${others.length})`,
  );
  return h(
    "div.attestations",
    {},
    h("p.help", {}, lead),
    h("ul", {}, [...rows, ...(isExpanded ? others : [])].map(row)),
    others.length > 0 && more,
  );
}

export const attestationsStage = {
  name: "attestations",
  label: () => t("Bestätigungen", "Attestations"),
  isAvailable: () => Boolean(partNamed("attest")),
  isAlone: true,
  showing: { attestations: true },
  draw,
};
