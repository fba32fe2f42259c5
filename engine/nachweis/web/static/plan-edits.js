// What drawing, moving and resizing do to a wall's row. All lengths are in metres.

import { typed } from "./controls.js";
import { edit } from "./editing.js";
import { freeName } from "./rows.js";
import { rowsOf, state, t } from "./state.js";

export const STEP = 0.05;
export const snapped = (value, step = STEP) => Math.round(value / step) * step;
const metres = (value) => typed(String(Number(value.toFixed(4))).replace(".", t(",", ".")), "m");

/** Only what changed is written, so that the other entries stay as they were spelt. */
export function place(before, after, gesture) {
  const moved = ["x", "y", "length"].filter((name) => Math.abs(after[name] - before[name]) > 1e-9);
  if (!moved.length) return;
  const rows = rowsOf("walls");
  const cells = Object.fromEntries(moved.map((name) => [name, metres(after[name])]));
  edit({ ...state.data, walls: rows.with(before.row, { ...rows[before.row], ...cells }) }, gesture);
}

/** The wall with its upper (`end` 1) or lower (-1) end moved along it. */
export function resized(wall, end, by) {
  const length = Math.max(STEP, wall.length + end * by);
  return {
    ...wall,
    length,
    [wall.direction]: wall[wall.direction] + (end * (length - wall.length)) / 2,
  };
}

/** A wall from one point towards another, along the nearer axis. */
export function between(from, to) {
  const direction = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y) ? "x" : "y";
  const reach = to[direction] - from[direction];
  return { ...from, direction, length: Math.abs(reach), [direction]: from[direction] + reach / 2 };
}

/** Thickness and material are those of the selected wall, or else of the last. */
export function addWall(wall, storey) {
  const rows = rowsOf("walls");
  const { thickness, material } = rows[state.ui.wall] ?? rows.at(-1) ?? {};
  const position = { length: metres(wall.length), x: metres(wall.x), y: metres(wall.y) };
  const row = { name: freeName(rows), direction: wall.direction, thickness, ...position, material };
  state.ui.wall = rows.length;
  edit({ ...state.data, walls: [...rows, storey ? { ...row, storeys: [storey] } : row] });
}
