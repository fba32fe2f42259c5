// The lines of a DXF underlay in the plan's metres, to snap to and to trace.

import { NOTHING, distance } from "../plan/geometry.js";
import { state, t } from "../state.js";
import { sheetOf, shown, toPlan } from "./placements.js";

const known = new WeakMap();

export const layersOn = (placement) =>
  (sheetOf(placement).layers ?? []).filter(({ name }) => !placement.hidden.includes(name));

/** Each is `{from, to, layer}`. A curve is given by its chord, with `isCurve`. */
export function linesOf(placement) {
  if (!known.has(placement)) {
    const point = toPlan(placement);
    const lines = layersOn(placement).flatMap(({ name, lines, curves }) =>
      [...lines, ...curves].map((numbers) => ({
        from: point(numbers[0], numbers[1]),
        to: point(numbers.at(-2), numbers.at(-1)),
        layer: name,
        isCurve: numbers.length > 4,
      })),
    );
    known.set(
      placement,
      lines.filter(({ from, to }) => distance(from, to) > NOTHING / 10),
    );
  }
  return known.get(placement);
}

/** Those whose box comes within `reach` of the point. */
export const linesNear = (lines, { x, y }, reach) =>
  lines.filter(
    ({ from, to }) =>
      Math.min(from.x, to.x) - reach <= x &&
      Math.max(from.x, to.x) + reach >= x &&
      Math.min(from.y, to.y) - reach <= y &&
      Math.max(from.y, to.y) + reach >= y,
  );

export function underlaySnaps(near, reach) {
  const placement = shown();
  const lines = placement ? linesNear(linesOf(placement), near, reach) : [];
  // The building's own ends go first, or walls would just miss each other.
  const own = { kind: t("Vorlage", "underlay"), isMinor: state.ui.plan.tool !== "underlay" };
  return {
    points: lines.flatMap(({ from, to }) => [from, to]).map((end) => ({ ...end, ...own })),
    lines: lines.filter((line) => !line.isCurve).map((line) => ({ ...line, ...own })),
  };
}
