// Dimensions: the building's chains and those of the selection. A click changes one.

import { h } from "../../dom.js";
import { apply, changeShapes, setLength } from "../commands.js";
import { editDimension } from "../entry.js";
import * as g from "../geometry.js";
import { dimension } from "../marks.js";
import { handlesOf } from "../picking.js";
import { stretched } from "../reshape.js";
import { isSelected } from "../selection.js";
import { allShapes, lengthOf, openingsOf, wallOf } from "../shapes.js";
import { widthOf } from "./building.js";

const ROW_PIXELS = 19;
const SIDES = { x: ["y", -1], y: ["x", 1] };

function editable(from, to, aside, pixel, set, isForced) {
  const onclick = (at) => editDimension(at, g.distance(from, to), set);
  return dimension(from, to, aside, pixel, { onclick, isForced });
}

/** Below and to the left: from axis to axis, and over the outer faces. */
function chains(shapes, pixel) {
  const members = shapes.filter((shape) => ["walls", "bracings"].includes(shape.part));
  if (members.length < 2) return null;
  const [low, high] = g.bounds(
    members.flatMap((one) => g.strip(...one.points, one.thickness ?? 0)),
  );
  return Object.entries(SIDES).map(([axis, [other, side]]) => {
    const across = members.filter(({ points: [a, b] }) => Math.abs(a[axis] - b[axis]) < g.NOTHING);
    const stations = [...new Set(across.map((one) => Number(one.points[0][axis].toFixed(4))))].sort(
      (a, b) => a - b,
    );
    // Piers that are listed by their centres do not join, so stretching would tear them apart.
    const isFixed = members.some((one) => one.isByCentre) || stations.length < 2;
    const span = (start, end, row, from) => {
      const ends = [start, end].map((value) => ({ [axis]: value, [other]: low[other] }));
      const aside = side * (row * ROW_PIXELS + 8) * pixel;
      const set = (length) => apply(stretched(axis, from, length - (end - start), allShapes()));
      return isFixed ? dimension(...ends, aside, pixel) : editable(...ends, aside, pixel, set);
    };
    const isOneBay = high[axis] - low[axis] - (stations[1] - stations[0]) < g.NOTHING;
    if (isOneBay) return span(low[axis], high[axis], 1, stations.at(-1));
    return [
      !isFixed && stations.slice(1).map((end, at) => span(stations[at], end, 1, end)),
      span(low[axis], high[axis], isFixed ? 1 : 2, stations.at(-1)),
    ];
  });
}

/** From the neighbours or the wall's ends to the opening, and its width. */
function ofOpening(opening, shapes, aside, pixel) {
  const wall = wallOf(opening, shapes);
  const [start, end] = [opening.offset, opening.offset + opening.width];
  const others = openingsOf(wall, shapes);
  const before = Math.max(
    0,
    ...others.filter((o) => o.offset < start).map((o) => o.offset + o.width),
  );
  const after = Math.min(
    lengthOf(wall),
    ...others.filter((o) => o.offset > start).map((o) => o.offset),
  );
  const span = (from, to, values) => {
    const ends = [from, to].map((reach) => g.along(...wall.points, reach));
    return editable(
      ...ends,
      aside,
      pixel,
      (length) => changeShapes([opening], values(length)),
      true,
    );
  };
  return [
    span(before, start, (length) => ({ offset: before + length })),
    span(start, end, (width) => ({ width })),
    span(end, after, (length) => ({ offset: after - length - opening.width })),
  ];
}

/** On the side that faces the middle, clear of the chains. */
function ofSelection(shapes, pixel) {
  const [shape, ...more] = shapes.filter(isSelected);
  if (more.length || shape?.points.length !== 2) return null;
  const middle = g.between(...g.bounds(shapes.flatMap((one) => one.points)));
  const isLeft = g.cross(g.towards(...shape.points), g.minus(middle, shape.points[0])) > -g.NOTHING;
  const aside = (isLeft ? 1 : -1) * (widthOf(shape, pixel) / 2 + 30 * pixel);
  if (shape.part === "openings") return ofOpening(shape, shapes, aside, pixel);
  return editable(...shape.points, aside, pixel, (length) => setLength(shape, length), true);
}

export const dimensionLayer = {
  name: "dimensions",
  isAbove: true,
  draw: ({ shapes, pixel }) => [
    h("g.chains", {}, chains(shapes, pixel)),
    h("g.own", {}, ofSelection(shapes, pixel)),
    handlesOf(shapes.filter(isSelected)).map(({ at, end }) =>
      h("circle.handle", { cx: at.x, cy: at.y, r: 4.5 * pixel, "data-end": end + 1 }),
    ),
  ],
};
