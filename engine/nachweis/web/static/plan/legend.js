// Beside the plan: the centres, what the marks mean, and why a pier does not brace.

import { h } from "../dom.js";
import { link, rich } from "../rich.js";
import { isOpened, results, state, t, toggle } from "../state.js";
import { marksOf } from "./layers/findings.js";
import { decimal } from "./marks.js";
import { idOf, select } from "./selection.js";
import { selectedShapes, shapesIn } from "./shapes.js";

const MOST_LISTED = 20;
const FOLDED = "legend folded";

export const hasLegend = () =>
  !isOpened(FOLDED) && state.view.plan.shapes.length + state.view.plan.unplaced.length > 0;

function centres(found) {
  const names = {
    M: t("Massenschwerpunkt", "Centre of mass"),
    S: t("Steifigkeitsmittelpunkt", "Centre of stiffness"),
  };
  const rough = ({ x, y }) =>
    `≈ ${decimal(x, 1)}; ${decimal(y, 1)} m (${t("geschätzt", "estimated")})`;
  const [a, b] = found;
  const apart = (axis) => `Δ${axis} = ${decimal(Math.abs(a[axis] - b[axis]), 2)}\u00a0m`;
  return [
    found.map((one) =>
      h(
        "p.centres",
        { key: one.name },
        h("b", {}, one.name),
        ` ${names[one.name]}`,
        h("br"),
        one.label ? rich(one.label) : rough(one),
      ),
    ),
    a?.label && b?.label && h("p", {}, `${apart("x")}; ${apart("y")}`),
  ];
}

function mark({ state: kind, words, ids, link: address }, at) {
  const onclick = () => select(shapesIn().filter((shape) => ids.includes(idOf(shape))));
  const title = t("Im Grundriss wählen", "Select in the plan");
  return h(
    "p.finding",
    {},
    h("button", { class: kind, title, onclick }, at + 1),
    h("span", {}, address ? link(address, rich(words, false)) : rich(words)),
  );
}

/** Of the selected walls, or else of all. */
function idlePiers(piers) {
  const chosen = selectedShapes().filter((shape) => shape.part === "walls");
  const idle = Object.entries(piers)
    .filter(([wall]) => !chosen.length || chosen.some(({ name }) => name === wall))
    .flatMap(([, own]) => own.filter((pier) => pier.idle));
  const reason = ({ name, idle: { why, clause, link: address } }) =>
    h(
      "p.why",
      { key: name },
      link(address, h("b", {}, name)),
      ": ",
      rich(why, false),
      clause && h("span.clause", {}, clause),
    );
  return (
    idle.length > 0 && [
      h("p", {}, h("i.idle"), t("keine Schubwand", "no shear wall")),
      idle.slice(0, MOST_LISTED).map(reason),
      idle.length > MOST_LISTED && h("p", {}, "…"),
    ]
  );
}

function colours({ whyGrey, failingStoreys, storey }) {
  const kinds = {
    pass: t("bis 0,7", "up to 0.7"),
    high: t("über 0,7", "above 0.7"),
    fail: t("nicht erfüllt", "fails"),
    open: t("offen", "open"),
  };
  const rest = { fail: kinds.fail, open: kinds.open };
  const shown = whyGrey ? { plain: t("für sich erfüllt", "passes by itself"), ...rest } : kinds;
  const elsewhere = failingStoreys.filter((name) => name !== storey).join(", ");
  const failing = failingStoreys.includes(storey)
    ? t("Wände versagen auch in", "Walls also fail in")
    : t("Wände versagen in", "Walls fail in");
  return h(
    "p.key",
    {},
    whyGrey && h("strong", {}, whyGrey),
    Object.entries(shown).map(([kind, words]) => h("span", {}, h("i", { class: kind }), words)),
    failingStoreys.includes(storey) &&
      h("span", {}, t("∞: kein Widerstand mehr", "∞: no resistance left")),
    elsewhere && h("strong", {}, `${failing}: ${elsewhere}`),
  );
}

export function legend() {
  const view = results();
  const { unplaced, shapes } = state.view.plan;
  const words = t("Befunde", "Findings");
  const fold = h(
    "button.text",
    { "aria-expanded": hasLegend(), onclick: () => toggle(FOLDED) },
    `${words} ${hasLegend() ? "▾" : "▸"}`,
  );
  if (!hasLegend()) return shapes.length > 0 && h("div.findings.folded", {}, fold);
  const lacking = t("Ohne Lage, daher nicht gezeichnet", "Not drawn, for lack of a position");
  return h(
    "div.findings",
    {},
    fold,
    marksOf(state.view).map(mark),
    view && centres(view.plan.centres),
    (view?.rows.walls || view?.rows.bracings) && colours(view.plan),
    view && idlePiers(view.plan.piers),
    unplaced.length > 0 && h("p", {}, `${lacking}: ${unplaced.slice(0, MOST_LISTED).join(", ")}`),
  );
}
