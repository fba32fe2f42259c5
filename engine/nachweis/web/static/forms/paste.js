// Pasting from a spreadsheet. The server reads the text, as it would a table's file.

import { closeDialog, openDialog } from "../dialog.js";
import { h } from "../dom.js";
import { edit } from "../editing.js";
import { merged, newRow, withRows } from "./rows.js";
import { call } from "../server.js";
import { isStated, notify, render, rowsOf, state, t } from "../state.js";

function read(part, columns, text) {
  const names = columns.map((field) => field.name);
  const request = { standard: state.view.standard, collection: part.name, columns: names, text };
  return call("POST", "paste", request);
}

function take(data, count) {
  edit(data);
  const rows = t(count === 1 ? "Zeile" : "Zeilen", count === 1 ? "row" : "rows");
  notify(t(`${count} ${rows} eingefügt.`, `${count} ${rows} pasted.`));
}

/** A block without heads fills the cells from row `at` on, as in a spreadsheet. */
function filled(part, table, at) {
  const rows = rowsOf(part.name);
  const covered = table.columns.filter((name) => !part.key.includes(name));
  const emptied = Object.fromEntries(covered.map((name) => [name, null]));
  for (let line = 0; line <= table.lines.at(-1); line += 1) {
    if (rows.length <= at + line) rows.push(newRow(part.name, rows));
    rows[at + line] = { ...rows[at + line], ...emptied, ...table.rows[table.lines.indexOf(line)] };
  }
  return { ...state.data, [part.name]: rows };
}

/** `columns` are those from the cell's on. Where there is a doubt or a fault, the dialog opens. */
export async function pasteInto(part, columns, text, at) {
  const isEmpty = !rowsOf(part.name).some(({ name, ...cells }) => isStated(cells));
  try {
    const table = await read(part, columns, text);
    if (!table.headed && at !== undefined) take(filled(part, table, at), table.rows.length);
    else if (isEmpty) take(withRows(part.name, table.rows), table.rows.length);
    else pasteDialog(part, columns, text);
  } catch (error) {
    pasteDialog(part, columns, text, error.message, at);
  }
}

export function pasteDialog(part, columns, text = "", problem = "", at = undefined) {
  const count = rowsOf(part.name).length;
  const submit = (replaces) => async () => {
    try {
      const table = await read(part, columns, text);
      const rows = replaces ? table.rows : merged(part.name, table.rows);
      const isBlock = !table.headed && at !== undefined;
      closeDialog();
      take(isBlock ? filled(part, table, at) : withRows(part.name, rows), table.rows.length);
    } catch (error) {
      problem = error.message;
      render();
    }
  };
  const order = columns.map((f) => f.label + (f.unitLabel ? ` [${f.unitLabel}]` : "")).join(" · ");
  const hasChoice = count > 0 && at === undefined;
  openDialog(`${part.title}: ${t("aus Excel einfügen", "paste from Excel")}`, () => ({
    body: [
      h(
        "p",
        {},
        t(
          "Kopieren Sie die Zeilen, am besten mit der Kopfzeile, und fügen Sie sie hier ein.",
          "Copy the rows, best with their heads, and paste them here.",
        ),
      ),
      h(
        "p.help",
        {},
        `${t("Ohne Kopfzeile gilt diese Folge", "Without heads, this order holds")}: ${order}`,
      ),
      h("textarea", {
        rows: 10,
        wrap: "off",
        value: text,
        autofocus: true,
        spellcheck: "false",
        "aria-label": t("Zeilen", "Rows"),
        oninput: (event) => (text = event.target.value),
      }),
      problem && h("p.problem", { role: "alert" }, problem),
    ],
    actions: [
      hasChoice && [t("Ergänzen und aktualisieren", "Add and update"), submit(false)],
      [
        hasChoice ? t("Alle Zeilen ersetzen", "Replace all rows") : t("Einfügen", "Paste"),
        submit(hasChoice),
      ],
    ],
  }));
}
