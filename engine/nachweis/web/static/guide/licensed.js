// Tables that a route needs and that are not included: the notice, and the dialog to enter one.

import { closeDialog, openDialog } from "../dialog.js";
import { h } from "../dom.js";
import { refresh } from "../editing.js";
import { waitFor } from "../files.js";
import { call } from "../server.js";
import { notify, render, state, t } from "../state.js";

export const openTable = (name) =>
  waitFor("…", async () => tableDialog(await call("GET", `licensed/${name}/status`)));

function tableDialog({ name, title, stored }) {
  const form = { text: "", file: null, source: "", accept: "", problem: "", isQuestioned: false };
  const typing = (field) => ({
    value: form[field],
    oninput: ({ target }) => {
      form[field] = target.value;
    },
  });
  // A reason holds for the values that were questioned, and for no others.
  const offer = (values) => {
    Object.assign(form, values, { accept: "", isQuestioned: false });
    render();
  };
  const submit = () =>
    waitFor(t("Die Tabelle wird geprüft …", "Checking the table …"), async () => {
      const { source, accept } = form;
      const file = form.file?.name ?? t("Eingefügtes", "paste");
      const query = new URLSearchParams({ file, source, accept });
      try {
        await call("POST", `licensed/${name}?${query}`, form.file ?? new Blob([form.text]));
      } catch (error) {
        form.problem = error.message;
        form.isQuestioned ||= error.status === 409;
        return;
      }
      closeDialog();
      await refresh();
      notify(t(`Gespeichert: ${title}.`, `Stored: ${title}.`));
    });
  const labelled = (de, en, control) => h("label.stacked", {}, t(de, en), control);
  const body = () => [
    h(
      "p",
      {},
      t(
        "Tragen Sie die Werte einmal aus Ihrem Exemplar ein. Sie gelten dann für alle Ihre Fälle. ",
        "Enter the values once from your own copy. All your cases then find them. ",
      ),
      h(
        "a",
        { href: `/page/licensed/${name}?lang=${state.lang}`, download: `${name}.xlsx` },
        t("Vorbereitete Mappe herunterladen", "Download the laid-out workbook"),
      ),
    ),
    stored.length > 0 && h("p.help", {}, `${t("Gespeichert", "Stored")}: ${stored.join("; ")}`),
    labelled(
      "Ausgefüllte Mappe (ersetzt das Gespeicherte)",
      "The filled workbook (replaces what is stored)",
      h("input", {
        type: "file",
        accept: ".xlsx,.xls,.ods,.csv",
        onchange: ({ target }) => offer({ file: target.files[0] ?? null }),
      }),
    ),
    !form.file &&
      labelled(
        "Oder ein ganzes Blatt aus Excel einfügen (kommt hinzu)",
        "Or paste a whole sheet from Excel (adds to it)",
        h("textarea", {
          rows: 4,
          wrap: "off",
          value: form.text,
          oninput: ({ target }) => offer({ text: target.value }),
        }),
      ),
    labelled(
      "Quelle, für den Bericht",
      "Source, for the report",
      h("input", { required: true, ...typing("source") }),
    ),
    form.problem && h("p.problem.refused", { role: "alert" }, form.problem),
    form.isQuestioned &&
      labelled(
        "Stimmen die Werte doch? Begründung",
        "Right after all? Reason",
        h("input", typing("accept")),
      ),
  ];
  openDialog(title, () => ({
    body: body(),
    actions: [[t("Prüfen und speichern", "Check and store"), submit]],
  }));
}

export function lackingTables(route) {
  const notice = (table) =>
    h(
      "div.lacking",
      { key: table.title },
      h("b", {}, t("Nicht enthalten: ", "Not included: ")),
      table.title,
      table.reason && h("p.help", {}, `${t("Hinterlegt ist", "It holds")}: ${table.reason}`),
      h("button", { onclick: () => openTable(table.name) }, t("Eintragen …", "Enter it …")),
    );
  return (state.view.lacking[route] ?? []).map(notice);
}
