// Values that the engineer gives in place of a rule's, each with its reason.

import { controlFor, remark, remarksAt, shownNumber, unitOf } from "./controls.js";
import { h } from "../dom.js";
import { setValue } from "../editing.js";
import { link } from "../rich.js";
import { choose, render, state, t } from "../state.js";

const entriesAt = (address) => [].concat(state.data.given?.[address] ?? []);
const holdsFor = (standard) => (entry) => (entry?.standard ?? standard) === standard;

function store(address, entries) {
  setValue(["given", address], entries.length > 1 ? entries : entries[0]);
}

/** A new value holds for this standard alone. Another standard's entry stays. */
export function givingForm({ field, address, standard }, isNeeded) {
  const entries = entriesAt(address);
  const own = entries.findLast(holdsFor(standard));
  const others = entries.filter((entry) => entry !== own);
  // Undo may change the stored entry under the form.
  const name = JSON.stringify([standard, address, own]);
  if (state.ui.giving?.name !== name) {
    state.ui.giving = {
      name,
      isOpen: Boolean(own) || isNeeded,
      entry: own ?? { value: null, reason: null, standard },
    };
  }
  const form = state.ui.giving;
  if (!form.isOpen) {
    const onclick = () => {
      choose({ giving: { ...form, isOpen: true } });
      document.querySelector(".giving input, .giving select, .giving button").focus();
    };
    return h("button", { onclick }, t("Wert vorgeben …", "Give a value …"));
  }
  const set = (change) => {
    form.entry = { ...form.entry, ...change };
    render();
  };
  const onsubmit = (event) => {
    event.preventDefault();
    store(address, [...others, form.entry]);
  };
  const withdraw = () => {
    state.ui.giving = null;
    store(address, others);
  };
  const reason = {
    value: form.entry.reason ?? "",
    placeholder: t("Begründung für den Bericht", "Reason, for the report"),
    "aria-label": t("Begründung", "Reason"),
    oninput: (event) => set({ reason: event.target.value }),
  };
  const value = controlFor(field, form.entry.value, (value) => set({ value }), {
    "aria-label": t("Wert", "Value"),
  });
  const isComplete = form.entry.value && form.entry.reason?.trim();
  return h(
    "form.giving",
    { onsubmit },
    h("h3", {}, t("Wert vorgeben", "Give a value")),
    h("div.control", {}, value, unitOf(field)),
    h("input", reason),
    h(
      "div.toolbar",
      {},
      h("button.primary", { disabled: !isComplete }, t("Übernehmen", "Apply")),
      own &&
        h(
          "button",
          { type: "button", onclick: withdraw },
          t("Vorgabe entfernen", "Remove the value"),
        ),
    ),
  );
}

function givenRow(address, entry, at, entries) {
  const path = Array.isArray(state.data.given[address])
    ? ["given", address, at]
    : ["given", address];
  const problem = remarksAt(["given", address]).problem ?? remarksAt([...path, "value"]).problem;
  const input = (name, label, value, entered) =>
    h(
      "td",
      {},
      h("input", {
        value,
        "aria-label": `${label}, ${address}`,
        "aria-invalid": problem ? true : null,
        "data-path": [...path, name].join("/"),
        oninput: ({ target }) =>
          setValue([...path, name], entered(target.value), `${name} ${address}`),
      }),
    );
  // The rule's unit is not known here, so it is part of the text.
  const text = shownNumber(entry?.value, {}, true);
  const entered = (words) =>
    /^\s*[-+\d]/.test(words) ? { typed: words, unit: "", mark: t(",", ".") } : words;
  const remove = {
    "aria-label": `${t("Entfernen", "Remove")}: ${address}`,
    onclick: () => store(address, entries.toSpliced(at, 1)),
  };
  const isUnused = state.view.unusedGiven?.includes(address);
  return h(
    "tr",
    { key: `${address} ${at}` },
    h(
      "td.address",
      {},
      link(address, address),
      isUnused && h("small", {}, ` ${t("nicht verwendet", "not used")}`),
    ),
    input("value", t("Wert", "Value"), text, entered),
    input("reason", t("Begründung", "Reason"), entry?.reason ?? "", (words) => words),
    h("td.address", {}, entry?.standard ?? t("alle", "all")),
    h("td.tools", {}, h("button.quiet", remove, "×")),
  );
}

export function givenValues() {
  const addresses = typeof state.data.given === "object" ? Object.keys(state.data.given ?? {}) : [];
  const rows = addresses.map((address) =>
    entriesAt(address).map((...row) => givenRow(address, ...row)),
  );
  const heads = [
    t("Größe", "Quantity"),
    t("Wert", "Value"),
    t("Begründung", "Reason"),
    t("Norm", "Standard"),
  ];
  const problems = state.view.problems.filter(({ path }) => path[0] === "given");
  return h(
    "div.collection",
    {},
    h(
      "p.help",
      {},
      t(
        "Jeder berechnete Wert lässt sich mit Begründung vorgeben: Klicken Sie ihn in der Prüfliste an. Der Bericht nennt jede Vorgabe.",
        "Any computed value can be given, with a reason: click it in the checklist. The report lists each one.",
      ),
    ),
    rows.length > 0 &&
      h(
        "div.grid",
        {},
        h(
          "table",
          {},
          h(
            "thead",
            {},
            h(
              "tr",
              {},
              heads.map((words) => h("th", {}, words)),
              h("td"),
            ),
          ),
          h("tbody", {}, rows),
        ),
      ),
    problems.map(({ path }) => remark(path)),
  );
}
