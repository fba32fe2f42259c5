// The control for one entry, built from its declaration. Numbers are read by the server alone.

import { h } from "../dom.js";
import { setValue } from "../editing.js";
import { clauseLink, rich } from "../rich.js";
import { namesIn, pathName, state, t, valueAt } from "../state.js";

const indexes = new WeakMap();

/** What the last answer says about the entry: its problem, its warning, and whether it is asked. */
export function remarksAt(path) {
  const { view } = state;
  if (!indexes.has(view)) {
    const byPath = (list) => new Map(list.map((one) => [pathName(one.path), one.message]));
    const asked = new Set(view.asked.paths.map(pathName));
    indexes.set(view, { problems: byPath(view.problems), warnings: byPath(view.warnings), asked });
  }
  const { problems, warnings, asked } = indexes.get(view);
  const name = pathName(path);
  return { problem: problems.get(name), warning: warnings.get(name), isAsked: asked.has(name) };
}

export const typed = (text, unit) => ({ typed: text, unit, mark: t(",", ".") });

/** As typed; or from a file, without the unit that is printed beside the field anyway. */
export function shownNumber(entry, field, isFaulty) {
  if (entry == null) return "";
  if (typeof entry === "object") {
    const ownUnit = entry.unit && entry.unit !== field.unit && /\d$/.test(entry.typed);
    return ownUnit ? `${entry.typed} ${entry.unit}` : (entry.typed ?? "");
  }
  if (isFaulty) return entry;
  const unit = [field.unit, field.unitLabel].find((unit) => unit && entry.endsWith(` ${unit}`));
  const bare = unit ? entry.slice(0, -unit.length - 1) : entry;
  // A file writes 1.2050 lest it be read as thousands. The page has one decimal mark.
  return bare.replace(/^(-?\d+)[.,](?:(\d{3})0|(\d+))(?![\d.,])/, t("$1,$2$3", "$1.$2$3"));
}

const shownText = (entry) => (Array.isArray(entry) ? entry.join(", ") : String(entry ?? ""));
const meaning = (field, word) => state.view.spellings[field.rule]?.[word] ?? word;

function select(field, entry, options, set, props) {
  const value = shownText(meaning(field, entry));
  const known = !value || options.some(([name]) => name === value);
  const listed = [["", ""], ...options, ...(known ? [] : [[value, value]])];
  const onchange = (event) => set(event.target.value || undefined);
  const choices = listed.map(([name, title]) => h("option", { key: name, value: name }, title));
  return h("select", { ...props, value, onchange }, choices);
}

/** Pressing the chosen answer again takes it back. */
function yesNo(field, entry, set, { id, "aria-label": label, "aria-invalid": invalid, ...props }) {
  const value = meaning(field, entry);
  const answer = ([name, title], at) => {
    const onclick = () => set(value === name ? undefined : name);
    const own = { type: "button", id: at ? null : id, "aria-pressed": value === name, onclick };
    return h("button", own, title);
  };
  const group = { role: "group", "aria-label": label, "aria-invalid": invalid };
  return h(
    "span.segments",
    { ...group, "data-path": props["data-path"] },
    field.choices.map(answer),
  );
}

function attestation(field, entry, set, props) {
  const isNoted = entry && typeof entry === "object";
  const [holds, note] = isNoted ? [entry.holds, entry.note] : [entry, undefined];
  const noted = (answer, words) => (answer && words ? { holds: answer, note: words } : answer);
  const noteProps = {
    value: note ?? "",
    placeholder: t("Notiz für den Bericht", "Note for the report"),
    "aria-label": `${t("Anmerkung", "Note")}: ${field.label}`,
    oninput: (event) => set(noted(holds, event.target.value), "note"),
  };
  const buttons = yesNo(field, holds, (answer) => set(noted(answer, note)), props);
  return h("span.attestation", {}, buttons, holds && h("input.note", noteProps));
}

