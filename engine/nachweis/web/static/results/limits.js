// Limits: for which values of one input the case passes.

import { h } from "../dom.js";
import { sign } from "../rich.js";
import { runOf, startRun } from "../runs.js";
import { isStated, namesIn, render, results, rowsOf, state, t } from "../state.js";
import { outdated, runStatus } from "./run-status.js";

const FORMS = ["number", "choice", "yes-no"];

/** The inputs that the case states. */
function variables() {
  const isVaried = (part, { name, form }) =>
    FORMS.includes(form) &&
    !part.key?.includes(name) &&
    (part.key ? rowsOf(part.name) : [state.data[part.name]]).some((row) => isStated(row?.[name]));
  return state.declared.parts
    .map((part) => ({ part, fields: part.fields.filter((field) => isVaried(part, field)) }))
    .filter(({ fields }) => fields.length);
}

function found({ data, result: { head, ranges, foot } }) {
  const range = ({ verdict, word, span, details }) =>
    h(
      "li.check",
      {},
      h(
        "div.row",
        {},
        h("div", {}, span),
        h("span.badge", { class: verdict }, sign(verdict), word),
      ),
      details.map((words) => h("p.help", {}, words)),
    );
  return [
    data !== state.data && outdated(),
    head.map((words) => h("p.help", {}, words)),
    h("ul.ranges", {}, ranges.map(range)),
    foot.map((words) => h("p.help", {}, words)),
  ];
}

export function limits() {
  const [asked, run, groups] = [state.ui.outcomes.limit, runOf("limit"), variables()];
  const all = groups.flatMap(({ part, fields }) => fields.map((field) => ({ part, field })));
  if (!all.length) return null;
  const { part, field } = all.find((one) => one.field.rule === asked.rule) ?? all[0];
  const rows = part.key ? namesIn(part.name) : [];
  const row = rows.includes(asked.row) ? asked.row : "*";
  const onsubmit = (event) => {
    event.preventDefault();
    const vary = part.key ? `${part.name}[${row}].${field.name}` : field.rule;
    startRun("limit", { vary, low: asked.low ?? "", high: asked.high ?? "" });
  };
  const control = (name, label, value = asked[name] ?? "") => ({
    value,
    "aria-label": label,
    oninput: ({ target }) => {
      const kept = name === "rule" ? {} : asked;
      state.ui.outcomes.limit = { ...kept, [name]: target.value };
      render();
    },
  });
  const bound = (name, words) =>
    h("input", { ...control(name, words), placeholder: `${words} ${field.unitLabel}`.trim() });
  const option = (value, words) => h("option", { value }, words);
  const group = (one) =>
    h(
      "optgroup",
      { label: one.part.title },
      one.fields.map(({ rule, label }) => option(rule, label)),
    );
  return h(
    "section.what-if",
    { key: "limits" },
    h("h3", {}, t("Grenzwerte", "Limits")),
    h(
      "form.limit",
      { onsubmit },
      h(
        "select",
        control("rule", t("Veränderte Größe", "Input to vary"), field.rule),
        groups.map(group),
      ),
      rows.length > 0 &&
        h(
          "select",
          control("row", part.title, row),
          option("*", t("alle", "all")),
          rows.map((name) => option(name, name)),
        ),
      field.form === "number" && [bound("low", t("von", "from")), bound("high", t("bis", "to"))],
      h("button", { disabled: !results() }, t("Grenze suchen", "Find the limit")),
    ),
    runStatus("limit"),
    run?.result && found(run),
  );
}
