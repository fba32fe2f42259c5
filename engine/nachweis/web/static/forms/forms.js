// The inputs: one tab for each part that this building needs, and the others under "more".

import { fieldRow } from "./controls.js";
import { h } from "../dom.js";
import { givenValues } from "./given.js";
import { rich } from "../rich.js";
import { currentStage, openStage } from "../stages.js";
import {
  choose,
  isOpened,
  isStated,
  partNamed,
  rowsOf,
  state,
  t,
  toggle,
  valueAt,
} from "../state.js";
import { focusEntry, onPaste, table } from "./table.js";

const GIVEN = "given";
const LAST = ["accept", GIVEN];
// These follow from a wall's ends.
const BY_CENTRE = ["direction", "length", "x", "y"];
const ENDS = ["x_1", "y_1", "x_2", "y_2"];
const PROJECT_FIRST = ["name", "number", "address", "engineer"];

/** A reason is first given beside its doubt, so its part lists only those that the case has. */
function withoutIdleReasons(part) {
  if (part.name !== "accept") return [part];
  const fields = part.fields.filter(
    (field) => state.data.accept?.[field.name] != null || state.ui.seen.has(field.rule),
  );
  return fields.length ? [{ ...part, fields }] : [];
}

const allParts = () => [
  ...state.declared.parts.filter((part) => part.name !== "attest").flatMap(withoutIdleReasons),
  { name: GIVEN, title: t("Vorgaben", "Given values") },
];

/** A wall is entered by its ends, unless the case lists all its walls by their centres. */
function wallsHaveEnds() {
  const has = (fields) => rowsOf("walls").some((row) => fields.some((name) => row[name] != null));
  return has(ENDS) || !has(BY_CENTRE);
}

export function openPart(name, wanted) {
  if (name === "attest") {
    openStage("attestations");
    if (wanted) focusEntry(wanted);
    return;
  }
  const isByEnds = name === "walls" && BY_CENTRE.includes(wanted?.[2]) && wallsHaveEnds();
  const path = isByEnds && valueAt(wanted) == null ? wanted.with(2, ENDS[0]) : wanted;
  if (currentStage().isAlone) openStage("");
  state.ui.seen.clear();
  if (path?.length > 2) state.ui.opened.add(`rows ${name}`);
  if (path) state.ui.seen.add(`${name}.${path.at(-1)}`);
  state.ui.dock.isFolded = false;
  choose({ part: name });
  if (!path || !focusEntry(path)) document.querySelector(".dock .toolbar button")?.focus();
}

function tabs() {
  const { needed } = state.view;
  const isShown = ({ name }) =>
    ["project", state.ui.part].includes(name) ||
    needed.parts.includes(name) ||
    (name === "openings" && rowsOf("walls").some((row) => row.x_1 != null)) ||
    isStated(state.data[name]);
  const shown = allParts().filter(isShown);
  return shown.sort((a, b) => LAST.indexOf(a.name) - LAST.indexOf(b.name));
}

function currentPart() {
  if (!allParts().some((part) => part.name === state.ui.part)) {
    const shown = tabs();
    const drawn = state.view.plan && ["walls", "bracings"].find((name) => rowsOf(name).length);
    state.ui.part = drawn || (shown[1] ?? shown[0]).name;
  }
  return allParts().find((part) => part.name === state.ui.part);
}

/** While a tab is open its columns stay, and so does a field that was in use. */
function fieldsOf(part) {
  const rows = part.key ? rowsOf(part.name) : [state.data[part.name] ?? {}];
  const hasEnds = part.name === "walls" && wallsHaveEnds();
  const isNeeded = (field) =>
    part.key?.includes(field.name) ||
    part.name === "openings" ||
    (hasEnds && ENDS.includes(field.name)) ||
    (state.view.needed.fields.includes(field.rule) &&
      !(hasEnds && BY_CENTRE.includes(field.name))) ||
    (part.name === "project" && PROJECT_FIRST.includes(field.name)) ||
    rows.some((row) => row[field.name] != null);
  const focused = document.activeElement?.closest("main [data-path]")?.dataset.path;
  const isInUse = (field) =>
    rows[0][field.name] != null || focused === `${part.name}/${field.name}`;
  for (const field of part.fields.filter(part.key ? isNeeded : isInUse))
    state.ui.seen.add(field.rule);
  const needed = part.fields.filter((field) => isNeeded(field) || state.ui.seen.has(field.rule));
  const isBare = needed.every((field) => part.key?.includes(field.name));
  // Or the other fields would fold away at the first keystroke.
  if (isBare) for (const field of part.fields) state.ui.seen.add(field.rule);
  const others = isBare ? [] : part.fields.filter((field) => !needed.includes(field));
  const isExpanded = isBare || isOpened(`more ${part.name}`);
  return { shown: isExpanded ? part.fields : needed, hidden: others.length, isExpanded };
}

