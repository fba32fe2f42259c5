// Writes shapes into the case's rows, as one step of undo.

import { edit } from "../editing.js";
import { typed } from "../forms/controls.js";
import { freeName } from "../forms/rows.js";
import { partNamed, rowsOf, state } from "../state.js";
import { between, distance, minus } from "./geometry.js";
import { decimal } from "./marks.js";
import { idOf } from "./selection.js";
import { allShapes, expect, isInStep } from "./shapes.js";

const TINY = 1e-6;
const LENGTHS = ["offset", "width", "sill", "height"];

/** A wall that is written by its centre stays so while it runs along x or y from its lower end. */
function keepsCentre({ isByCentre, points }) {
  const run = isByCentre && minus(points[1], points[0]);
  return Boolean(run) && Math.abs(run.x * run.y) < TINY && run.x + run.y > 0;
}

/** The entries of a shape's row, with numbers in metres. */
function entriesOf(shape) {
  const { part, points, storeys } = shape;
  const [a, b] = points;
  if (part === "outline") return { x: a.x, y: a.y, storey: storeys?.[0], opening: shape.opening };
  if (part === "posts") return { x: a.x, y: a.y, storeys };
  if (part === "openings") {
    return { wall: shape.wall, ...Object.fromEntries(LENGTHS.map((f) => [f, shape[f]])), storeys };
  }
  const direction = Math.abs(b.x - a.x) > Math.abs(b.y - a.y) ? "x" : "y";
  const place = keepsCentre(shape)
    ? { direction, length: distance(a, b), ...between(a, b) }
    : { x_1: a.x, y_1: a.y, x_2: b.x, y_2: b.y };
  return { ...place, thickness: shape.thickness, kind: shape.kind, storeys };
}

function cell(field, value) {
  if (typeof value !== "number") return value;
  return field === "thickness"
    ? typed(decimal(value * 1000, 1), "mm")
    : typed(decimal(value, 4), "m");
}

const isAlike = (a, b) =>
  typeof a === "number" && typeof b === "number"
    ? Math.abs(a - b) < TINY
    : JSON.stringify(a ?? null) === JSON.stringify(b ?? null);

/** Only what changed is written, so that the other entries stay as they were spelt. */
function written(row, before, after) {
  const [old, now] = [before ? entriesOf(before) : {}, entriesOf(after)];
  const changed = Object.keys({ ...old, ...now }).filter((f) => !isAlike(old[f], now[f]));
  if (!changed.length) return row;
  const { from_table: _, ...own } = row;
  for (const field of changed) {
    if (now[field] == null) delete own[field];
    else own[field] = cell(field, now[field]);
  }
  return own;
}

/** Walls and bracing elements share their names. */
export function nameFor(part, taken = []) {
  const prefix = { bracings: "V", girders: "U", posts: "P" }[part] ?? "";
  const rivals = ["walls", "bracings"].includes(part) ? ["walls", "bracings"] : [part];
  const names = [...rivals.flatMap((one) => rowsOf(one).map((row) => row.name)), ...taken];
  const own = names.filter((name) => String(name).startsWith(prefix));
  return prefix + freeName(own.map((name) => ({ name: String(name).slice(prefix.length) })));
}

/** The wall that a row means by `S` or by its pier `S.2`. */
export const wallNamed = (name) =>
  rowsOf("walls").some((row) => row.name === name) ? name : String(name).replace(/\.\d+$/, "");

/** Rows that exist only for a vanished wall, such as its forces, go with it. */
function dropDependants(data, part, names) {
  for (const other of state.declared.parts.filter((one) => one.key && data[one.name])) {
    const links = other.fields.filter(
      (f) => f.target === part && (other.key.includes(f.name) || f.rule === "openings.wall"),
    );
    const isGone = (row) =>
      row &&
      links.some((field) =>
        names.has(part === "walls" ? wallNamed(row[field.name]) : row[field.name]),
      );
    if (rowsOf(other.name, data).some(isGone)) {
      data[other.name] = data[other.name].map((row) => (isGone(row) ? undefined : row));
    }
  }
}

/**
 * `change` and `remove` hold shapes with their `row`. A shape in `add` may have `entries`, further
 * cells of its row, and `like`, the shape whose row it copies. `data` is the case to start from.
 * Returns the added shapes.
 */
export function commit({ change = [], add = [], remove = [], data: start, gesture = "" }) {
  if (!isInStep()) return [];
  const data = { ...(start ?? state.data) };
  const shapes = new Map(allShapes().map((shape) => [idOf(shape), shape]));
  const put = (part, at, row) => {
    if (row === data[part]?.[at]) return;
    data[part] = Array.isArray(data[part]) ? [...data[part]] : [];
    data[part][at] = row;
  };
  for (const shape of change) {
    const row = data[shape.part][shape.row];
    put(shape.part, shape.row, written(row, shapes.get(idOf(shape)), shape));
    shapes.set(idOf(shape), { ...shape, isByCentre: keepsCentre(shape) });
  }
  const taken = add.map((shape) => shape.name).filter(Boolean);
  const added = add.map(({ like, entries, ...shape }) => {
    const { part } = shape;
    const { from_table: _, number: __, ...copied } = like ? rowsOf(part)[like.row] : {};
    const isNamed = partNamed(part).key[0] === "name";
    const name = isNamed ? (shape.name ?? nameFor(part, taken)) : undefined;
    if (name) taken.push(name);
    const row = { ...(name && { name }), ...written(copied, like, shape), ...entries };
    const made = { ...shape, name, row: rowsOf(part, data).length };
    put(part, made.row, name ? { ...row, name } : row);
    shapes.set(idOf(made), made);
    return made;
  });
  for (const { part, row } of remove) put(part, row, undefined);
  for (const [part, gone] of Map.groupBy(remove, (shape) => shape.part)) {
    if (partNamed(part).key[0] === "name")
      dropDependants(data, part, new Set(gone.map((shape) => shape.name)));
  }
  const changed = Object.keys(data).filter((part) => data[part] !== state.data[part]);
  if (!changed.length) return [];
  const renumbered = (shape) => {
    const rows = data[shape.part];
    if (!remove.length) return shape;
    const row = rows.slice(0, shape.row).filter((one) => one !== undefined).length;
    return rows[shape.row] === undefined ? [] : { ...shape, row };
  };
  const [all, made] = [[...shapes.values()], added].map((list) => list.flatMap(renumbered));
  for (const part of changed.filter((one) => Array.isArray(data[one]))) {
    data[part] = data[part].filter((row) => row !== undefined);
    // An empty list would state that the building has none.
    if (!data[part].length) delete data[part];
  }
  expect(data, all);
  edit(data, gesture);
  return made;
}
