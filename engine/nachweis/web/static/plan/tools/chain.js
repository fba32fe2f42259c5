// Drawing a chain of walls, beams or bracing elements, from point to point.

import { h } from "../../dom.js";
import { namesIn, partNamed, render, rowsOf, state, t } from "../../state.js";
import { commit } from "../changes.js";
import { choiceField, numberField, option, setOption, storeyScope } from "../fields.js";
import * as g from "../geometry.js";
import { measure, ring } from "../marks.js";
import { SHORTEST } from "../reshape.js";
import { allShapes, ofPart } from "../shapes.js";
import { frame } from "../viewport.js";

const USUAL_THICKNESS = 0.24;
const DRAG_PIXELS = 12;
const LONGEST_MITRE = 4;
const scope = storeyScope("only here");

/** The end of `shape` goes to where its axis meets that of `other`. */
function mitred(shape, end, other) {
  const axisOf = ({ points: [from, to] }) => ({ from, to });
  const met = g.meeting(axisOf(shape), axisOf(other));
  const isNear =
    met && g.distance(met, shape.points[end]) <= LONGEST_MITRE * (shape.thickness ?? 0);
  return isNear ? { ...shape, points: shape.points.with(end, met) } : shape;
}

/** `make()` gives the new shape but for its points; `aside()` how far left of them its axis lies. */
function chainTool({ make, aside = () => 0, start = () => state.data, ...tool }) {
  // By the case that it belongs to, so that undo takes the chain back too.
  let chains = new WeakMap();
  let pressed = null;
  const chain = () => chains.get(state.data);
  const axis = (from, to) =>
    [from, to].map((p) => g.plus(p, g.leftOf(g.towards(from, to)), aside()));

  function cancel() {
    const wasBegun = Boolean(chain());
    chains = new WeakMap();
    return wasBegun;
  }

  function extend({ points, shapes }, to) {
    const isClosed = shapes.length > 1 && g.isSame(to, points[0]);
    let shape = { ...make(), points: axis(points.at(-1), to), storeys: scope.storeys() };
    const all = [...shapes];
    if (all.length)
      [all[all.length - 1], shape] = [mitred(all.at(-1), 1, shape), mitred(shape, 0, all.at(-1))];
    if (isClosed) [all[0], shape] = [mitred(all[0], 0, shape), mitred(shape, 1, all[0])];
    const added = commit({ change: all, add: [shape], data: start() });
    if (isClosed) cancel();
    else if (added.length)
      chains.set(state.data, { points: [...points, to], shapes: [...all, ...added] });
  }

  function place({ x, y }) {
    if (!chain()) chains.set(state.data, { points: [{ x, y }], shapes: [] });
    else if (g.distance(chain().points.at(-1), { x, y }) < SHORTEST - g.NOTHING) cancel();
    else extend(chain(), { x, y });
    render();
  }

  return {
    ...tool,
    part: tool.name,
    isAvailable: () => Boolean(partNamed(tool.name)),
    hint: () =>
      chain()
        ? t(
            "Nächsten Punkt klicken, oder Länge tippen und Enter oder einen Pfeil drücken. Esc beendet den Zug.",
            "Click the next point, or type a length and press Enter or an arrow. Esc ends the chain.",
          )
        : t(
            "Anfang klicken, oder x;y tippen. Alt schaltet den Fang aus.",
            "Click the start, or type x;y. Alt turns snapping off.",
          ),
    options: () => [tool.options?.(), scope.field()],
    anchor: () => chain()?.points.at(-1),
    direction: () => chain()?.points.length > 1 && g.towards(...chain().points.slice(-2)),
    targets: () => chain()?.points.slice(0, 1),
    place,
    down(at) {
      pressed = chain() ? null : at;
      place(at);
    },
    up(at) {
      if (pressed && chain() && g.distance(pressed.raw, at.raw) * frame().scale > DRAG_PIXELS) {
        place(at);
        cancel();
        render();
      }
    },
    onKey: (event) => event.key === "Enter" && cancel(),
    cancel,
    preview({ at, pixel }) {
      const from = chain()?.points.at(-1);
      if (!from || !at || g.isSame(from, at))
        return from && h("circle.draft", { cx: from.x, cy: from.y, r: 3 * pixel });
      const width = Math.max(make().thickness ?? 0, 4 * pixel);
      return [
        h("path.draft", { d: ring(g.strip(...axis(from, at), width)) }),
        measure(from, at, pixel, width),
      ];
    },
  };
}

const thickness = () =>
  option("thickness", ofPart(allShapes(), "walls").at(-1)?.thickness ?? USUAL_THICKNESS);

/** The chosen one, or the last wall's. A case without materials gets one, to be described. */
export function material() {
  const names = namesIn("materials");
  const wanted = [option("material"), rowsOf("walls").at(-1)?.material];
  return wanted.find((name) => names.includes(name)) ?? names[0] ?? "M1";
}

export const withMaterial = () =>
  namesIn("materials").length || !partNamed("materials")
    ? state.data
    : { ...state.data, materials: [...rowsOf("materials"), { name: material() }] };

export const materialField = () =>
  namesIn("materials").length > 1 &&
    choiceField(
      t("Baustoff", "Material"),
      material(),
      namesIn("materials").map((name) => [name, name]),
      setOption("material"),
    );

export const wallTool = chainTool({
  name: "walls",
  label: () => t("Wand", "Wall"),
  key: "w",
  icon: "M3 17V3h14v4H7v10Z",
  make: () => ({
    part: "walls",
    thickness: thickness(),
    entries: partNamed("materials") && { material: material() },
  }),
  aside: () => (Number(option("side", "0")) * thickness()) / 2,
  start: withMaterial,
  options: () => [
    numberField(t("Dicke", "Thickness"), thickness(), "mm", setOption("thickness")),
    materialField(),
    choiceField(
      t("Lage", "Lies"),
      option("side", "0"),
      [
        ["0", t("mittig", "centred")],
        ["1", t("links", "to the left")],
        ["-1", t("rechts", "to the right")],
      ],
      setOption("side"),
    ),
  ],
});

export const girderTool = chainTool({
  name: "girders",
  label: () => t("Unterzug", "Beam"),
  key: "u",
  icon: "M2 8h4m2 0h4m2 0h4M2 12h4m2 0h4m2 0h4",
  make: () => ({ part: "girders" }),
});

const kinds = () => partNamed("bracings").fields.find((field) => field.name === "kind").choices;
const lastBracing = () => ofPart(allShapes(), "bracings").at(-1);
const kind = () => option("kind", lastBracing()?.kind ?? kinds()[0][0]);

export const bracingTool = chainTool({
  name: "bracings",
  label: () => t("Aussteifung", "Bracing"),
  key: "b",
  icon: "M3 4h14v12H3ZM3 4l14 12M17 4 3 16",
  // A stated stiffness or resistance belongs to one length, so only the build-up is taken over.
  make() {
    const { panel, steel_types, weight, bears } =
      (lastBracing()?.kind === kind() && rowsOf("bracings")[lastBracing().row]) || {};
    const taken = Object.entries({ panel, steel_types, weight, bears }).filter(
      ([, value]) => value != null,
    );
    return { part: "bracings", kind: kind(), entries: Object.fromEntries(taken) };
  },
  options: () => choiceField(t("Art", "Kind"), kind(), kinds(), setOption("kind")),
});
