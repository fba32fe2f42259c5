// What the guided start writes into the case: a chosen proposal, and the rows of the storeys.

import { h } from "../dom.js";
import { edit } from "../editing.js";
import { partNamed, rowsOf, state, t, valueAt, withValue } from "../state.js";

const MOST_STOREYS = 8;

/** An input of the storeys stands for each of them, and one of the materials for the first. */
export function pathsOf(name) {
  const [part, field] = name.split(".");
  if (!partNamed(part).key) return [[part, field]];
  const rows = part === "storeys" ? rowsOf(part) : rowsOf(part).slice(0, 1);
  return rows.map((_, at) => [part, at, field]);
}

function listRow(label, help, props, options) {
  const id = `guide:${label}`;
  const choices = options.map(([value, title]) => h("option", { key: value, value }, title));
  return h(
    "div.field.proposal",
    { key: id },
    h("div.about", {}, h("label", { for: id }, label), h("p.help", {}, help)),
    h("div.entry", {}, h("div.control", {}, h("select", { id, ...props }, choices))),
  );
}

/** It shows as chosen only while the case says all that it says. */
export function proposal({ propose, options }) {
  const entries = ({ set }) =>
    Object.entries(set).flatMap(([name, value]) => pathsOf(name).map((path) => [path, value]));
  const isBare = Object.keys(options[0].set).some((name) => !pathsOf(name).length);
  const holds = (option) => entries(option).every(([path, value]) => valueAt(path) === value);
  const chosen = isBare ? null : options.find(holds);
  const onchange = ({ target }) => {
    const option = options.find((one) => one.title === target.value);
    if (option) edit(entries(option).reduce((data, one) => withValue(data, ...one), state.data));
  };
  const help = t(
    "Ein Vorschlag füllt die Felder darunter. Prüfen und ändern Sie sie.",
    "A proposal fills the fields below. Check and change them.",
  );
  return listRow(propose, help, { value: chosen?.title ?? "", disabled: isBare, onchange }, [
    ["", t("Eigene Angaben, oder Vorschlag wählen …", "Own entries, or pick a proposal …")],
    ...options.map(({ title }) => [title, title]),
  ]);
}

const storeyName = (at) =>
  t(["EG", "OG"], ["GF", "1F"])[at] ?? t(`${at}OG`, `${at}F`);

/** Once something is drawn, other rows name the storeys, and their table changes them. */
export function storeyCount({ storeys: label }) {
  const rows = rowsOf("storeys");
  const isDrawn = rows.length > 0 && ["walls", "bracings"].some((part) => rowsOf(part).length);
  const onchange = ({ target }) => {
    const length = Number(target.value);
    const storeys = Array.from({ length }, (_, at) => rows[at] ?? { name: storeyName(at) });
    if (length) edit({ ...state.data, storeys });
  };
  const help = isDrawn
    ? t("Weitere mit „+ Geschoss“ im Grundriss.", "Add more with “+ Storey” in the plan.")
    : t(
        "Die Lasten sind die der Decke über dem Geschoss. Ein weicher Keller zählt mit.",
        "The loads are those of the slab above the storey. A flexible basement counts too.",
      );
  const length = Math.max(MOST_STOREYS, rows.length) + 1;
  const counts = Array.from({ length }, (_, at) => String(at || "")).map((one) => [one, one]);
  const value = String(rows.length || "");
  return listRow(label, help, { value, disabled: isDrawn, onchange }, counts);
}
