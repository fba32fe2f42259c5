// Puts the page together, and listens to what concerns all of it.

import { leaveDerivation } from "./results/derivation.js";
import { dialog } from "./dialog.js";
import { h, patch } from "./dom.js";
import { catchUp, redo, refresh, undo } from "./editing.js";
import { openDraft, save, upload } from "./files.js";
import { pasteAnywhere } from "./forms/forms.js";
import { header, messages } from "./header.js";
import { workbench } from "./layout.js";
import { call } from "./server.js";
import { startPage } from "./start.js";
import { notify, onRender, render, resetChoices, state } from "./state.js";
import { stored } from "./unsent.js";

onRender(() => {
  // Setting it, even to the same, restyles the whole page.
  if (document.documentElement.lang !== state.lang) document.documentElement.lang = state.lang;
  document.title = [state.draft && state.data.project?.name, "Nachweis"]
    .filter(Boolean)
    .join(" · ");
  const page = state.draft ? state.declared && workbench() : state.start && startPage();
  patch(
    document.getElementById("app"),
    h("div", {}, header(), messages(), page, dialog()).children,
  );
});

async function navigate() {
  const id = location.hash.slice(1) || state.start.opening;
  if (id && id === state.draft?.id) return;
  await refresh();
  state.draft = null;
  if (id && id !== "start") {
    history.replaceState(null, "", `#${id}`);
    await openDraft("GET", `drafts/${id}`);
  }
  if (!state.draft) state.start = await call("GET", "start").catch(() => state.start);
  render();
}

addEventListener("keydown", (event) => {
  if (!state.draft || state.dialog) return;
  if (event.key === "Escape" && state.ui.trail.length) leaveDerivation();
  const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
  const command = { z: event.shiftKey ? redo : undo, y: redo, s: save }[key];
  // A value that is not yet given is no edit of the case.
  if (!command || (key !== "s" && event.target.closest(".giving input"))) return;
  event.preventDefault();
  if (event.target.closest("td.name")) event.target.blur();
  command();
});
addEventListener("paste", (event) => state.draft && pasteAnywhere(event));
addEventListener(
  "dragover",
  (event) => event.dataTransfer.types.includes("Files") && event.preventDefault(),
);
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  upload([...event.dataTransfer.files]);
});
addEventListener("hashchange", navigate);
addEventListener("focus", catchUp);
addEventListener("pagehide", () => document.activeElement?.blur());

resetChoices();
try {
  state.start = await call("GET", "start");
  state.lang = stored("nachweis-lang") ?? state.start.lang;
  if (state.lang !== state.start.lang) state.start = await call("GET", "start");
  await navigate();
} catch (error) {
  notify(error.message, "problem");
}
