// Small parts of the drawing, in metres.

import { h } from "../dom.js";
import { t } from "../state.js";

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
