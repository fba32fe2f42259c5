// Which shapes lie under the pointer, or within a box.

import { between, bounds, distance, distanceToSegment, edgesOf } from "./geometry.js";
import { ringsOf, selectedShapes, shapesIn } from "./shapes.js";

const REACH_PIXELS = 6;
const MOST_HANDLED = 8;
// Of shapes that lie on one another, the smaller kind is meant.
const ORDER = ["posts", "openings", "bracings", "walls", "girders", "outline"];

function gapTo(point, { points, thickness }) {
  if (points.length < 2) return distance(point, points[0]) - 0.1;
  return distanceToSegment(point, ...points) - (thickness ?? 0) / 2;
}

function isInside(point, ring) {
  const crosses = ([a, b]) =>
    a.y > point.y !== b.y > point.y && point.x < between(a, b, (point.y - a.y) / (b.y - a.y)).x;
  return edgesOf(ring).filter(crosses).length % 2 === 1;
}

/** One shape; or the two corners of a slab's edge; or all corners of a hole. */
export function shapesAt(point, pixel, shapes = shapesIn()) {
  const reach = REACH_PIXELS * pixel;
  const rank = (shape) =>
    Math.max(0, gapTo(point, shape)) + 0.4 * reach * ORDER.indexOf(shape.part);
  const near = shapes.filter((shape) => gapTo(point, shape) <= reach);
  if (near.length) return [near.reduce((best, shape) => (rank(shape) < rank(best) ? shape : best))];
  const rings = ringsOf(shapes);
  const place = (corner) => corner.points[0];
  const edge = rings
    .flatMap(edgesOf)
    .find((ends) => distanceToSegment(point, ...ends.map(place)) <= reach);
  return edge ?? rings.find((ring) => ring[0].opening && isInside(point, ring.map(place))) ?? [];
}

export function shapesWithin(corners) {
  const [low, high] = bounds(corners);
  const isWithin = ({ x, y }) => x >= low.x && x <= high.x && y >= low.y && y <= high.y;
  return shapesIn().filter((shape) => shape.points.every(isWithin));
}

/** The ends by which the selection can be dragged. */
export function handlesOf(shapes = selectedShapes()) {
  if (shapes.length > MOST_HANDLED) return [];
  return shapes
    .filter((shape) => shape.part !== "posts")
    .flatMap((shape) => shape.points.map((at, end) => ({ shape, end, at })));
}

export const handleAt = (point, pixel) =>
  handlesOf().find(({ at }) => distance(at, point) <= (REACH_PIXELS + 1) * pixel);
