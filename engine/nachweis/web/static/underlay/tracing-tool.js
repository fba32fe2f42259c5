// The tool that takes walls from a DXF underlay, one click each.

import { h } from "../dom.js";
import { commit, nameFor } from "../plan/changes.js";
import { storeyScope } from "../plan/fields.js";
import * as g from "../plan/geometry.js";
import { decimal, dimension, ring } from "../plan/marks.js";
import { ofPart, openingsOf, shapesIn } from "../plan/shapes.js";
import { material, materialField, withMaterial } from "../plan/tools/chain.js";
import { doorTool, windowTool } from "../plan/tools/opening.js";
import { frame } from "../plan/viewport.js";
import { notify, partNamed, t } from "../state.js";
import { layerChoice } from "./controls.js";
import { linesOf } from "./lines.js";
import { sheetOf, shown, storeyOf } from "./placements.js";
import { traceWall } from "./tracing.js";

const DRAG_PIXELS = 4;
const TOUCH = 0.02;
let pressed = null;

const isOwn = () => Boolean(storeyOf(shown()));
const scope = () => storeyScope(`traced only here ${isOwn()}`, isOwn());
const axisOf = ({ points: [from, to] }) => ({ from, to });
const walls = () => ofPart(shapesIn(), "walls");

function wallAt(at) {
  if (!shown().is_scaled) return null;
  const isDragged = pressed && g.distance(pressed, at) * frame().scale > DRAG_PIXELS;
  return traceWall(linesOf(shown()), pressed ?? at, isDragged ? at : (pressed ?? at));
}

function overlaps(wall, other) {
  const middle = g.between(...other.points);
  const aside = g.distance(middle, g.foot(middle, ...wall.points));
  const reaches = other.points.map((point) => g.reachOf(point, ...wall.points));
  const length = g.distance(...wall.points);
  return (
    Math.abs(g.cross(g.towards(...wall.points), g.towards(...other.points))) < 0.02 &&
    aside < (wall.thickness + other.thickness) / 2 - TOUCH &&
    Math.min(length, Math.max(...reaches)) - Math.max(0, Math.min(...reaches)) > wall.thickness
  );
}

/** An end that lies within another wall goes to its axis, and the openings stay where they are. */
function joined(wall, openings, others) {
  const ends = wall.points.map((end) => {
    for (const other of others) {
      const met = g.meeting(axisOf(wall), axisOf(other));
      const reach = (wall.thickness + other.thickness) / 2 + TOUCH;
      const isWithin = met && g.distance(met, end) <= other.thickness / 2 + TOUCH;
      if (isWithin && g.distanceToSegment(met, ...other.points) <= reach) return met;
    }
    return end;
  });
  const shift = g.reachOf(ends[0], ...wall.points);
  const moved = openings.map((one) => ({ ...one, offset: one.offset - shift }));
  const length = g.distance(...ends);
  const fits = moved.every(({ offset, width }) => offset >= 0 && offset + width <= length);
  const isMoved = ends.some((end, at) => !g.isSame(end, wall.points[at]));
  return isMoved && fits && length > wall.thickness ? [{ ...wall, points: ends }, ...moved] : null;
}

function add({ points, thickness, openings: gaps }) {
  const [name, storeys] = [nameFor("walls"), scope().storeys()];
  const wall = { part: "walls", name, points, thickness, storeys };
  const openings = gaps.map(({ offset, width, isWindow }) => {
    const { sill, height } = (isWindow ? windowTool : doorTool).sizes();
    return { part: "openings", wall: name, points: [], offset, width, sill, height, storeys };
  });
  const [made, ...holes] = joined(wall, openings, walls()) ?? [wall, ...openings];
  commit({
    add: [{ ...made, entries: partNamed("materials") && { material: material() } }, ...holes],
    change: walls().flatMap((other) => joined(other, openingsOf(other), [made]) ?? []),
    data: withMaterial(),
  });
}

function objection(wall) {
  if (!shown().is_scaled) {
    return t(
      "Legen Sie zuerst unter „Vorlage“ den Maßstab oder die Einheit fest.",
      "First set the scale or the unit, under “Underlay”.",
    );
  }
  if (!wall) {
    return t(
      "Hier liegen keine zwei parallelen Linien im Abstand einer Wand. Klicken Sie neben die Öffnungen, und prüfen Sie Maßstab und Layer.",
      "No two parallel lines lie a wall's thickness apart here. Click beside the openings, and check the scale and the layers.",
    );
  }
  if (wall.openings.length && !partNamed("openings")) {
    return t(
      "Diese Norm kennt keine Öffnungen. Zeichnen Sie die Pfeiler mit „Wand“.",
      "This standard has no openings. Draw the piers with “Wall”.",
    );
  }
  const twin = walls().find((other) => overlaps(wall, other));
  return twin && t(`Hier steht schon Wand ${twin.name}.`, `Wall ${twin.name} stands here already.`);
}

function place(at) {
  const wall = wallAt(at);
  pressed = null;
  const words = objection(wall);
  if (words) return notify(words, "warning");
  add(wall);
  const doubt = t(
    "Querlinien kreuzen diese Wand. Ist dort eine Öffnung, setzen Sie sie mit „Fenster“ oder „Tür“.",
    "Lines run across this wall. If there is an opening, add it with “Window” or “Door”.",
  );
  return notify(wall.doubts.length ? doubt : "", "warning");
}

export const traceTool = {
  name: "trace",
  label: () => t("Abgreifen", "Trace"),
  key: "e",
  icon: "M2 5h16M2 12h7m6 0h3M10 8v9l2.5-2.5H16Z",
  part: "walls",
  snaps: false,
  isAvailable: () => Boolean(shown() && sheetOf(shown()).layers && partNamed("walls")),
  hint: () =>
    shown().is_scaled
      ? t(
          "Zwischen zwei Linien klicken, oder quer über mehrere Schalen ziehen. Höhen wie bei „Fenster“ und „Tür“: bitte prüfen.",
          "Click between two lines, or drag across several leaves. Heights are those of “Window” and “Door”: check them.",
        )
      : objection(),
  options: () => [layerChoice(shown()), materialField(), scope().field()],
  place,
  down(at) {
    pressed = at;
  },
  up: (at) => pressed && place(at),
  cancel() {
    const wasPressed = Boolean(pressed);
    pressed = null;
    return wasPressed;
  },
  preview({ at, pixel }) {
    const wall = at && wallAt(at);
    if (!wall || objection(wall)) return null;
    const { points, thickness, openings, doubts } = wall;
    const gap = ({ offset, width }) => [offset, offset + width].map((s) => g.along(...points, s));
    const more = ` × ${decimal(thickness)}`;
    return [
      h("path.draft", { d: ring(g.strip(...points, thickness)) }),
      openings.map((one) =>
        h("path.opening", {
          class: one.isWindow ? "window" : "door",
          d: ring(g.strip(...gap(one), thickness)),
        }),
      ),
      doubts.map(({ x, y }) => h("circle.draft.unfit", { cx: x, cy: y, r: 4 * pixel })),
      dimension(...points, thickness / 2 + 14 * pixel, pixel, { more }),
    ];
  },
};
