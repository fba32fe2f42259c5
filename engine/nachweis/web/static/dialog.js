// The one modal dialog. Its last action is the usual one.

import { h } from "./dom.js";
import { render, state, t } from "./state.js";

/** `content()` gives `{body, actions}`, with each action as `[title, run]`. */
export function openDialog(title, content) {
  state.dialog = { title, content };
  render();
}

export function closeDialog() {
  // Closing it first returns the focus to where it was.
  document.querySelector("dialog")?.close();
  state.dialog = null;
  render();
}

export function dialog() {
  if (!state.dialog) return null;
  const { title, content } = state.dialog;
  const { body, actions: all } = content();
  const actions = all.filter(Boolean);
  const onsubmit = (event) => {
    event.preventDefault();
    actions.at(-1)[1]();
  };
  const buttons = actions.map(([words, onclick], at) =>
    at === actions.length - 1
      ? h("button.primary", {}, words)
      : h("button", { type: "button", onclick }, words),
  );
  const cancel = h("button", { type: "button", onclick: closeDialog }, t("Abbrechen", "Cancel"));
  return h(
    "dialog",
    {
      key: title,
      "aria-label": title,
      mounted: (element) => element.showModal(),
      oncancel: closeDialog,
    },
    h("form", { onsubmit }, h("h2", {}, title), body, h("div.actions", {}, cancel, buttons)),
  );
}
