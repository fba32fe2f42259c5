// The case against its last saved state: what changed, and which verdicts turned by it.

import { h } from "../dom.js";
import { sign } from "../rich.js";
import { keptCurrent } from "../runs.js";
import { isOpened, render, results, state, t, toggle } from "../state.js";
import { runStatus } from "./run-status.js";

const OPENED = "since saved";
const MOST_ENTRIES = 6;
const MOST_TURNS = 30;
const WORDS = {
  pass: ["erfüllt", "passes"],
  fail: ["nicht erfüllt", "fails"],
  open: ["offen", "open"],
  not_applicable: ["entfällt", "does not apply"],
  added: ["neu", "added"],
  removed: ["entfernt", "removed"],
  changed: ["geändert", "changed"],
};

const word = (name) => (WORDS[name] ? t(...WORDS[name]) : name);
const verdict = (name) => h("span.badge", { class: name }, sign(name), word(name));
const more = (list, most) => list.length > most && h("p.help", {}, `… (+${list.length - most})`);

function change({ number, title, how, entries }) {
  const entry = ({ address, old, new: now }) => {
    const values = (old || now) && `${old || "–"} → ${now || "–"}`;
    return h("p.help", {}, [address.match(/\[(.*)\]/)?.[1], values].filter(Boolean).join(": "));
  };
  return h(
    "li.check",
    {},
    `${number}. ${title} (${word(how)})`,
    entries.slice(0, MOST_ENTRIES).map(entry),
    more(entries, MOST_ENTRIES),
  );
}

function turn({ title, old, new: now, how, by }) {
  const numbers = by.join(how === "alone" ? t(" oder ", " or ") : " + ");
  const cause =
    how === "unresolved"
      ? t("Ursache nicht eingegrenzt", "cause not narrowed down")
      : by.length > 0 && `${t("durch Änderung", "by change")} ${numbers}`;
  return h(
    "li.check",
    {},
    title,
    h("p", {}, verdict(old), " → ", verdict(now), " ", h("small", {}, cause)),
  );
}

function compared() {
  if (!results() || state.viewed !== state.data) return null;
  const { result } = keptCurrent("revision", `${state.draft.revision} ${state.draft.edited}`);
  const again = () => {
    delete state.ui.runs.revision;
    render();
  };
  if (!result) return runStatus("revision", again);
  const { changes, turned } = result;
  if (!changes.length) return h("p.help", {}, t("Nichts ist geändert.", "Nothing has changed."));
  return [
    h("ul.changes", {}, changes.map(change)),
    h("ul.turned", {}, turned.slice(0, MOST_TURNS).map(turn)),
    more(turned, MOST_TURNS),
    !turned.length && h("p.help", {}, t("Kein Urteil ändert sich.", "No verdict turns.")),
  ];
}

export function sinceSaved() {
  const words = state.draft.isFile
    ? t("Mit dem gespeicherten Stand vergleichen", "Compare with the saved state")
    : t("Mit dem Stand beim Öffnen vergleichen", "Compare with the state when opened");
  return h(
    "section.what-if",
    { key: "revision" },
    h("h3", {}, t("Änderungen", "Changes")),
    h("button", { "aria-pressed": isOpened(OPENED), onclick: () => toggle(OPENED) }, words),
    isOpened(OPENED) && compared(),
  );
}
