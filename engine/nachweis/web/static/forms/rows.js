// Changes to a table's rows. Whatever names a row follows it.

import { partNamed, rowsOf, state } from "../state.js";

const listed = (entry) =>
  Array.isArray(entry) ? entry : entry.split(/[,;]/).map((one) => one.trim());

function eachLink(target, change, data) {
  const changed = { ...data };
  for (const part of state.declared.parts.filter((part) => part.key && data[part.name])) {
    for (const field of part.fields.filter((field) => field.target === target)) {
      const rows = rowsOf(part.name, changed);
      changed[part.name] = rows.flatMap((row) =>
        row[field.name] ? change(row, field, part) : row,
      );
    }
  }
  return changed;
}

const isUnique = (rows, name) => name && rows.filter((row) => row.name === name).length === 1;

export function renamed(collection, at, name) {
  const before = rowsOf(collection);
  const old = before[at].name;
  const rows = before.with(at, { ...before[at], name: name || null });
  const data = { ...state.data, [collection]: rows };
  if (!isUnique(before, old) || !isUnique(rows, name)) return data;
  const follow = (row, field) => {
    const names = field.form === "links" ? listed(row[field.name]) : [row[field.name]];
    if (!names.includes(old)) return row;
    const now = names.map((one) => (one === old ? name : one));
    return { ...row, [field.name]: field.form === "links" ? now : name };
  };
  return eachLink(collection, follow, data);
}

/** With other rows. Those that exist only for a vanished member, such as its forces, go with it. */
export function withRows(collection, rows) {
  const kept = new Set(rows.map((row) => row.name));
  const gone = new Set(
    rowsOf(collection)
      .map((row) => row.name)
      .filter((name) => !kept.has(name)),
  );
  const isOwned = (field, part) => part.key.includes(field.name) || field.rule === "openings.wall";
  const drop = (row, field, part) => (isOwned(field, part) && gone.has(row[field.name]) ? [] : row);
  return eachLink(collection, drop, { ...state.data, [collection]: rows });
}

export function freeName(rows) {
  const taken = new Set(rows.map((row) => row.name));
  let number = rows.length + 1;
  while (taken.has(String(number))) number += 1;
  return String(number);
}

export const newRow = (collection, rows) =>
  partNamed(collection).key[0] === "name" ? { name: freeName(rows) } : {};

/** Rows with a known name update that row; the others are added. */
export function merged(collection, added) {
  const { key } = partNamed(collection);
  const nameOf = (row) =>
    key.every((field) => row[field]) && JSON.stringify(key.map((f) => row[f]));
  const rows = rowsOf(collection);
  const places = new Map(rows.map((row, at) => [nameOf(row), at]));
  for (const row of added) {
    const at = nameOf(row) ? places.get(nameOf(row)) : undefined;
    // A name that is pasted twice stays twice, and is marked.
    places.delete(nameOf(row));
    if (at === undefined) rows.push(row);
    else rows[at] = { ...rows[at], ...row };
  }
  return rows;
}
