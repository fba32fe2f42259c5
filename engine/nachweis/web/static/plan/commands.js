// What can be done to the selection.

import { notify, rowsOf, t } from "../state.js";
import { commit, nameFor } from "./changes.js";
import { option } from "./fields.js";
import { along, heading, plus } from "./geometry.js";
import { mapped, moved, possible, reshaped } from "./reshape.js";
import { idOf, isSelected, select } from "./selection.js";
import { allShapes, lengthOf, ringsOf, selectedShapes, shapesIn } from "./shapes.js";

export const keepsJoints = () => option("joints", true);

/** `change` is null where it is not possible. */
export function apply(change, gesture) {
  if (change) return commit({ change, gesture });
  return notify(
    t(
      "So passt eine Öffnung nicht mehr in ihre Wand, oder eine Wand wird zu kurz.",
      "An opening would no longer fit its wall, or a wall would be too short.",
    ),
    "warning",
  );
}

export const moveSelection = (by, gesture) =>
  apply(moved(selectedShapes(), by, allShapes(), keepsJoints()), gesture);

export const changeShapes = (shapes, values) =>
  apply(
    possible(
      shapes.map((shape) => ({ ...shape, ...values })),
      allShapes(),
    ),
  );

function setEnd(shape, end, gesture) {
  const all = allShapes();
  apply(possible(reshaped([[shape, [shape.points[0], end]]], all, keepsJoints()), all), gesture);
}

export const setLength = (shape, length, gesture) =>
  setEnd(shape, along(...shape.points, Math.max(0, length)), gesture);
export const setAngle = (shape, angle) =>
  setEnd(shape, plus(shape.points[0], heading(angle), lengthOf(shape)));

/** A ring of which less than three corners would remain goes whole. */
export function removeSelection() {
  const spent = ringsOf(shapesIn()).filter(
    (ring) => ring.some(isSelected) && ring.filter((corner) => !isSelected(corner)).length < 3,
  );
  commit({ remove: [...selectedShapes(), ...spent.flat()] });
}

export function freeHoleName(taken = []) {
  const names = new Set([...rowsOf("outline").map((row) => row.opening), ...taken]);
  let number = 1;
  while (names.has(`A${number}`)) number += 1;
  return `A${number}`;
}

/** Of the slab, only whole holes can be copied. */
export function copyable() {
  const holes = ringsOf(shapesIn()).filter((ring) => ring[0].opening && ring.every(isSelected));
  return [...selectedShapes().filter((shape) => shape.part !== "outline"), ...holes.flat()];
}

/** New rows for shapes that stem from the case's own, with new names. */
export function asCopies(shapes) {
  const originals = new Map(allShapes().map((shape) => [idOf(shape), shape]));
  const names = new Map();
  const named = (kind, old, make) => {
    if (!names.has(`${kind}/${old}`)) names.set(`${kind}/${old}`, make([...names.values()]));
    return names.get(`${kind}/${old}`);
  };
  return shapes.map((shape) => {
    const copy = { ...shape, like: originals.get(idOf(shape)), name: undefined };
    if (shape.part === "openings")
      return { ...copy, wall: names.get(`walls/${shape.wall}`) ?? shape.wall };
    if (shape.part === "outline")
      return { ...copy, opening: named("hole", shape.opening, freeHoleName) };
    return { ...copy, name: named(shape.part, shape.name, (taken) => nameFor(shape.part, taken)) };
  });
}

export function copySelection(map) {
  const added = commit({ add: asCopies(mapped(copyable(), map, allShapes())) });
  select(added.filter((shape) => shape.part !== "openings"));
}