function moreButton(part, { hidden, isExpanded }) {
  const more = part.key
    ? t("Weitere Spalten", "More columns")
    : t("Weitere Angaben", "More inputs");
  const props = { "aria-expanded": isExpanded, onclick: () => toggle(`more ${part.name}`) };
  return (
    hidden > 0 &&
    h("button.text", props, isExpanded ? t("Weniger", "Fewer") : `${more} (${hidden})`)
  );
}

function tableNote(part) {
  const file = state.draft.tables[part.name];
  return (
    file &&
    h(
      "p.help",
      {},
      t(
        `Gelesen aus ${file}. Ändern Sie hier etwas, stehen die Zeilen nach dem Speichern in der Falldatei; ${file} bleibt unberührt.`,
        `Read from ${file}. If you edit them here, saving puts the rows into the case file and leaves ${file} as it is.`,
      ),
    )
  );
}

function content(part) {
  if (part.name === GIVEN) return givenValues();
  const fields = fieldsOf(part);
  if (!part.key) {
    const rows = fields.shown.map((field) => fieldRow(field, [part.name, field.name], "form"));
    return h("div.form", {}, rows, moreButton(part, fields));
  }
  return table(part, fields.shown, moreButton(part, fields));
}

export function pasteAnywhere(event) {
  const part = state.declared && partNamed(state.ui.part);
  const isElsewhere = event.target.closest?.("aside, dialog") || (part && currentStage().isAlone);
  if (part?.key && !isElsewhere) onPaste(event, part, fieldsOf(part).shown);
}

function tab(part) {
  const { problems, asked } = state.view;
  const isBad = problems.some(({ path }) => path[0] === part.name);
  const isAsked = asked.paths.some((path) => path[0] === part.name) || part.name in asked.rows;
  const words = isBad
    ? t("fehlerhafte Eingabe", "bad entry")
    : t("Angaben fehlen", "inputs lacking");
  const props = {
    key: part.name,
    "data-part": part.name,
    "aria-current": part.name === state.ui.part ? "page" : null,
    onclick: (event) => {
      const button = event.currentTarget;
      openPart(part.name);
      button.focus();
    },
  };
  const mark = { class: isBad ? "bad" : null, role: "img", title: words, "aria-label": words };
  return h("button", props, part.title, (isBad || isAsked) && h("span.dot", mark, isBad && "!"));
}

/** `fold` is the dock's own button, at the end of the tabs. */
export function forms(fold) {
  const part = currentPart();
  const shown = tabs();
  const others = allParts().filter(({ name }) => !shown.some((one) => one.name === name));
  const onchange = ({ target }) => {
    const name = target.value;
    target.value = "";
    openPart(name);
  };
  const more = h(
    "select.more",
    { "aria-label": t("Weitere Teile des Falls", "More parts of the case"), value: "", onchange },
    h("option", { value: "" }, t("Mehr", "More")),
    others.map((one) => h("option", { key: one.name, value: one.name }, one.title)),
  );
  const next = shown[shown.findIndex(({ name }) => name === part.name) + 1];
  return [
    h(
      "nav.tabs",
      { "aria-label": t("Eingaben", "Inputs") },
      shown.map(tab),
      others.length > 0 && more,
      fold,
    ),
    h(
      "section.part",
      { key: part.name },
      h(
        "div.heading",
        {},
        h("h2", {}, part.title),
        part.help?.length > 0 && h("p.help", {}, rich(part.help)),
      ),
      tableNote(part),
      content(part),
      next &&
        part.name !== "walls" &&
        h(
          "button.next",
          { onclick: () => openPart(next.name) },
          `${t("Weiter", "Next")}: ${next.title} →`,
        ),
    ),
  ];
}
