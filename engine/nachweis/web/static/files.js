// Opening, saving and downloading.

import { closeDialog, openDialog } from "./dialog.js";
import { h } from "./dom.js";
import { adopt, refresh, revision, steps } from "./editing.js";
import { call, send } from "./server.js";
import { namesIn, notify, render, state, t } from "./state.js";

/** Work that the page waits for. A refusal becomes a notice. */
export async function waitFor(words, work) {
  if (state.busy) return;
  state.busy = words;
  render();
  try {
    await work();
  } catch (error) {
    notify(error.message, "problem");
  } finally {
    state.busy = "";
    render();
  }
}

export function openDraft(method, path, body) {
  return waitFor(t("Wird geöffnet …", "Opening …"), async () => {
    const draft = await call(method, path, body);
    if (location.hash !== `#${draft.id}`) history.pushState(null, "", `#${draft.id}`);
    await adopt(draft);
    const notes = draft.notes.map((note) => t(...note));
    if (notes.length && !draft.isModel) notify(notes.join("\n"), "warning");
  });
}

/** Dropped files are a case with its tables, a drawing to lay under the plan, or both. */
export async function upload(dropped) {
  // Late, for the plan's modules build on this one.
  const { isDrawing, openUnderlays } = await import("./underlay/opening.js");
  const [drawings, files] = [dropped.filter(isDrawing), dropped.filter((one) => !isDrawing(one))];
  const before = state.draft?.id;
  await uploadCase(files);
  if (drawings.length && (!files.length || state.draft?.id !== before))
    await openUnderlays(drawings);
}

async function uploadCase(files, lowest = "") {
  const query = new URLSearchParams(
    files.flatMap((file) => [
      ["name", file.name],
      ["size", file.size],
    ]),
  );
  if (lowest) query.set("lowest", lowest);
  const before = state.draft?.id;
  if (files.length) await openDraft("POST", `uploads?${query}`, new Blob(files));
  if (state.draft?.isModel && state.draft.id !== before) importDialog(files);
}

/** What the import decided, and the one choice that it cannot make: where the building starts. */
function importDialog(files) {
  const storeys = namesIn("storeys");
  let lowest = storeys[0];
  const proceed = () => {
    closeDialog();
    if (lowest !== storeys[0]) uploadCase(files, lowest);
  };
  const select = { autofocus: true, onchange: (event) => (lowest = event.target.value) };
  openDialog(t("Aus dem Modell übernommen", "Taken from the model"), () => ({
    body: [
      h(
        "ul.notes",
        {},
        state.draft.notes.map((note) => h("li", {}, t(...note))),
      ),
      h(
        "label.stacked",
        {},
        t(
          "Unterstes Geschoss des Falls, etwa über einem steifen Keller",
          "The case's lowest storey, such as the one above a rigid basement",
        ),
        h(
          "select",
          { ...select, value: lowest },
          storeys.map((name) => h("option", { value: name }, name)),
        ),
      ),
    ],
    actions: [[t("Weiter", "Continue"), proceed]],
  }));
}

/** A name that is still being typed counts too. */
async function upToDate() {
  if (document.activeElement?.closest("td.name")) document.activeElement.blur();
  await refresh();
}

async function write(name) {
  await upToDate();
  const { tables, isWorkbook, name: source } = state.draft;
  const draft = await call("POST", `drafts/${state.draft.id}/save`, { ...revision(), name });
  closeDialog();
  await adopt(draft, { recover: false });
  const moved = Object.keys(tables)
    .filter((key) => !draft.tables[key])
    .map((key) => tables[key]);
  const left = (isWorkbook ? [source] : moved).join(", ");
  const note = t(
    ` Die Angaben aus ${left} stehen jetzt darin; ${left} ist unverändert und wird nicht mehr gelesen.`,
    ` It now holds the entries of ${left}, which is unchanged and no longer read.`,
  );
  notify(
    t(`Gespeichert: ${draft.name}.`, `Saved: ${draft.name}.`) + (left ? note : ""),
    left ? "warning" : "info",
  );
}

export function saveAs(problem = "") {
  const { suggested, isWorkbook, isFile } = state.draft;
  let name = isFile && !isWorkbook ? suggested.replace(/(\.\w+)?$/, "-2$1") : suggested;
  const submit = () =>
    waitFor(t("Wird gespeichert …", "Saving …"), () =>
      write(name).catch((error) => (problem = error.message)),
    );
  const input = {
    autofocus: true,
    required: true,
    oninput: (event) => (name = event.target.value),
  };
  openDialog(t("Fall speichern", "Save the case"), () => ({
    body: [
      problem && h("p.problem", { role: "alert" }, problem),
      h("label.stacked", {}, t("Dateiname", "File name"), h("input", { ...input, value: name })),
      h("p.help", {}, `${t("Im Ordner", "In the folder")} ${state.start.folder}`),
      isWorkbook &&
        h(
          "p.help",
          {},
          t(
            "Ihre Excel-Mappe bleibt unberührt. Der Fall wird als eigene Datei gespeichert.",
            "Your workbook stays as it is. The case is saved as a file of its own.",
          ),
        ),
    ],
    actions: [[t("Speichern", "Save"), submit]],
  }));
}

export function save() {
  if (!state.draft.isFile || state.draft.isWorkbook) return saveAs();
  return waitFor(t("Wird gespeichert …", "Saving …"), async () => {
    try {
      await write("");
    } catch (error) {
      state.draft.changed = (await call("GET", `drafts/${state.draft.id}`)).changed;
      if (!state.draft.changed.length) throw error;
      saveAs(error.message);
    }
  });
}

/** Back to the file as it is now. Undo brings the edits back. */
export function revert() {
  return waitFor(t("Wird geöffnet …", "Opening …"), async () => {
    await upToDate();
    const draft = await call("POST", `drafts/${state.draft.id}/revert`);
    steps.done.push(state.data);
    await adopt(draft, { recover: false });
  });
}

export function download(type) {
  return waitFor(t("Der Bericht wird gesetzt …", "Setting the report …"), async () => {
    await upToDate();
    const { compare } = state.showing;
    const response = await send("POST", `drafts/${state.draft.id}/report`, {
      ...revision(),
      type,
      compare,
    });
    const anchor = document.createElement("a");
    anchor.href = URL.createObjectURL(await response.blob());
    const about = compare ? t("Vergleich", "comparison") : t("Bericht", "report");
    anchor.download = `${state.draft.name.replace(/\.\w+$/, "")}-${about}.${type}`;
    anchor.click();
    setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
  });
}
