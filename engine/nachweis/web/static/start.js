// The first page: go on with a draft, start a new case, open a file, or look at an example.

import { closeDialog, openDialog } from "./dialog.js";
import { h } from "./dom.js";
import { openDraft, upload, waitFor } from "./files.js";
import { call } from "./server.js";
import { openStage } from "./stages.js";
import { state, t } from "./state.js";

const open = (kind, name) => () => openDraft("POST", "drafts", { kind, name });

const begin = (standard) => async () => {
  await open("blank", standard)();
  if (state.draft) openStage("guide");
};

function choice(title, detail, onclick, more) {
  return h(
    "li",
    {},
    h("button.choice", { onclick }, h("span", {}, title), detail && h("small", {}, detail)),
    more,
  );
}

function discard({ id, title, name }) {
  const remove = () =>
    waitFor("…", async () => {
      closeDialog();
      await call("DELETE", `drafts/${id}`);
      state.start = await call("GET", "start");
    });
  openDialog(t("Entwurf verwerfen?", "Discard the draft?"), () => ({
    body: h(
      "p",
      {},
      t(
        `Die nicht gespeicherten Änderungen an „${title || name}“ gehen verloren.`,
        `The unsaved edits of “${title || name}” will be lost.`,
      ),
    ),
    actions: [[t("Verwerfen", "Discard"), remove]],
  }));
}

function draft(one) {
  const when = new Date(one.time * 1000).toLocaleString(t("de-DE", "en-GB"), {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const words = `${t("Entwurf verwerfen", "Discard the draft")}: ${one.title || one.name}`;
  const remove = h(
    "button.quiet",
    { "aria-label": words, title: words, onclick: () => discard(one) },
    "×",
  );
  return choice(
    one.title || one.name,
    `${one.name} · ${when}`,
    () => openDraft("GET", `drafts/${one.id}`),
    remove,
  );
}

function dropZone() {
  const onchange = async ({ target }) => {
    await upload([...target.files]);
    target.value = "";
  };
  return h(
    "label.drop",
    {},
    h("input.unseen", { type: "file", multiple: true, onchange }),
    h("b", {}, t("Datei hierher ziehen oder auswählen", "Drop a file here, or choose one")),
    h(
      "small",
      {},
      t(
        "Falldatei mit ihren Tabellen, Excel-Mappe, IFC-Modell oder Plan (DXF, PDF, Bild)",
        "A case file with its tables, a workbook, an IFC model, or a plan (DXF, PDF, image)",
      ),
    ),
  );
}

export function startPage() {
  const { drafts, standards, files, examples, folder, version } = state.start;
  const titles = Object.fromEntries(standards);
  const section = (title, items, kind) =>
    items.length > 0 &&
    h("section", { key: title, class: kind }, h("h2", {}, title), h("ul", {}, items));
  return h(
    "main.start",
    {},
    h(
      "h1",
      {},
      t(
        "Erdbebennachweis, Zahl für Zahl nachvollziehbar",
        "A seismic proof in which every number can be traced",
      ),
    ),
    h(
      "p.lead",
      {},
      t(
        "Beschreiben Sie das Gebäude. Nachweis fragt nur, was die Norm dafür braucht, und schreibt den prüffähigen Bericht.",
        "Describe the building. Nachweis asks only what the standard needs for it, and writes a report fit for checking.",
      ),
    ),
    section(
      t("Weiterarbeiten (nicht gespeichert)", "Continue (not saved)"),
      drafts.map(draft),
      "wide",
    ),
    h(
      "div.columns",
      {},
      section(
        t("Neuer Fall nach", "New case to"),
        standards.map(([id, title]) => choice(title, "", begin(id))),
      ),
      h(
        "section",
        {},
        h("h2", {}, t("Öffnen", "Open")),
        dropZone(),
        h(
          "ul",
          {},
          files.map((name) => choice(name, "", open("file", name))),
        ),
      ),
    ),
    section(
      t("Beispiele", "Examples"),
      examples.map((one) =>
        choice(one.title, titles[one.standard].split(", ")[0], open("example", one.name)),
      ),
      "wide",
    ),
    h(
      "p.help",
      {},
      `Nachweis ${version} · ${t("Alles bleibt auf diesem Rechner. Ordner", "Everything stays on this computer. Folder")}: ${folder}`,
    ),
  );
}
