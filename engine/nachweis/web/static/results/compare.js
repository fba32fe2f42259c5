// Both editions side by side.

import { fieldRow } from "../forms/controls.js";
import { h } from "../dom.js";
import { link, sign } from "../rich.js";
import { isOpened, results, state, t, toggle } from "../state.js";

const WORDS = {
  pass: ["Erfüllt", "Pass"],
  fail: ["Nicht erfüllt", "Fail"],
  open: ["Offen", "Open"],
};
const FIRST_ROWS = 12;

function finding(found, standard, isWorked) {
  if (!found) return h("td", {}, "–");
  const props = { standard, class: found.verdict ? `badge ${found.verdict}` : null };
  return h(
    "td",
    {},
    link(found.address, [sign(found.verdict), found.text], props),
    isWorked && h("p.help", {}, [found.working, found.clause].filter(Boolean).join(" · ")),
  );
}

function block(comparison, title, rows, isWorked = false) {
  const shown = isOpened(`compare ${title}`) ? rows : rows.slice(0, FIRST_ROWS);
  const row = ({ title: words, sides, changed }) =>
    h(
      "tr",
      { class: changed && sides.every(Boolean) ? "changed" : null },
      h(
        "th",
        { scope: "row" },
        words,
        changed &&
          sides.every(Boolean) &&
          h("span.differs", { title: t("verschieden", "differs") }, "≠"),
      ),
      sides.map((side, at) => finding(side, comparison.sides[at].standard, isWorked)),
    );
  const more = h(
    "button.text",
    { onclick: () => toggle(`compare ${title}`) },
    t(`Alle ${rows.length} zeigen`, `Show all ${rows.length}`),
  );
  return (
    rows.length > 0 &&
    h(
      "tbody",
      { key: title },
      h("tr.band", {}, h("th", { colspan: 3 }, title)),
      shown.map(row),
      shown.length < rows.length && h("tr", {}, h("td", { colspan: 3 }, more)),
    )
  );
}

function sideBySide(comparison) {
  const { sides, routes, values, partings, checks, only, changes } = comparison;
  const head = ({ title, verdict }) =>
    h(
      "th",
      { scope: "col" },
      title,
      h("div.badge", { class: verdict }, sign(verdict), t(...WORDS[verdict])),
    );
  const causes = [...changes.flatMap((change) => change.partings), ...partings].map(
    ({ row }) => row,
  );
  const firstOfEach = new Map(causes.toReversed().map((row) => [row.address.split("[")[0], row]));
  const alone = (at) =>
    only[at].map((one) => ({ title: one.title, sides: at ? [null, one] : [one, null] }));
  return h(
    "table.comparison",
    {},
    h("thead", {}, h("tr", {}, h("td"), sides.map(head))),
    block(comparison, t("Nachweiswege", "Routes"), routes),
    block(comparison, t("Kennwerte", "Key values"), values),
    block(
      comparison,
      t("Nachweise in beiden Normen", "Checks in both editions"),
      checks.toSorted((a, b) => b.changed - a.changed),
    ),
    block(
      comparison,
      t("Woher die Unterschiede kommen", "Where the differences arise"),
      [...firstOfEach.values()].reverse(),
      true,
    ),
    sides.map(({ title }, at) =>
      block(comparison, `${t("Nur in", "Only in")} ${title}`, alone(at)),
    ),
  );
}

/** The other edition's own inputs are asked here, and stay while the comparison is open. */
export function comparison() {
  const compared = results()?.comparison;
  state.ui.compared ??= new Map();
  for (const one of compared?.questions ?? []) state.ui.compared.set(one.path.join("/"), one);
  const asked = [...state.ui.compared.values()];
  return h(
    "section.part",
    { key: "comparison" },
    h("div.heading", {}, h("h2", {}, t("Beide Normen im Vergleich", "Both editions compared"))),
    asked.length > 0 &&
      h(
        "details.form",
        { open: true },
        h(
          "summary",
          {},
          t("Angaben, die nur die andere Norm braucht", "Inputs that only the other edition needs"),
        ),
        asked.map((one) => fieldRow(one.field, one.path, "compare", one.about)),
      ),
    compared?.problems.map(({ message }) =>
      h("p.problem", { role: "alert" }, `${compared.title}: ${message}`),
    ),
    compared?.sides && sideBySide(compared),
  );
}
