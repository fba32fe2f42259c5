// The grid and the scale bar, in pixels.

import { h } from "../../dom.js";
import { decimal } from "../marks.js";
import { size, toPixels } from "../viewport.js";

const LENGTHS = [0.01, 0.05, 0.1, 0.5, 1, 5, 10, 50, 100, 500, 1000];

export function grid(frame) {
  const step = (LENGTHS.find((length) => length * frame.scale >= 16) ?? 1000) * frame.scale;
  const origin = toPixels({ x: 0, y: 0 }, frame);
  const places = (start, room) =>
    Array.from({ length: Math.ceil(room / step) + 1 }, (_, at) => (start % step) + at * step);
  const upright = (x) => `M${Math.round(x) + 0.5} 0V${size.height}`;
  const level = (y) => `M0 ${Math.round(y) + 0.5}H${size.width}`;
  const lines = [
    ...places(origin.x, size.width).map(upright),
    ...places(origin.y, size.height).map(level),
  ];
  return [
    h("path.lines", { d: lines.join("") }),
    h("path.axes", { d: upright(origin.x) + level(origin.y) }),
  ];
}

export function scaleBar(frame) {
  const length = LENGTHS.findLast((one) => one * frame.scale <= 160) ?? LENGTHS[0];
  const [end, base] = [size.width - 10, size.height - 8];
  const start = end - length * frame.scale;
  return h(
    "g.scale",
    { "aria-hidden": true },
    h("path", { d: `M${start} ${base - 5}v5H${end}v-5M12 ${base - 22}v22h22` }),
    h("text", { x: (start + end) / 2, y: base - 5 }, `${decimal(length)} m`),
    h("text", { x: 41, y: base + 3 }, "x"),
    h("text", { x: 12, y: base - 27 }, "y"),
  );
}
