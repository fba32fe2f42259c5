// Small parts of the drawing, in metres.

import { h } from "../dom.js";
import { t } from "../state.js";
import { between, degrees, distance, leftOf, NOTHING, plus, towards } from "./geometry.js";

export const decimal = (value, places = 3) =>
  String(Number(value.toFixed(places))).replace(".", t(",", "."));

const pair = ({ x, y }) => `${x.toFixed(4)} ${y.toFixed(4)}`;
export const line = (points) => `M${points.map(pair).join("L")}`;
export const ring = (points) => `${line(points)}Z`;

/** The transform under which one unit is a pixel and y runs down, turned by `angle` degrees. */
export const inPixels = (at, pixel, angle = 0) =>
  `translate(${pair(at)}) rotate(${angle}) scale(${pixel} ${-pixel})`;

/** An angle at which text reads from below or from the right. */
export const readable = (angle) => 90 - ((((90 - angle + 0.01) % 180) + 180) % 180) + 0.01;

export const label = (at, words, pixel, { angle = 0, ...props } = {}) =>
  h("text", { y: 4, transform: inPixels(at, pixel, readable(angle)), ...props }, words);

const DIGIT_PIXELS = 6.5;

/**
 * A dimension line, `aside` metres to the left of its points. Its figure is left out where it has
 * no room, unless `isForced`. `onclick` gets the figure's place.
 */
export function dimension(
  from,
  to,
  aside,
  pixel,
  { onclick, isForced = !onclick, more = "" } = {},
) {
  const length = distance(from, to);
  if (length < NOTHING) return null;
  const way = towards(from, to);
  const [start, end] = [from, to].map((point) => plus(point, leftOf(way), aside));
  const slant = plus(way, leftOf(way));
  const tick = (at) => line([plus(at, slant, -3 * pixel), plus(at, slant, 3 * pixel)]);
  const words = decimal(length) + more;
  const width = words.length * DIGIT_PIXELS + 6;
  const middle = between(start, end);
  const own = onclick && { "data-own": true, onclick: () => onclick(middle) };
  return h(
    "g.dimension",
    {},
    h("path", { d: line([start, end]) + tick(start) + tick(end) }),
    (isForced || width < length / pixel) &&
      h(
        "g.figure",
        { transform: inPixels(middle, pixel, readable(degrees(way))), ...own },
        h("rect", { x: -width / 2, y: -8, width, height: 16, rx: 3 }),
        h("text", { y: 4 }, words),
      ),
  );
}

/** The length of what is being drawn, and its angle if it is skew. */
export function measure(from, to, pixel, width = 0) {
  const angle = Number(degrees(towards(from, to)).toFixed(1));
  const more = angle % 90 ? `  ∠ ${decimal(angle)}°` : "";
  return dimension(from, to, width + 14 * pixel, pixel, { more });
}
