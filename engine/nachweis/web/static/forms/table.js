// A collection as a table.

import { control, remarksAt } from "./controls.js";
import { h } from "../dom.js";
import { edit } from "../editing.js";
import { pasteDialog, pasteInto } from "./paste.js";
import { isSelected, selectRow } from "../plan/selection.js";
import { badge, rich } from "../rich.js";
import { newRow, renamed, withRows } from "./rows.js";
import { isOpened, pathName, results, rowsOf, state, t, toggle } from "../state.js";

const FIRST_ROWS = 120;
const LONG_HEAD = 11;
const MOST_REMARKS = 8;

export function focusEntry(path) {
  const entries = [...document.querySelectorAll("main [data-path]")];
  const entry = entries.find((one) => one.dataset.path === pathName(path));
  const target = entry?.querySelector("button") ?? entry;
  target?.focus();
  target?.select?.();
  return Boolean(target);
}

function append(part, columns, added) {
  const rows = rowsOf(part.name);
  edit({ ...state.data, [part.name]: [...rows, ...added] });
  const first = columns.find((field) => part.key.length < 2 || !added[0][field.name]);
  focusEntry([part.name, rows.length, (first ?? columns[0]).name]);
}

export const removeRow = (name, at) => edit(withRows(name, rowsOf(name).toSpliced(at, 1)));

/** Enter and the arrows walk down and up a column. In a drop-down the arrows choose. */
function walk(event, part, at, field) {
  const arrows = event.target.tagName === "INPUT" ? { ArrowDown: 1, ArrowUp: -1 } : {};
  const step = { ...arrows, Enter: event.shiftKey ? -1 : 1 }[event.key];
  if (step && focusEntry([part.name, at + step, field.name])) event.preventDefault();
}

function cell(part, row, at, field) {
  const props = {
    "aria-label": `${field.label}, ${row.name ?? at + 1}`,
    onkeydown: (event) => walk(event, part, at, field),
    onfocus: () => selectRow(part.name, at),
  };
  if (field.name === "name") {
    // Other rows follow a name, so it changes when it is complete.
    props.oninput = null;
    props.onchange = (event) => edit(renamed(part.name, at, event.target.value.trim()));
  }
  const entry = control(field, [part.name, at, field.name], props, true);
  return h(
    "td",
    { key: field.name, class: field.name === "name" ? "name" : `of-${field.form}` },
    entry,
  );
}

const isShortened = (field) => field.symbol.length > 0 && field.label.length > LONG_HEAD;

function head(field) {
  const words = rich(isShortened(field) ? field.symbol : field.title);
  const props = { key: field.name, scope: "col", class: `of-${field.form}`, title: field.label };
  return h("th", props, words, h("span.unit", {}, field.unitLabel || "\u00a0"));
}

function bodyRow(part, columns, row, at, badges) {
  const remove = {
    "aria-label": `${t("Zeile löschen", "Delete row")}: ${row.name ?? at + 1}`,
    title: t("Zeile löschen", "Delete row"),
    onclick: () => removeRow(part.name, at),
  };
  return h(
    "tr",
    { key: at, class: isSelected({ part: part.name, row: at }) ? "selected" : null },
    columns.map((field) => cell(part, row, at, field)),
    badges && h("td.result", {}, badges[at] && badge(badges[at], true)),
    h("td.tools", {}, h("button.quiet", remove, "×")),
  );
}

function remarks(part, rows) {
  const { problems, warnings } = state.view;
  const own = [...problems, ...warnings].filter(
    ({ path }) => path[0] === part.name && path.length === 3,
  );
  return own.slice(0, MOST_REMARKS).map(({ path, message }) => {
    const label = part.fields.find((field) => field.name === path[2])?.label ?? path[2];
    const where = `${rows[path[1]]?.name ?? `${t("Zeile", "Row")} ${path[1] + 1}`}, ${label}`;
    return h(remarksAt(path).problem ? "p.problem" : "p.warning", {}, `${where}: ${message}`);
  });
}

function legend(columns) {
  const explained = columns.filter(
    (field) => isShortened(field) || field.help.length || field.clause,
  );
  const entry = (field) =>
    h(
      "li",
      {},
      isShortened(field) && [h("span.symbol", {}, rich(field.symbol)), " "],
      h("span.term", {}, rich(field.title)),
      field.clause && h("span.clause", {}, field.clause),
      " ",
      rich(field.help),
    );
  return h("ul.legend", {}, explained.map(entry));
}

/** A single value is pasted as usual; anything with tabs or lines is a table. */
export function onPaste(event, part, columns) {
  const text = event.clipboardData.getData("text/plain");
  if (!/[\t\n]/.test(text.trim()) || event.target.tagName === "TEXTAREA") return;
  event.preventDefault();
  const [, at, name] = event.target.closest?.("td [data-path]")?.dataset.path.split("/") ?? [];
  const from = Math.max(
    0,
    columns.findIndex((field) => field.name === name),
  );
  event.target.blur?.();
  pasteInto(part, columns.slice(from), text, at && Number(at));
}

export function table(part, columns, more) {
  const rows = rowsOf(part.name);
  const lacking =
    state.viewed === state.data && results() ? (state.view.asked.rows[part.name] ?? []) : [];
  const badges = results()?.rows[part.name];
  const shown = isOpened(`rows ${part.name}`) ? rows : rows.slice(0, FIRST_ROWS);
  const add = (added) => () => {
    state.ui.opened[rows.length >= FIRST_ROWS ? "add" : "delete"](`rows ${part.name}`);
    append(part, columns, added);
  };
  const heads = [
    columns.map(head),
    badges &&
      h(
        "th.result",
        { scope: "col", title: t("Größte Ausnutzung", "Greatest utilisation") },
        t("Ergebnis", "Result"),
        h("span.unit", {}, "\u00a0"),
      ),
    h("td"),
  ];
  const body = shown.map((row, at) => bodyRow(part, columns, row, at, badges));
  const empty = t(
    "Noch keine Zeilen. Legen Sie eine an, oder fügen Sie eine Tabelle aus Excel mit Strg+V ein.",
    "No rows yet. Add one, or paste a table from Excel with Ctrl+V.",
  );
  return h(
    "div.collection",
    {},
    h(
      "div.toolbar",
      {},
      h("button", { onclick: add([newRow(part.name, rows)]) }, t("+ Zeile", "+ Row")),
      h(
        "button",
        { onclick: () => pasteDialog(part, columns) },
        t("Aus Excel einfügen", "Paste from Excel"),
      ),
      lacking.length > 0 &&
        h(
          "button.primary",
          { onclick: add(lacking) },
          `${t("Fehlende Zeilen anlegen", "Add the missing rows")} (${lacking.length})`,
        ),
      more,
    ),
    h(
      "div.grid",
      {},
      h(
        "table",
        { "aria-label": part.title },
        h("thead", {}, h("tr", {}, heads)),
        h("tbody", {}, body),
      ),
      !rows.length && h("p.empty", {}, empty),
    ),
    shown.length < rows.length &&
      h(
        "button.text",
        { onclick: () => toggle(`rows ${part.name}`) },
        t(`Alle ${rows.length} Zeilen zeigen`, `Show all ${rows.length} rows`),
      ),
    h("div.remarks", { role: "alert" }, remarks(part, rows)),
    legend(columns),
  );
}
