// The controls that choose an underlay's file, page, layers and storey.

import { h } from "../dom.js";
import { waitFor } from "../files.js";
import { checkField, choiceField } from "../plan/fields.js";
import { fit } from "../plan/viewport.js";
import { state, t } from "../state.js";
import { ENDINGS, openUnderlays, UNITS } from "./opening.js";
import { amend, fetchSheet, placed, replace, sheetOf, storeyOf } from "./placements.js";

// Openings stay, for a window may be all that interrupts a wall's faces.
const WALL_LAYER = /wall|w(a|ä|ae)nd|mauer|mur|open|door|window|glaz|ffnung|t(ü|ue)r|fen|porte/i;
const PAPER_SCALES = [20, 25, 50, 100, 200, 250, 500];

export function fileButton(words) {
  const onchange = async ({ target }) => {
    if (target.files.length) await openUnderlays([...target.files]);
    target.value = "";
  };
  const onclick = ({ target }) => target.nextSibling.click();
  return [
    h("button", { key: "file", onclick }, words),
    h("input", { type: "file", hidden: true, accept: ENDINGS.join(), onchange }),
  ];
}

export function pageField(placement) {
  const { pages = 1 } = sheetOf(placement);
  const turnTo = (chosen) =>
    waitFor(t("Die Vorlage wird gelesen …", "Reading the underlay …"), async () => {
      const page = Number(chosen);
      const { width } = await fetchSheet({ ...placement, page });
      const isAlike = Math.abs(width - sheetOf(placement).width) < 1;
      replace(placement, { ...placement, page, is_scaled: placement.is_scaled && isAlike });
    });
  const choices = Array.from({ length: pages }, (_, at) => [`${at + 1}`, `${at + 1}`]);
  return pages > 1 && choiceField(t("Seite", "Page"), `${placement.page}`, choices, turnTo);
}

export function unitField(placement) {
  const { kind, unit } = sheetOf(placement);
  if (kind === "image") return null;
  const stated = (name) =>
    name === unit ? t(`${name} (laut Datei)`, `${name} (as stated)`) : name;
  const known =
    kind === "dxf"
      ? Object.entries(UNITS).map(([name, scale]) => [`${scale}`, stated(name)])
      : PAPER_SCALES.map((ratio) => [`${ratio / 1000}`, `1:${ratio}`]);
  const [now = ""] =
    known.find(([scale]) => placement.is_scaled && Math.abs(scale / placement.scale - 1) < 1e-6) ??
    [];
  const none = placement.is_scaled ? t("gemessen", "measured") : "?";
  const set = (scale) => {
    fit();
    if (scale) amend({ scale: Number(scale), is_scaled: true });
  };
  const label = kind === "dxf" ? t("Einheit", "Unit") : t("Blatt", "Sheet");
  return choiceField(label, now, [["", none], ...known], set);
}

/** The shared underlay stays for the other storeys. */
export function storeyField(placement) {
  const { storey, storeys } = state.view.plan;
  const set = (isOwn) =>
    isOwn
      ? replace(null, { ...placement, storey })
      : replace(placement, { ...placement, storey: "" });
  const words = t(`nur ${storey}`, `only ${storey}`);
  return storeys.length > 1 && checkField(words, Boolean(storeyOf(placement)), set);
}

/** It opens beside the plan, which shows each change at once. */
export function layerChoice(placement) {
  const names = sheetOf(placement).layers?.map((layer) => layer.name);
  if (!names) return null;
  const only = (isOn) => amend({ hidden: names.filter((name) => !isOn(name)) });
  const isOn = (name) => !placed().hidden.includes(name);
  const button = (words, test) => h("button", { onclick: () => only(test) }, words);
  const box = (name) =>
    checkField(name, isOn(name), (now) => only((one) => (one === name ? now : isOn(one))));
  return [
    h("button", { key: "layers", popovertarget: "underlay-layers" }, t("Layer", "Layers")),
    h(
      "div.underlay-layers",
      { id: "underlay-layers", popover: "auto" },
      h(
        "p.toolbar",
        {},
        button(t("Alle", "All"), () => true),
        button(t("Keine", "None"), () => false),
        names.some((name) => WALL_LAYER.test(name)) &&
          button(t("Wände, Öffnungen", "Walls, openings"), (name) => WALL_LAYER.test(name)),
      ),
      names.map(box),
    ),
  ];
}
