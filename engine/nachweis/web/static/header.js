// The bar at the top, and the messages below it.

import { course, picker } from "./course.js";
import { h } from "./dom.js";
import { edit, redo, refresh, settleConflict, steps, undo } from "./editing.js";
import { download, revert, save, saveAs, waitFor } from "./files.js";
import { openTable } from "./guide/licensed.js";
import { call } from "./server.js";
import { openStage } from "./stages.js";
import { notify, render, results, state, t } from "./state.js";
import { stored } from "./unsent.js";

const NOTICE_MS = 5000;

function languages() {
  const choose = (lang) => async () => {
    Object.assign(state, { lang, notice: null });
    Object.assign(state.ui, { held: null, step: null, compared: null });
    stored("nachweis-lang", lang);
    refresh();
    state.start = await call("GET", "start").catch(() => state.start);
    render();
  };
  const button = (lang, title) =>
    h(
      "button",
      { lang, title, "aria-pressed": state.lang === lang, onclick: choose(lang) },
      lang.toUpperCase(),
    );
  return h(
    "span.segments",
    { role: "group", "aria-label": t("Sprache", "Language") },
    button("de", "Deutsch"),
    button("en", "English"),
  );
}

function edition() {
  const pick = (standard) => {
    Object.assign(state.ui, { trail: [], held: null, compared: null });
    state.showing.route = "";
    state.ui.seen.clear();
    edit({ ...state.data, standard });
    if (state.showing.compare) openStage("");
  };
  const named = String(state.data.standard).trim().toLowerCase();
  return picker(t("Norm", "Standard"), named, state.start.standards, pick);
}

function menu(id, words, label, items, props = {}) {
  const item = ([title, run, disabled]) =>
    h("button", { popovertarget: id, popovertargetaction: "hide", disabled, onclick: run }, title);
  const ontoggle = ({ target }) => {
    const { right, bottom } = target.previousElementSibling.getBoundingClientRect();
    Object.assign(target.style, { top: `${bottom + 4}px`, right: `${innerWidth - right}px` });
  };
  return [
    h("button", { key: id, popovertarget: id, "aria-label": label, ...props }, words),
    h("div.menu", { key: id, id, popover: "auto", onbeforetoggle: ontoggle }, items.map(item)),
  ];
}

function actions() {
  const step = (words, label, onclick, list) =>
    h("button", { title: label, "aria-label": label, disabled: !list.length, onclick }, words);
  const lacksResult = !results();
  return [
    h(
      "span.segments",
      {},
      step("↶", t("Rückgängig (Strg+Z)", "Undo (Ctrl+Z)"), undo, steps.done),
      step("↷", t("Wiederholen (Strg+Y)", "Redo (Ctrl+Y)"), redo, steps.undone),
    ),
    h("button", { onclick: save }, t("Speichern", "Save")),
    h(
      "button.primary",
      { disabled: lacksResult, onclick: () => download("pdf") },
      t("Bericht (PDF)", "Report (PDF)"),
    ),
    menu("more-actions", "⋯", t("Weitere Befehle", "More commands"), [
      [t("Bericht als Word-Datei", "Report as a Word file"), () => download("docx"), lacksResult],
      [t("Bericht als Excel-Mappe", "Report as a workbook"), () => download("xlsx"), lacksResult],
      [t("Bericht als HTML-Seite", "Report as an HTML page"), () => download("html"), lacksResult],
      ...state.declared.licensed.map((one) => [`${one.title} …`, () => openTable(one.name)]),
      [t("Speichern unter …", "Save as …"), () => saveAs()],
      [t("Änderungen verwerfen", "Discard the edits"), revert, !state.draft.edited],
    ]),
  ];
}

function caseName() {
  const { name, isFile, edited } = state.draft;
  const status =
    edited || !isFile
      ? t("Entwurf, nicht gespeichert", "draft, not saved")
      : t("gespeichert", "saved");
  const title = state.data.project?.name || (isFile ? name : t("Neuer Fall", "New case"));
  return h(
    "div.case",
    {},
    h("h1", { title }, title),
    h("small", {}, isFile ? `${name} · ${status}` : status),
  );
}

export function header() {
  const isOpen = state.draft && state.declared;
  return h(
    "header",
    {},
    h(
      "a.brand",
      { href: "#start", title: t("Zur Startseite", "To the start page") },
      h("img", { src: "/static/icon.svg", alt: "" }),
      h("span", { class: isOpen && "unseen" }, "Nachweis"),
    ),
    isOpen ? [caseName(), course(), edition(), actions()] : h("div.case"),
    languages(),
  );
}

function trouble() {
  const button = (words, onclick) => h("button", { onclick }, words);
  const settle = (keepOwn) => () => waitFor("…", () => settleConflict(keepOwn));
  const restart = `nachweis serve${state.isPortable ? "" : ` --port ${location.port}`}`;
  if (state.trouble === "offline") {
    return t(
      `Nachweis läuft nicht mehr. Ihre Eingaben bleiben erhalten. Starten Sie es wieder: ${restart}`,
      `Nachweis has stopped. Your edits are kept. Start it again: ${restart}`,
    );
  }
  if (state.trouble === "conflict") {
    return [
      t(
        "Dieser Fall wurde in einem anderen Fenster geändert.",
        "This case was edited in another window.",
      ),
      button(t("Jenen Stand laden", "Load that version"), settle(false)),
      button(t("Diesen behalten", "Keep this one"), settle(true)),
    ];
  }
  if (state.trouble) {
    return [
      t(
        "Der Fall ließ sich nicht berechnen. Ihre Eingaben bleiben erhalten.",
        "The case could not be evaluated. Your edits are kept.",
      ),
      button(t("Rückgängig", "Undo"), undo),
    ];
  }
  const changed = state.draft.changed.join(", ");
  if (changed) {
    return [
      t(
        `${changed} wurde außerhalb geändert. Sie sehen den früheren Stand mit Ihren Änderungen.`,
        `${changed} was changed elsewhere. You see the earlier version with your edits.`,
      ),
      button(t("Datei neu laden", "Reload the file"), revert),
      button(t("Speichern unter …", "Save as …"), () => saveAs()),
    ];
  }
  return (
    !state.draft.kept &&
    t(
      "Der Entwurf lässt sich nicht zwischenspeichern. Speichern Sie den Fall.",
      "The draft cannot be stored. Save the case.",
    )
  );
}

export function messages() {
  const { notice, busy } = state;
  const words = state.draft && trouble();
  const fade = () =>
    notice.kind === "info" && setTimeout(() => state.notice === notice && notify(""), NOTICE_MS);
  const close = h(
    "button.quiet",
    { "aria-label": t("Schließen", "Close"), onclick: () => notify("") },
    "×",
  );
  return [
    words && h("div.banner", { role: "alert" }, words),
    h(
      "div.notices",
      { role: "status" },
      busy && h("div.notice.busy", {}, busy),
      notice &&
        h(
          "div.notice",
          { key: notice.text, class: `is-${notice.kind}`, mounted: fade },
          h("span", {}, notice.text),
          close,
        ),
    ),
  ];
}
