// Moving, copying and mirroring the selection, each by two points.

import { h } from "../../dom.js";
import { render, t } from "../../state.js";
import { useTool } from "../canvas.js";
import { commit } from "../changes.js";
import { apply, asCopies, copyable, copySelection, moveSelection } from "../commands.js";
import { checkField, option, setOption } from "../fields.js";
import * as g from "../geometry.js";
import { postCorners, widthOf } from "../layers/building.js";
import { measure, ring } from "../marks.js";
import { shapesAt } from "../picking.js";
import { fits, mapped } from "../reshape.js";
import { select } from "../selection.js";
import { allShapes, ringsOf, selectedShapes, wallOf } from "../shapes.js";
import { frame } from "../viewport.js";

function outlines(shapes, pixel) {
  const members = shapes.filter((shape) => shape.part !== "outline");
  return [
    ...members.map((one) =>
      one.points[1] ? g.strip(...one.points, widthOf(one, pixel)) : postCorners(one, pixel),
    ),
    ...ringsOf(shapes).map((corners) => corners.map((corner) => corner.points[0])),
  ];
}

/** `mapOf(from, to)` says where each point goes, and `run(map, from, to)` does it. */
function twoPointTool({ mapOf, run, hints, ...tool }) {
  let from = null;

  function place(at) {
    const to = { x: at.x, y: at.y };
    if (!selectedShapes().length) select(shapesAt(at.raw, 1 / frame().scale));
    else if (!from) from = to;
    else if (!g.isSame(from, to)) {
      run(mapOf(from, to), from, to);
      useTool("select");
    }
    render();
  }

  return {
    ...tool,
    hint: () =>
      selectedShapes().length
        ? hints()[from ? 1 : 0]
        : t("Klicken Sie zuerst ein Bauteil an.", "First click a member."),
    anchor: () => from,
    place,
    down: place,
    cancel() {
      const wasBegun = Boolean(from);
      from = null;
      return wasBegun;
    },
    preview({ at, pixel }) {
      if (!from || !at || g.isSame(from, at)) return null;
      const rings = outlines(selectedShapes(), pixel).map((one) => ring(one.map(mapOf(from, at))));
      return [h("path.draft", { d: rings.join("") }), measure(from, at, pixel)];
    },
  };
}

const shift = (from, to) => (point) => g.plus(point, g.minus(to, from));
const shiftHints = () => [
  t("Bezugspunkt klicken.", "Click the point to start from."),
  t(
    "Ziel klicken, oder Abstand tippen und Enter oder einen Pfeil drücken.",
    "Click the target, or type a distance and press Enter or an arrow.",
  ),
];

/** Openings alone are copied within their walls. */
function copyOrRepeat(map) {
  const shapes = copyable();
  if (shapes.some((shape) => shape.part !== "openings")) return copySelection(map);
  const offsetOf = (one) =>
    Math.min(...one.points.map((p) => g.reachOf(map(p), ...wallOf(one).points)));
  const add = asCopies(shapes.map((one) => ({ ...one, offset: offsetOf(one) })));
  return add.every((one) => fits({ ...one, row: null }, allShapes()))
    ? select(commit({ add }))
    : apply(null);
}

export const moveTool = twoPointTool({
  name: "move",
  label: () => t("Verschieben", "Move"),
  key: "m",
  icon: "M10 2v16M2 10h16M8 4l2-2 2 2M8 16l2 2 2-2M4 8l-2 2 2 2M16 8l2 2-2 2",
  hints: shiftHints,
  mapOf: shift,
  run: (_, from, to) => moveSelection(g.minus(to, from)),
});

export const copyTool = twoPointTool({
  name: "copy",
  label: () => t("Kopieren", "Copy"),
  key: "k",
  icon: "M7 7h10v10H7ZM3 13V3h10",
  hints: shiftHints,
  mapOf: shift,
  run: copyOrRepeat,
});

export const mirrorTool = twoPointTool({
  name: "mirror",
  label: () => t("Spiegeln", "Mirror"),
  key: "i",
  icon: "M10 2v16M7 5v10H2ZM13 5v10h5Z",
  hints: () => [
    t("Ersten Punkt der Spiegelachse klicken.", "Click the first point of the mirror's axis."),
    t("Zweiten Punkt der Spiegelachse klicken.", "Click the second point of the mirror's axis."),
  ],
  options: () =>
    checkField(
      t("Original behalten", "Keep the original"),
      option("original", true),
      setOption("original"),
    ),
  mapOf: (from, to) => (point) => g.mirrored(point, from, to),
  run(map) {
    if (!option("original", true)) return apply(mapped(selectedShapes(), map, allShapes()));
    // What is its own mirror image would stand twice.
    const isOwnImage = ({ part, points }) =>
      part !== "outline" &&
      points.every((point) => points.some((one) => g.isSame(one, map(point))));
    const kept = selectedShapes().filter((shape) => !isOwnImage(shape));
    const isInWall = (one) =>
      one.part === "openings" &&
      selectedShapes().some((wall) => wall.part === "walls" && wall.name === one.wall);
    select(kept.filter((shape) => !isInWall(shape)));
    return copyOrRepeat(map);
  },
});