function reason(entry, set, props) {
  const value = shownText(entry && typeof entry === "object" ? entry.reason : entry);
  const oninput = ({ target }) =>
    set(target.value.trim() ? { reason: target.value } : undefined, "typing");
  return h("textarea", { value, rows: 2, oninput, ...props });
}

export const evidenceLines = (evidence) =>
  evidence.map((one) =>
    h(
      "p.evidence",
      { "data-evidence": one.state },
      h("b", {}, one.word),
      one.text.length > 0 && [": ", rich(one.text)],
    ),
  );

/** `set(value, gesture)` takes what is entered; `inTable` asks for the narrow kind of control. */
export function controlFor(field, entry, set, props, inTable = false) {
  if (field.form === "attestation") return attestation(field, entry, set, props);
  if (field.form === "reason") return reason(entry, set, props);
  if (field.form === "yes-no" && !inTable) return yesNo(field, entry, set, props);
  if (field.form === "choice" || field.form === "yes-no") {
    // A cell has no room for "x-Richtung".
    const isAxis = inTable && field.target;
    const options = field.choices.map(([name, title]) => [name, isAxis ? name : title]);
    return select(field, entry, options, set, props);
  }
  if (field.form === "link") {
    return select(
      field,
      entry,
      namesIn(field.target).map((name) => [name, name]),
      set,
      props,
    );
  }
  const isNumber = field.form === "number";
  const value = isNumber ? shownNumber(entry, field, props["aria-invalid"]) : shownText(entry);
  const entered = (text) => (isNumber ? typed(text, field.unit) : text);
  return h(field.name === "note" ? "textarea" : "input", {
    placeholder: (!inTable && field.range) || null,
    // A cell grows with its text, for a clipped number would be misread.
    size: inTable ? Math.max(2, value.length) : null,
    class: isNumber ? "number" : null,
    value,
    autocomplete: "off",
    spellcheck: "false",
    oninput: ({ target }) => set(target.value.trim() ? entered(target.value) : undefined, "typing"),
    ...props,
  });
}

export function control(field, path, props = {}, inTable = false) {
  const name = pathName(path);
  const { problem, warning, isAsked } = remarksAt(path);
  const set = (value, gesture) => setValue(path, value, gesture && `${gesture} ${name}`);
  const own = {
    "data-path": name,
    "data-state": problem ? "bad" : warning ? "odd" : isAsked ? "asked" : null,
    "aria-invalid": problem ? true : null,
    "aria-label": field.label,
    title: problem ?? warning,
  };
  return controlFor(field, valueAt(path), set, { ...own, ...props }, inTable);
}

export const unitOf = (field) => field.unitLabel && h("span.unit", {}, field.unitLabel);

export function remark(path) {
  const { problem, warning } = remarksAt(path);
  if (problem) return h("p.problem", { role: "alert" }, problem);
  return warning && h("p.warning", {}, warning);
}

/** A labelled control with its unit, help and clause. `place` keeps its id apart from a twin's. */
export function fieldRow(field, path, place, about = []) {
  const id = `${place}:${pathName(path)}`;
  const hasButtons = field.form === "yes-no" || field.form === "attestation";
  const title = [rich(field.title ?? [field.label]), about.length > 0 && [" (", rich(about), ")"]];
  return h(
    "div.field",
    { key: id, class: `of-${field.form}`, "data-asked": remarksAt(path).isAsked },
    h(
      "div.about",
      {},
      h("label", { for: hasButtons ? null : id }, title),
      field.symbol?.length > 0 && h("span.symbol", {}, rich(field.symbol)),
      clauseLink(field.clause, field.cited, { tabindex: -1 }),
      field.help?.length > 0 && h("p.help", {}, rich(field.help)),
      evidenceLines(state.view.evidence[field.rule] ?? []),
    ),
    h(
      "div.entry",
      {},
      h("div.control", {}, control(field, path, { id }), unitOf(field)),
      remark(path),
    ),
  );
}
