// What the checks found, in place: names and utilisations, the centres, overlaps and doubts.

import { h } from "../../dom.js";
import { results, state } from "../../state.js";
import * as g from "../geometry.js";
import { inPixels, label, line } from "../marks.js";
import { idOf } from "../selection.js";
import { isSketching } from "../shapes.js";
import { piersOf, widthOf } from "./building.js";

const LETTER_PIXELS = 6.4;
const LINE_PIXELS = 13;

/** Bad entries, overlaps, contradictions and doubts, each with the `ids` of its shapes. */
export function marksOf(view) {
  const bad = view.problems
    .filter(({ path }) => typeof path[1] === "number")
    .map(({ path, message }) => ({
      state: "refuted",
      words: [message],
      ids: [`${path[0]}/${path[1]}`],
    }));
  const drawn = new Set(view.plan.shapes.map(idOf));
  return [...bad.filter(({ ids }) => drawn.has(ids[0])), ...(results()?.plan.marks ?? [])];
}

export const haloLayer = {
  name: "halos",
  draw: ({ view, shapes, pixel }) =>
    marksOf(view).flatMap(({ state: kind, ids }) =>
      shapes
        .filter((shape) => ids.includes(idOf(shape)))
        .map((shape) =>
          h("path.halo", {
            class: kind,
            d: line([shape.points[0], shape.points.at(-1)]),
            "stroke-width": widthOf(shape, pixel) + 14 * pixel,
          }),
        ),
    ),
};

function named(shapes) {
  return shapes.flatMap((shape) => {
    if (shape.part === "walls")
      return piersOf(shape, shapes).map((pier) => ({ ...shape, ...pier }));
    const result = results()?.rows[shape.part]?.[shape.row];
    return ["openings", "outline"].includes(shape.part) ? [] : { ...shape, result };
  });
}

const touch = ([a, b], [c, d]) => a.x < d.x && c.x < b.x && a.y < d.y && c.y < b.y;

/** Beside its member, where no other label is. A failure is named whatever it covers. */
function tags(shapes, pixel) {
  if (!shapes.length) return null;
  const middle = g.between(...g.bounds(shapes.flatMap((one) => one.points)));
  const fails = (one) => one.result?.verdict === "fail";
  const taken = [];
  const tag = (one) => {
    const [from, to] = [one.points[0], one.points.at(-1)];
    const way = g.towards(from, to);
    const full = `${fails(one) ? "✕ " : ""}${one.name}${one.result?.usage ? ` (${one.result.usage})` : ""}`;
    const hasRoom = g.distance(from, to) / pixel > 0.7 * full.length * LETTER_PIXELS;
    const words = hasRoom || fails(one) ? full : one.name;
    const outwards = g.cross(way, g.minus(from, middle)) >= 0 ? 1 : -1;
    const away = widthOf(one, pixel) / 2 + (one.points[1] ? 8 : 14) * pixel;
    const spots = [outwards, -outwards].map((side) =>
      g.plus(g.between(from, to, one.part === "girders" ? 0.3 : 0.5), g.leftOf(way), side * away),
    );
    const half = (words.length * LETTER_PIXELS * pixel) / 2;
    const box = (at) =>
      g.bounds(g.strip(g.plus(at, way, -half), g.plus(at, way, half), LINE_PIXELS * pixel));
    const at =
      spots.find((spot) => !taken.some((other) => touch(box(spot), other))) ??
      (fails(one) && spots[0]);
    if (!at) return null;
    taken.push(box(at));
    return label(at, words, pixel, {
      angle: g.degrees(way),
      class: `tag ${one.result?.verdict ?? ""}`,
    });
  };
  return named(shapes)
    .sort((a, b) => fails(b) - fails(a))
    .map(tag);
}

function centres(pixel) {
  const found = results()?.plan.centres ?? [];
  const mark = ({ name, label: exact, ...at }) => {
    const side = name === "M" ? -1 : 1;
    return h(
      "g.centre",
      { key: name, class: `${name}${exact ? "" : " estimated"}`, transform: inPixels(at, pixel) },
      h("circle", { r: 4.5 }),
      name === "S" && h("path", { d: "M-8 0H8M0-8V8" }),
      h("text", { x: 13 * side, y: 4 + 10 * side }, exact ? name : `≈${name}`),
    );
  };
  return [found.length > 1 && h("path.eccentricity", { d: line(found) }), found.map(mark)];
}

function signs(view, shapes, pixel) {
  return marksOf(view).map(({ state: kind, ids }, at) =>
    shapes
      .filter((shape) => ids.includes(idOf(shape)))
      .map(({ points }) =>
        h(
          "g.mark",
          {
            class: kind,
            transform: inPixels(g.between(points[0], points.at(-1), 0.25 + 0.17 * (at % 4)), pixel),
          },
          h("circle", { r: 8 }),
          h("text", { y: 4 }, at + 1),
        ),
      ),
  );
}

export const findingsLayer = {
  name: "findings",
  isAbove: true,
  draw: ({ view, shapes, pixel }) => [
    h("g", {}, tags(shapes, pixel)),
    h("g", { class: (isSketching() || state.viewed !== state.data) && "stale" }, centres(pixel)),
    signs(view, shapes, pixel),
  ],
};
