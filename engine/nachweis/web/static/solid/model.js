// The building's faces: for each storey the upright ones, the walls' tops and the slab; then the roof.

import * as g from "../plan/geometry.js";
import { kindsOf, piersOf, postCorners } from "../plan/layers/building.js";
import { ofPart, openingsOf, shapesIn } from "../plan/shapes.js";
import { partition } from "./ordering.js";

// Only for the picture, while the case lacks them.
const USUAL = { height: 2.75, opening: 2.1, thickness: 0.1 };
const BEAM_DEPTH = 0.3;

/** The ring runs anticlockwise, so that each face has its outside to the right. */
const sidesOf = (ring, bands) => g.edgesOf(ring).map(([from, to]) => ({ from, to, bands }));

function prismsOf(shapes, found, height) {
  const whole = (ring, kind, low = 0) => ({ ring, kind, bands: [[low, height, kind]] });
  const band = (shape) => g.strip(...shape.points, shape.thickness ?? USUAL.thickness);
  const opening = (one) => {
    const sill = one.sill ?? 0;
    const top = Math.min(height, sill + (one.height ?? USUAL.opening - sill));
    const bands = [
      [0, sill, "plain"],
      [sill, top, sill ? "glass" : "door"],
      [top, height, "plain"],
    ];
    return {
      ring: band(one),
      kind: "plain",
      bands: bands.filter(([low, high]) => high > low),
      isGap: true,
    };
  };
  const wall = (one) => [
    ...piersOf(one, shapes, found).map((pier) =>
      whole(band({ ...one, ...pier }), pier.idle && !pier.result ? "idle" : kindsOf(pier.result)),
    ),
    ...openingsOf(one, shapes).map(opening),
  ];
  return [
    ...ofPart(shapes, "walls").flatMap(wall),
    ...ofPart(shapes, "bracings").map((one) => whole(band(one), "steel")),
    ...ofPart(shapes, "girders").map((one) => whole(band(one), "steel", height - BEAM_DEPTH)),
    ...ofPart(shapes, "posts").map((one) => whole(postCorners(one, 0), "steel")),
  ];
}

/** Faces as lists of `{x, y, z}`, anticlockwise from outside, over the rectangle round `points`. */
export function roofFaces({ shape, ridge, high_side: side, eaves, rise }, points) {
  if (!shape || !points.length || rise == null) return [];
  const [low, high] = g.bounds(points);
  const corners = g.rectangle(low, high);
  const middle = g.between(low, high);
  const base = eaves ?? 0;
  const inset = Math.min(high.x - low.x, high.y - low.y) / 2;
  const within = (value, axis) => Math.min(high[axis] - inset, Math.max(low[axis] + inset, value));
  const highSide = {
    west: { x: low.x },
    east: { x: high.x },
    south: { y: low.y },
    north: { y: high.y },
  };
  const peakOver = {
    flat: (corner) => corner,
    gable: (corner) => ({ ...middle, [ridge]: corner[ridge] }),
    shed: (corner) => ({ ...corner, ...highSide[side] }),
    hip: ({ x, y }) => ({ x: within(x, "x"), y: within(y, "y") }),
  }[shape];
  const at = ({ x, y }, z) => ({ x, y, z });
  return g.edgesOf(corners).flatMap(([a, b]) => {
    const knee = {
      kind: "plain",
      points: [at(a, 0), at(b, 0), at(b, base), at(a, base)],
      isOpen: shape === "flat",
    };
    const isUpright = [a, b].every((one) => g.distanceToSegment(peakOver(one), a, b) < g.NOTHING);
    const slope = [
      at(a, base),
      at(b, base),
      at(peakOver(b), base + rise),
      at(peakOver(a), base + rise),
    ];
    return [
      ...(base > 0 ? [knee] : []),
      ...(rise > 0 ? [{ kind: isUpright ? "plain" : "tiles", points: slope }] : []),
    ];
  });
}

export function modelOf({ solid, shapes: all }) {
  const listed = solid.storeys.length ? solid.storeys : [{ name: "", outline: [], piers: {} }];
  let base = 0;
  const storeys = listed.map(({ name, height: stated, outline, piers }) => {
    const height = stated ?? USUAL.height;
    const prisms = prismsOf(shapesIn(name, all), piers, height);
    const faces = prisms.flatMap(({ ring, bands, isGap }) =>
      sidesOf(ring, bands).filter((_, at) => !isGap || at % 2 === 0),
    );
    const slab = outline.map((ring) => ring.map(([x, y]) => ({ x, y })));
    const points = slab[0] ?? prisms.flatMap((prism) => prism.ring);
    base += height;
    return {
      name,
      stated,
      height,
      base: base - height,
      prisms,
      slab,
      points,
      tree: partition(faces),
    };
  });
  return { storeys, top: base, roof: roofFaces(solid.roof, storeys.at(-1).points) };
}
