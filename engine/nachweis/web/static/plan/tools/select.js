// Selecting, and dragging what is selected. A drag is only sketched, and is one edit at its end.

import { h } from "../../dom.js";
import { derive } from "../../rich.js";
import { results, t } from "../../state.js";
import { redraw } from "../canvas.js";
import { commit } from "../changes.js";
import { keepsJoints, moveSelection, removeSelection, setLength } from "../commands.js";
import * as g from "../geometry.js";
import { line, ring } from "../marks.js";
import { handleAt, shapesAt, shapesWithin } from "../picking.js";
import { properties } from "../properties.js";
import { moved, possible, reshaped } from "../reshape.js";
import { idOf, isSelected, select } from "../selection.js";
import { allShapes, lengthOf, selectedShapes, shapesIn, sketch, wallOf } from "../shapes.js";
import { FINE_STEP, STEP, snap } from "../snap.js";
import { ignoreInSnaps } from "../snap-building.js";
import { frame, holdFrame } from "../viewport.js";

const TREMBLE_PIXELS = 4;
export const ARROWS = { ArrowRight: 0, ArrowUp: 90, ArrowLeft: 180, ArrowDown: 270 };
let drag = null;

const pixelNow = () => 1 / frame().scale;
const stepOf = (event) => (event.altKey ? FINE_STEP : STEP);

function dragOpeningEdge({ shape, end }, at, event) {
  const wall = wallOf(shape);
  const reach = Math.min(lengthOf(wall), Math.max(0, g.reachOf(at, ...wall.points)));
  const far = shape.offset + shape.width;
  const width = g.rounded(end ? reach - shape.offset : far - reach, stepOf(event));
  return possible([{ ...shape, width, offset: end ? shape.offset : far - width }], allShapes());
}

function dragEnd(at, event) {
  const { shape, end } = drag.handle;
  if (shape.part === "openings") return dragOpeningEdge(drag.handle, at, event);
  const anchor = shape.points[1 - end] ?? shape.points[end];
  const direction = shape.points[1] && g.towards(...shape.points);
  drag.at = snap(at, pixelNow(), { anchor, direction, isFree: event.altKey });
  const moves = [[shape, shape.points.with(end, { x: drag.at.x, y: drag.at.y })]];
  return possible(reshaped(moves, allShapes(), keepsJoints()), allShapes());
}

/** The point of the shape that is nearest to the pointer is what snaps. */
function dragWhole(at, event) {
  const { from, shapes, grabbed } = drag;
  const raw = g.minus(at, from);
  const direction = grabbed.points[1] && g.towards(...grabbed.points);
  const inSteps = (length) => g.rounded(length, stepOf(event));
  let by = { x: inSteps(raw.x), y: inSteps(raw.y) };
  if (grabbed.part === "openings") {
    by = g.plus({ x: 0, y: 0 }, direction, inSteps(g.dot(raw, direction)));
  } else {
    const [anchor] = grabbed.points.toSorted((a, b) => g.distance(a, from) - g.distance(b, from));
    const held = snap(g.plus(anchor, raw), pixelNow(), { anchor, direction, isFree: event.altKey });
    drag.at = held.kind ? held : { ...g.plus(anchor, by), lines: [] };
    by = g.minus(drag.at, anchor);
  }
  return moved(shapes, by, allShapes(), keepsJoints());
}

function down(at, event) {
  const handle = handleAt(at, pixelNow());
  const hit = handle ? [] : shapesAt(at, pixelNow());
  const adds = event.shiftKey || event.ctrlKey || event.metaKey;
  const wasSelected = hit.every(isSelected);
  if (hit.length && adds) {
    const others = selectedShapes().filter((one) => !hit.some((own) => idOf(own) === idOf(one)));
    select(wasSelected ? others : [...others, ...hit]);
    return;
  }
  if (!wasSelected) select(hit);
  drag = { from: at, handle, hit, grabbed: hit[0], shapes: selectedShapes(), adds };
  if (handle || hit.length) ignoreInSnaps(handle ? [handle.shape] : drag.shapes);
}

function move(at, event) {
  if (!drag) return;
  drag.hasMoved ||= g.distance(at, drag.from) > TREMBLE_PIXELS * pixelNow();
  if (!drag.hasMoved) return;
  if (!drag.handle && !drag.grabbed) {
    drag.box = [drag.from, at];
    return;
  }
  drag.change = (drag.handle ? dragEnd(at, event) : dragWhole(at, event)) ?? drag.change;
  sketch(drag.change);
  redraw();
}

function endDrag() {
  const ended = drag;
  drag = null;
  sketch(null);
  ignoreInSnaps([]);
  return ended;
}

function up() {
  const { change, box, adds, shapes, hit, handle, hasMoved } = endDrag() ?? {};
  if (change) commit({ change });
  else if (box) select([...(adds ? shapes : []), ...shapesWithin(box)]);
  else if (hit && !hasMoved && !adds && !handle) select(hit);
}

function selectNext(step) {
  const shapes = shapesIn();
  const at = shapes.findIndex(isSelected);
  if (shapes.length) select([shapes.at((at < 0 ? Math.min(step, 0) : at + step) % shapes.length)]);
}

function onKey(event) {
  const shapes = selectedShapes();
  const [first] = shapes;
  const result = first && results()?.rows[first.part]?.[first.row];
  const gesture = `keys ${shapes.map(idOf)}`;
  if (event.key.toLowerCase() === "n") selectNext(event.shiftKey ? -1 : 1);
  else if (!first || drag) return false;
  else if (event.key === "Delete" || event.key === "Backspace") removeSelection();
  else if (event.key === "Enter" && result) derive(result.link, event);
  else if (!(event.key in ARROWS)) return false;
  else {
    holdFrame();
    const by = g.plus({ x: 0, y: 0 }, g.heading(ARROWS[event.key]), stepOf(event));
    const isLine = shapes.length === 1 && first.part !== "openings" && first.points.length > 1;
    if (event.shiftKey && isLine) setLength(first, lengthOf(first) + by.x + by.y, gesture);
    else moveSelection(by, gesture);
  }
  return true;
}

function preview({ at, pixel, shapes }) {
  if (drag?.box) return h("path.box", { d: ring(g.rectangle(...drag.box)) });
  const hit = at && !drag ? shapesAt(at, pixel, shapes) : [];
  const points = hit.flatMap((shape) => shape.points);
  const width = (hit[0]?.thickness ?? 0) + 9 * pixel;
  const d = points.length > 2 ? ring(points) : points.length && line([...points, points.at(-1)]);
  return hit.length > 0 && h("path.hover", { d, "stroke-width": width });
}

export const selectTool = {
  name: "select",
  label: () => t("Auswählen", "Select"),
  key: "v",
  icon: "M5 3v13l3.5-3.5L11 18l2-1-2.5-5H15Z",
  snaps: false,
  snappedAt: () => drag?.at,
  hint: () =>
    selectedShapes().length
      ? t(
          "Ziehen oder Pfeile verschieben, Griffe strecken. Ein Maß ändern Sie per Klick. Umschalt wählt mehr.",
          "Drag or arrows move, handles stretch. Click a dimension to change it. Shift selects more.",
        )
      : t(
          "Klick oder Rahmen wählt, N das nächste Bauteil. Das Rad zoomt, die rechte Taste schiebt.",
          "A click or a box selects, N takes the next member. The wheel zooms, the right button pans.",
        ),
  options: properties,
  down,
  move,
  up,
  onKey,
  preview,
  cancel: () => Boolean(endDrag()),
};
