// What moving, stretching, copying and mirroring make of shapes. Nothing here edits the case.

import * as g from "./geometry.js";
import { idOf } from "./selection.js";
import { lengthOf, openingsOf, wallOf } from "./shapes.js";

export const SHORTEST = 0.05;
const isLinear = (shape) => shape.part !== "openings" && shape.points.length === 2;
const sharesStorey = (a, b) =>
  !a.storeys || !b.storeys || a.storeys.some((s) => b.storeys.includes(s));
const isCoveredBy = (a, b) => !b.storeys || Boolean(a.storeys?.every((s) => b.storeys.includes(s)));

/** Within its wall, and clear of the others. */
export function fits(opening, all) {
  const wall = wallOf(opening, all);
  const [start, end] = [opening.offset, opening.offset + opening.width];
  const clashes = (other) =>
    other.row !== opening.row &&
    sharesStorey(other, opening) &&
    Math.min(end, other.offset + other.width) - Math.max(start, other.offset) > g.NOTHING;
  return (
    Boolean(wall) &&
    start > -g.NOTHING &&
    end < lengthOf(wall) + g.NOTHING &&
    opening.width > SHORTEST - g.NOTHING &&
    opening.width < lengthOf(wall) - g.NOTHING &&
    !openingsOf(wall, all).some(clashes)
  );
}

/** The changes, unless a shape would vanish or an opening would not fit. */
export function possible(changed, all) {
  const byId = new Map(changed.map((shape) => [idOf(shape), shape]));
  const after = all.map((shape) => byId.get(idOf(shape)) ?? shape);
  const isSound = (shape) =>
    shape.part === "openings"
      ? fits(shape, after)
      : !isLinear(shape) || lengthOf(shape) > SHORTEST - g.NOTHING;
  return changed.every(isSound) ? changed : null;
}

/** With new points. A wall's openings go with it when it moves, and stay when it is stretched. */
export function withPoints(shape, points, all) {
  if (shape.part !== "walls") return [{ ...shape, points }];
  const [first, second] = points.map((point, end) => g.minus(point, shape.points[end]));
  let gain = -g.reachOf(points[0], ...shape.points);
  if (g.isSame(first, second)) gain = 0;
  else if (g.isSame(points[1], shape.points[1])) gain = g.distance(...points) - lengthOf(shape);
  const kept = (one) => ({
    ...one,
    offset: Math.abs(one.offset + gain) < 1e-6 ? 0 : one.offset + gain,
  });
  return [{ ...shape, points }, ...openingsOf(shape, all).map(kept)];
}

/** Where an end of `other` goes that meets a changed shape, at an end or along it. */
function joinedEnd(other, end, before, after) {
  const point = other.points[end];
  const met = before.points.findIndex((one) => g.isSame(one, point));
  if (met >= 0) return after.points[met];
  if (g.distanceToSegment(point, ...before.points) > (before.thickness ?? 0) / 2 + g.NOTHING)
    return null;
  const aside = g.minus(point, g.foot(point, ...before.points));
  const [from, to] = after.points.map((one) => g.plus(one, aside));
  return g.meeting({ from, to }, { from: other.points[0], to: other.points[1] });
}

/** `moves` are pairs of a shape and its new points. With `keepsJoints`, what meets them follows. */
export function reshaped(moves, all, keepsJoints) {
  const moved = new Set(moves.map(([shape]) => idOf(shape)));
  const canJoin = (shape) => isLinear(shape) && !shape.isByCentre;
  const leaders = keepsJoints ? moves.filter(([shape]) => canJoin(shape)) : [];
  const follow = (other) => {
    const own = leaders.filter(
      ([shape]) =>
        isCoveredBy(other, shape) && (shape.part === "walls" || shape.part === other.part),
    );
    const points = other.points.map(
      (point, end) =>
        own.map(([shape, to]) => joinedEnd(other, end, shape, { points: to })).find(Boolean) ??
        point,
    );
    return points.every((point, end) => g.isSame(point, other.points[end]))
      ? []
      : [[other, points]];
  };
  const followers = all.filter((one) => canJoin(one) && !moved.has(idOf(one))).flatMap(follow);
  return [...moves, ...followers].flatMap(([shape, points]) => withPoints(shape, points, all));
}

/** An opening whose wall stays slides along it, as far as the wall goes. */
export function moved(shapes, by, all, keepsJoints) {
  const placed = shapes.filter((shape) => shape.part !== "openings");
  const moves = placed.map((shape) => [shape, shape.points.map((point) => g.plus(point, by))]);
  const changed = reshaped(moves, all, keepsJoints);
  const isTaken = new Set(changed.map(idOf));
  const slide = (opening) => {
    const wall = wallOf(opening, all);
    const offset = opening.offset + g.dot(by, g.towards(...wall.points));
    return { ...opening, offset: Math.max(0, Math.min(offset, lengthOf(wall) - opening.width)) };
  };
  const loose = shapes.filter((shape) => shape.part === "openings" && !isTaken.has(idOf(shape)));
  return possible([...changed, ...loose.map(slide)], all);
}

/** All that lies at or beyond `from` on an axis goes further out, in every storey. */
export function stretched(axis, from, by, all) {
  const shift = (point) =>
    point[axis] > from - g.NOTHING ? { ...point, [axis]: point[axis] + by } : point;
  const moves = all
    .filter((shape) => shape.part !== "openings" && shape.points.some((p) => shift(p) !== p))
    .map((shape) => [shape, shape.points.map(shift)]);
  const carried = (shape) => {
    if (shape.part !== "openings") return shape;
    const [before, ends] = moves.find(([one]) => one.part === "walls" && one.name === shape.wall);
    const old = all.find((one) => idOf(one) === idOf(shape));
    const middle = shift(g.along(...before.points, old.offset + old.width / 2));
    return { ...shape, offset: g.reachOf(middle, ...ends) - old.width / 2 };
  };
  return possible(reshaped(moves, all, false).map(carried), all);
}

/** The shapes, and their walls' openings, with every point put through `map`. */
export function mapped(shapes, map, all) {
  return shapes
    .filter((shape) => shape.part !== "openings")
    .flatMap((shape) => {
      const points = shape.points.map(map);
      if (shape.part !== "walls") return { ...shape, points };
      // End 1 of a wall that is written by its centre is the left or the lower one.
      const isTurned = shape.isByCentre && points[0].x + points[0].y > points[1].x + points[1].y;
      const turned = (one) => ({ ...one, offset: lengthOf(shape) - one.offset - one.width });
      const openings = openingsOf(shape, all);
      return isTurned
        ? [{ ...shape, points: points.toReversed() }, ...openings.map(turned)]
        : [{ ...shape, points }, ...openings];
    });
}
