// The guided start: a few steps of the case's own fields, then the route, then the plan.

import { h } from "../dom.js";
import { edit } from "../editing.js";
import { control, fieldRow, remark, unitOf } from "../forms/controls.js";
import { openPart } from "../forms/forms.js";
import { useTool } from "../plan/canvas.js";
import { rich } from "../rich.js";
import { openStage } from "../stages.js";
import { choose, partNamed, rowsOf, state, t, valueAt } from "../state.js";
import { pathsOf, proposal, storeyCount } from "./proposals.js";
import { routeChoice } from "./route.js";

const meets = (conditions = {}) =>
  Object.entries(conditions).map(([name, words]) => {
    const word = valueAt(name.split("."));
    return words.includes(state.view.spellings[name]?.[word] ?? word);
  });

function byStorey(field, paths) {
  const cell = (path) => {
    const storey = valueAt(["storeys", path[1], "name"]);
    const props = { "aria-label": `${field.label}, ${storey}` };
    return [
      h("div.control", {}, h("small", {}, storey), control(field, path, props), unitOf(field)),
      remark(path),
    ];
  };
  const help = field.help.length > 0 && h("p.help", {}, rich(field.help));
  return h(
    "div.field",
    { key: field.rule },
    h("div.about", {}, h("label", {}, rich(field.title)), help),
    h("div.entry.by-storey", {}, paths.map(cell)),
  );
}

function item(one) {
  if (one.storeys) return storeyCount(one);
  const paths = one.ask ? pathsOf(one.ask) : [];
  // What is stated stays on show, or it would count unseen.
  const isStated = paths.some((path) => valueAt(path) != null);
  if (!meets(one.when).every(Boolean) && !isStated) return null;
  if (one.propose) return proposal(one);
  if (!paths.length) return null;
  const field = partNamed(paths[0][0]).fields.find(({ rule }) => rule === one.ask);
  return paths[0][0] === "storeys" ? byStorey(field, paths) : fieldRow(field, paths[0], "guide");
}

const steps = () => [
  ...state.declared.guide.filter((step) => !meets(step.unless).some(Boolean)),
  { title: t("Nachweisweg", "Route"), items: [], draw: routeChoice },
];

function goTo(at) {
  const asksMaterial = steps()[at].items.some((one) => one.ask?.startsWith("materials."));
  if (asksMaterial && !rowsOf("materials").length)
    edit({ ...state.data, materials: [{ name: t("Mauerwerk", "Masonry") }] });
  choose({ guideStep: at });
  document.querySelector(".guide .form :is(input, select, button):enabled")?.focus();
}

const isDrawn = () => state.view.plan?.shapes.length > 0;

function finish() {
  const isMasonry = !["steel", "timber"].includes(state.data.building?.structure);
  const part = isMasonry || !partNamed("bracings") ? "walls" : "bracings";
  openStage("");
  openPart(part);
  if (state.view.plan) useTool(isDrawn() ? "select" : part);
}

function draw() {
  const all = steps();
  const at = Math.min(state.ui.guideStep ?? 0, all.length - 1);
  const tab = ({ title }, index) =>
    h(
      "button",
      { key: title, "aria-pressed": index === at, onclick: () => goTo(index) },
      `${index + 1} ${title}`,
    );
  const last = isDrawn()
    ? t("Zum Grundriss", "To the plan")
    : t("Grundriss zeichnen", "Draw the plan");
  const next = all[at + 1]
    ? h("button.primary", { onclick: () => goTo(at + 1) }, t("Weiter", "Continue"))
    : h("button.primary", { onclick: finish }, last);
  const advice = t(
    "Was Sie offen lassen, wird gefragt, sobald der Nachweis es braucht.",
    "What you leave open is asked for once the proof needs it.",
  );
  return h(
    "div.guide",
    {},
    h("nav.segments", { "aria-label": t("Schritte", "Steps") }, all.map(tab)),
    h("div.form", { key: at }, all[at].items.map(item), all[at].draw?.()),
    h(
      "div.actions",
      {},
      h("p.help", {}, advice),
      at > 0 && h("button", { onclick: () => goTo(at - 1) }, t("Zurück", "Back")),
      next,
    ),
  );
}

export const guideStage = {
  name: "guide",
  label: () => t("Eckdaten", "Key facts"),
  isAvailable: () => state.declared.guide.length > 0,
  isAlone: true,
  draw,
};
