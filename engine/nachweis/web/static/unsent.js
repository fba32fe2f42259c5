// Edits that the server has not confirmed. Storage belongs to one port, but a cookie to all of them,
// so edits that fit into one also reach a server that comes back elsewhere.

import { withValue } from "./state.js";

const COOKIE_ROOM = 3800;
const WEEK = 7 * 24 * 3600;
const slot = (id) => `nachweis-${id}`;
const isObject = (value) => value && typeof value === "object";

function changes(before, after, path = []) {
  if (before === after) return [];
  const areLists = Array.isArray(before) && Array.isArray(after);
  const areMaps = [before, after].every((value) => isObject(value) && !Array.isArray(value));
  if (areLists && after.length >= before.length) {
    return after.flatMap((item, at) => changes(before[at], item, [...path, at]));
  }
  if (!areMaps) return [after === undefined ? [path] : [path, after]];
  const keys = Object.keys({ ...before, ...after });
  return keys.flatMap((key) => changes(before[key], after[key], [...path, key]));
}

function setCookie(id, text) {
  document.cookie = `${slot(id)}=${text}; max-age=${text ? WEEK : 0}; path=/; samesite=strict`;
}

export function stored(name, value) {
  try {
    if (value === undefined) return localStorage.getItem(name);
    if (value === null) localStorage.removeItem(name);
    else localStorage.setItem(name, value);
  } catch {
    // Storage may be full or switched off; the draft on the server does not depend on it.
  }
  return null;
}

/** Returns whether the edits would reach another port too. */
export function keep(draft, writer, confirmed, data) {
  const edits = changes(confirmed, data);
  const text = edits.length ? JSON.stringify({ revision: draft.revision, writer, edits }) : null;
  const encoded = encodeURIComponent(text ?? "");
  stored(slot(draft.id), text);
  setCookie(draft.id, encoded.length <= COOKIE_ROOM ? encoded : "");
  return encoded.length <= COOKIE_ROOM;
}

/** The draft's case with the edits that never arrived, and whether it has moved on without them. */
export function recovered(draft) {
  const cookie = document.cookie.split("; ").find((pair) => pair.startsWith(`${slot(draft.id)}=`));
  try {
    const text = cookie ? decodeURIComponent(cookie.split("=")[1]) : stored(slot(draft.id));
    const { revision, writer, edits } = JSON.parse(text);
    const data = edits.reduce((all, [path, value]) => withValue(all, path, value), draft.data);
    return { data, isBehind: revision !== draft.revision && writer !== draft.writer };
  } catch {
    return { data: draft.data, isBehind: false };
  }
}
