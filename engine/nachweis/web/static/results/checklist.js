// The checklist of the route on show.

import { h } from "../dom.js";
import { show } from "../editing.js";
import { badge, clauseLink, rich } from "../rich.js";
import { state, t } from "../state.js";

function check({ rule, title, clause, cited, count, rows }) {
  const { expanded } = state.showing;
  const isExpanded = expanded.includes(rule);
  const onclick = () =>
    show({ expanded: isExpanded ? expanded.filter((one) => one !== rule) : [...expanded, rule] });
  const head = h("div.title", {}, rich(title), clauseLink(clause, cited));
  const row = (one) =>
    h(
      "div.row",
      { key: one.link },
      h(
        "div",
        {},
        count === 1 && head,
        h(
          "p.numbers",
          {},
          one.about.length > 0 && h("span.subject", {}, rich(one.about), ": "),
          rich(one.text),
        ),
      ),
      badge(one),
    );
  return h(
    "div.check",
    { key: rule, "data-rule": rule },
    count > 1 && head,
    rows.map(row),
    (rows.length < count || isExpanded) &&
      h(
        "button.text",
        { "aria-expanded": isExpanded, onclick },
        isExpanded ? t("Weniger", "Fewer") : t(`Alle ${count} zeigen`, `Show all ${count}`),
      ),
  );
}

export function checklist({ checklist: { sections, count, pending }, summary }) {
  const filter = (only, words) =>
    h(
      "button",
      {
        "aria-pressed": state.showing.only_pending === only,
        onclick: () => show({ only_pending: only }),
      },
      words,
    );
  return h(
    "div.checklist",
    {},
    h(
      "span.segments",
      { role: "group", "aria-label": "Filter" },
      filter(false, `${t("Alle", "All")} (${count})`),
      filter(true, `${t("Nicht erfüllt und offen", "Failed and open")} (${pending})`),
    ),
    sections.map(({ title, checks }) =>
      h("section", { key: title }, h("h3", {}, title), checks.map(check)),
    ),
    !sections.length && h("p.empty", {}, t("Hier steht keine Prüfung.", "There is no check here.")),
    summary.notes.map((note) => h("p.help.note", {}, note)),
  );
}
