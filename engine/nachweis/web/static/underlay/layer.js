// The underlay as a layer of the plan.

import { h } from "../dom.js";
import { layersOn } from "./lines.js";
import { sheetOf, sheetRoute, shown, toPlan } from "./placements.js";

// A DXF gives the height of capitals.
const CAPITALS = 0.75;
const drawn = new WeakMap();

function text({ at, words, height, angle, column, drop }) {
  const size = height / CAPITALS / 10;
  const transform = `translate(${at.join(" ")}) rotate(${angle}) scale(${size} ${-size})`;
  return words.map((line, row) =>
    h("text", { transform, y: 10 * CAPITALS * drop + 12 * row, class: `column-${column}` }, line),
  );
}

function drawing(layer) {
  if (!drawn.has(layer)) {
    const d = [...layer.lines, ...layer.curves].map((numbers) => `M${numbers.join(" ")}`).join("");
    drawn.set(layer, h("g", { key: layer.name }, h("path", { d }), layer.texts.map(text)));
  }
  return drawn.get(layer);
}

function picture(placement) {
  const { width, height } = sheetOf(placement);
  const href = `/page/${sheetRoute(placement)}/png`;
  const transform = `matrix(1 0 0 -1 0 ${height})`;
  return h("image", { href, width, height, transform, preserveAspectRatio: "none" });
}

export const underlayLayer = {
  name: "underlay",
  draw() {
    const placement = shown();
    if (!placement) return null;
    const { x, y, angle, scale } = placement;
    return h(
      "g.underlay",
      {
        key: sheetRoute(placement),
        transform: `translate(${x} ${y}) rotate(${angle}) scale(${scale})`,
      },
      sheetOf(placement).layers ? layersOn(placement).map(drawing) : picture(placement),
    );
  },
  extent() {
    const placement = shown();
    if (!placement) return [];
    const { width, height } = sheetOf(placement);
    return [0, width].flatMap((u) => [0, height].map((v) => toPlan(placement)(u, v)));
  },
};
