// The storey on show: its slab, walls, openings, columns, beams and bracing elements.

import { h } from "../../dom.js";
import { results } from "../../state.js";
import { along, between, edgesOf, isSame, plus, rectangle, strip } from "../geometry.js";
import { line, ring } from "../marks.js";
import { idOf, isSelected } from "../selection.js";
import * as model from "../shapes.js";
import { shapesBelow } from "../snap-building.js";

const POST_SIZE = 0.25;

export const kindsOf = (result) =>
  result?.grey
    ? "plain"
    : `${result?.verdict ?? "plain"}${result?.verdict === "pass" && result.high ? " high" : ""}`;

export const widthOf = (shape, pixel) =>
  Math.max(shape.thickness ?? 0, (shape.part === "bracings" ? 7 : 3) * pixel);

export function postCorners({ points: [at] }, pixel) {
  const half = Math.max(POST_SIZE, 7 * pixel) / 2;
  return rectangle(plus(at, { x: 1, y: 1 }, -half), plus(at, { x: 1, y: 1 }, half));
}

/** A wall's piers, each with its ends and with what the server found for it. */
export function piersOf(wall, shapes, byWall = results()?.plan.piers) {
  const stretches = model.stretchesOf(wall, model.openingsOf(wall, shapes));
  const found = byWall?.[wall.name];
  const isKnown = Array.isArray(found) && found.length === stretches.length;
  return stretches.map((stretch, at) => ({
    name: wall.name,
    ...(found?.[0]?.isWhole ? found[0] : isKnown && found[at]),
    points: stretch.map((reach) => along(...wall.points, reach)),
  }));
}

/** Two axes that end in one corner would leave a notch in its outer face. */
function corners(walls, pixel) {
  const ends = walls.flatMap((wall) => wall.points.map((at, end) => ({ wall, at, end })));
  const places = Map.groupBy(
    ends,
    ({ at }) => `${Math.round(at.x * 500)} ${Math.round(at.y * 500)}`,
  );
  return [...places.values()]
    .filter((met) => met.length === 2 && isSame(met[0].at, met[1].at))
    .map((met) => {
      const width = Math.min(...met.map(({ wall }) => widthOf(wall, pixel)));
      const [a, b] = met.map(({ wall, at, end }) => along(at, wall.points[1 - end], width / 2));
      const d = line([a, met[0].at, b]);
      return [
        h("path.corner.rim", { d, "stroke-width": width + pixel }),
        h("path.corner", { d, "stroke-width": width - pixel }),
      ];
    });
}

const own = (shape, more = "") => ({
  key: idOf(shape),
  "data-id": idOf(shape),
  "data-name": shape.name,
  class: `${more}${isSelected(shape) ? " selected" : ""}`,
});

function wallShape(wall, { shapes, pixel }) {
  const pier = ({ points, result, idle }) => {
    const d = ring(strip(...points, widthOf(wall, pixel)));
    return h(
      "g.pier",
      { class: `${kindsOf(result)}${idle ? " idle" : ""}` },
      h("path.body", { d }),
      idle && h("path.hatch", { d, fill: "url(#hatch)" }),
    );
  };
  return h("g.wall", own(wall), piersOf(wall, shapes).map(pier));
}

function otherShape(shape, { pixel }) {
  const { part, points, row } = shape;
  if (part === "posts")
    return h("path.framing.post", { ...own(shape), d: ring(postCorners(shape, pixel)) });
  if (part === "girders") return h("path.framing.girder", { ...own(shape), d: line(points) });
  const outline = strip(...points, widthOf(shape, pixel));
  if (part === "openings") {
    const d = ring(outline) + (shape.sill ? line(points) : "");
    return h("path.opening", { ...own(shape, shape.sill ? "window" : "door"), d });
  }
  const [a, b, c, d] = outline;
  return h(
    "g.bracing",
    own(shape, kindsOf(results()?.rows.bracings?.[row])),
    h("path.body", { d: ring(outline) }),
    h("path.zigzag", { d: line([a, between(d, c, 0.25), between(a, b), between(d, c, 0.75), b]) }),
  );
}

export const wallLayer = {
  name: "walls",
  extent: () => model.allShapes().flatMap((shape) => shape.points),
  draw(context) {
    const { shapes, pixel } = context;
    const walls = model.ofPart(shapes, "walls");
    const tile = { width: 5, height: 5, patternUnits: "userSpaceOnUse" };
    return [
      h(
        "pattern",
        { id: "hatch", ...tile, patternTransform: `scale(${pixel}) rotate(35)` },
        h("rect", { width: 1.3, height: 5 }),
      ),
      h("g", {}, corners(walls, pixel)),
      walls.map((wall) => wallShape(wall, context)),
      ["openings", "bracings", "girders", "posts"].map((part) =>
        model.ofPart(shapes, part).map((shape) => otherShape(shape, context)),
      ),
    ];
  },
};

const asPoints = (corners) => corners.map(([x, y]) => ({ x, y }));

export const slabLayer = {
  name: "slab",
  extent: () => (results()?.plan.outline ?? []).flatMap(asPoints),
  draw({ view, shapes }) {
    const stated = (corners) => {
      const points = corners.map((corner) => corner.points[0]);
      const isChosen = (at) =>
        isSelected(corners[at]) && isSelected(corners.at(at + 1 - corners.length));
      const isHole = corners[0].opening && points.length === 4;
      return [
        edgesOf(points).map((edge, at) =>
          h("path.slab-edge", { d: line(edge), class: isChosen(at) && "selected" }),
        ),
        isHole &&
          h("path.hole", { d: line([points[0], points[2]]) + line([points[1], points[3]]) }),
      ];
    };
    return [
      h("path.outline", { d: view.plan.outline.map((one) => ring(asPoints(one))).join("") }),
      model.ringsOf(shapes).map(stated),
    ];
  },
};

export const belowLayer = {
  name: "below",
  draw({ pixel }) {
    const shapes = shapesBelow();
    const outlines = shapes.flatMap((shape) => {
      const width = widthOf(shape, pixel);
      if (shape.part === "walls")
        return piersOf(shape, shapes).map((p) => strip(...p.points, width));
      if (shape.part === "bracings") return [strip(...shape.points, width)];
      return shape.part === "posts" ? [postCorners(shape, pixel)] : [];
    });
    return h("path.below", { d: outlines.map(ring).join("") });
  },
};
