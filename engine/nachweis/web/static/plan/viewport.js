// Which part of the plan is in the window. A frame has its middle in metres, and pixels per metre.

import { state } from "../state.js";
import { layers } from "./extensions.js";
import { between, bounds } from "./geometry.js";
import { hasLegend } from "./legend.js";

// In pixels. The dimensions lie below the building, so it is lifted.
const [MARGIN, LIFT, LEGEND] = [60, 16, 200];
const [LEAST_SCALE, MOST_SCALE] = [0.05, 4000];
const BLANK = [
  { x: -1, y: -1 },
  { x: 13, y: 11 },
];

export const size = { width: 800, height: 400 };

const legendWidth = () => (hasLegend() ? LEGEND : 0);

function fitted(more = []) {
  const points = [...more, ...layers().flatMap((layer) => layer.extent?.() ?? [])];
  const [low, high] = bounds(points.length ? points : BLANK);
  const scale = Math.min(
    Math.max(size.width - legendWidth() - 2 * MARGIN, MARGIN) / Math.max(high.x - low.x, 4),
    Math.max(size.height - 2 * MARGIN + 2 * LIFT, MARGIN) / Math.max(high.y - low.y, 4),
  );
  const { x, y } = between(low, high);
  return { x: x + legendWidth() / 2 / scale, y: y - LIFT / scale, scale };
}

/** It follows the building until the user works in the plan. */
export const frame = () => state.ui.plan.frame ?? fitted();

/** What was in view stays in view when the dock or the window changes. */
export function resize({ width, height }) {
  const before = fitted().scale;
  Object.assign(size, { width, height });
  if (state.ui.plan.frame) zoom(fitted().scale / before);
}

export function holdFrame() {
  state.ui.plan.frame = frame();
}

export function fit() {
  state.ui.plan.frame = null;
}

export const toMetres = ({ x, y }, now = frame()) => ({
  x: now.x + (x - size.width / 2) / now.scale,
  y: now.y - (y - size.height / 2) / now.scale,
});

export const toPixels = ({ x, y }, now = frame()) => ({
  x: size.width / 2 + (x - now.x) * now.scale,
  y: size.height / 2 - (y - now.y) * now.scale,
});

/** The point `about` stays where it is. */
export function zoom(factor, about = frame()) {
  const now = frame();
  const scale = Math.min(MOST_SCALE, Math.max(LEAST_SCALE, now.scale * factor));
  state.ui.plan.frame = { ...between(about, now, now.scale / scale), scale };
}

export function pan(across, down) {
  const { x, y, scale } = frame();
  state.ui.plan.frame = { x: x - across / scale, y: y + down / scale, scale };
}

/** Widens the view until it holds the point. */
export function reveal(point) {
  const { x, y } = toPixels(point);
  if (x > 0 && y > 0 && x < size.width - legendWidth() && y < size.height) return;
  state.ui.plan.frame = fitted([point]);
}
