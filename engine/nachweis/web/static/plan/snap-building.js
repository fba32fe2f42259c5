// What the building offers to snap to: ends, axes and faces, in this storey and the one below.

import { state, t } from "../state.js";
import { between, heading, plus, strip } from "./geometry.js";
import { idOf } from "./selection.js";
import { ringsOf, shapesIn, storeyOnShow } from "./shapes.js";

let ignored = new Set();

/** What is being dragged does not snap to itself. */
export function ignoreInSnaps(shapes) {
  ignored = new Set(shapes.map(idOf));
}

export function shapesBelow() {
  const { storeys } = state.view.plan;
  const below = storeys[storeys.indexOf(storeyOnShow()) - 1];
  return below && !state.ui.plan.hidesBelow ? shapesIn(below) : [];
}

export function buildingSnaps() {
  const shapes = [...shapesIn(), ...shapesBelow()].filter(
    (shape) => shape.part !== "openings" && !ignored.has(idOf(shape)),
  );
  const points = [{ x: 0, y: 0, kind: t("Ursprung", "origin"), isMinor: shapes.length > 0 }];
  const lines = [];
  for (const { points: ends, thickness } of shapes) {
    for (const end of ends) {
      points.push({ ...end, kind: t("Ende", "end") });
      const flush = { from: end, kind: t("Flucht", "in line"), isEndless: true };
      lines.push(...[0, 90].map((angle) => ({ ...flush, to: plus(end, heading(angle)) })));
    }
    if (ends.length < 2) continue;
    points.push({ ...between(...ends), kind: t("Mitte", "middle"), isMinor: true });
    lines.push({ from: ends[0], to: ends[1], kind: t("Achse", "axis") });
    if (!thickness) continue;
    const [a, b, c, d] = strip(...ends, thickness);
    const face = { kind: t("Wandfläche", "face"), isMinor: true };
    points.push(...[a, b, c, d].map((corner) => ({ ...corner, ...face })));
    lines.push({ from: a, to: b, ...face }, { from: d, to: c, ...face });
  }
  for (const corners of ringsOf(shapesIn()).filter((all) =>
    all.every((c) => !ignored.has(idOf(c))),
  )) {
    for (const [at, corner] of corners.entries()) {
      const to = corners.at(at - 1).points[0];
      lines.push({ from: corner.points[0], to, kind: t("Deckenrand", "slab edge") });
    }
  }
  return { points, lines };
}
