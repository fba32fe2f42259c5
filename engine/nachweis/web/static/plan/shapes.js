// The rows that have a place, as the server read them. An edit shows before the server answers.
//
// A shape is `{part, row, name, points, storeys}`, with what else plan_shapes.py gives for its part.

import { rowsOf, state } from "../state.js";
import { along, distance, NOTHING } from "./geometry.js";
import { DRAWN_PARTS, idOf, isSelected } from "./selection.js";

const expected = new WeakMap();
let sketched = null;

export const expect = (data, shapes) => expected.set(data, shapes);

/** Of all storeys. */
export function allShapes() {
  if (state.viewed === state.data) expect(state.data, state.view.plan.shapes);
  return expected.get(state.data) ?? state.view.plan.shapes;
}

/** False while rows have come or gone that the shapes do not know of. */
export const isInStep = () =>
  expected.has(state.data) ||
  DRAWN_PARTS.every((part) => rowsOf(part).length === rowsOf(part, state.viewed).length);

/** Shows shapes as changed while they are dragged, without an edit. */
export function sketch(changed) {
  sketched = changed && new Map(changed.map((shape) => [idOf(shape), shape]));
}

export const isSketching = () => Boolean(sketched);
export const storeyOnShow = () => state.view.plan.storey;
export const standsIn = (shape, storey) =>
  !storey || !shape.storeys || shape.storeys.includes(storey);
export const lengthOf = (shape) => distance(...shape.points);
export const ofPart = (shapes, part) => shapes.filter((shape) => shape.part === part);
export const wallOf = (opening, shapes = allShapes()) =>
  shapes.find((one) => one.part === "walls" && one.name === opening.wall);
export const openingsOf = (wall, shapes = allShapes()) =>
  shapes.filter((one) => one.part === "openings" && one.wall === wall.name);

/** An opening gets its points from its wall. A storey's own slab edge replaces the shared one. */
export function shapesIn(storey = storeyOnShow(), all = allShapes()) {
  const here = all.filter((shape) => standsIn(shape, storey));
  const walls = new Map(ofPart(here, "walls").map((wall) => [wall.name, wall]));
  const own = ofPart(here, "outline").filter((corner) => corner.storeys);
  const hasOwnEdge = own.some((corner) => !corner.opening);
  return here.flatMap((shape) => {
    if (shape.part === "outline" && !shape.storeys && own.length) {
      return hasOwnEdge || shape.opening ? [] : shape;
    }
    if (shape.part !== "openings") return shape;
    const wall = walls.get(shape.wall);
    const edges = [shape.offset, shape.offset + shape.width];
    const points = wall && edges.map((reach) => along(...wall.points, reach));
    return wall ? { ...shape, points, thickness: wall.thickness } : [];
  });
}

export const shapesOnShow = () =>
  shapesIn(
    storeyOnShow(),
    allShapes().map((shape) => sketched?.get(idOf(shape)) ?? shape),
  );

export const selectedShapes = () => shapesIn().filter(isSelected);

/** The slab's edge and each of its holes, as lists of corners. */
export const ringsOf = (shapes) => [
  ...Map.groupBy(ofPart(shapes, "outline"), (corner) => corner.opening ?? "").values(),
];

/** What the openings leave of a wall, as pairs of distances from end 1. */
export function stretchesOf(wall, openings) {
  const gaps = openings.toSorted((a, b) => a.offset - b.offset);
  return [0, ...gaps.map(({ offset, width }) => offset + width)]
    .map((start, at) => [start, gaps[at]?.offset ?? lengthOf(wall)])
    .filter(([start, end]) => end - start > NOTHING);
}
