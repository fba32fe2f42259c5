// Lengths and points that are typed while drawing.

import { t } from "../state.js";
import { heading, plus } from "./geometry.js";

const UNITS = { m: 1, cm: 0.01, mm: 0.001 };
const FARTHEST = 10000;

/** In metres, or NaN. As in the forms, what could be a mark for thousands is refused. */
export function lengthIn(text, unit = "m") {
  const [, digits, own] = /^\s*([-+]?(?:\d+[.,]?\d*|[.,]\d+))\s*(mm|cm|m)?\s*$/.exec(text) ?? [];
  const thousands = t(/^[-+]?[1-9]\d{0,2}\.\d{3}$/, /^[-+]?[1-9]\d{0,2},\d{3}$/);
  if (!digits || thousands.test(digits)) return NaN;
  const value = Number(digits.replace(",", ".")) * (UNITS[own ?? unit] ?? 1);
  return Math.abs(value) <= FARTHEST ? value : NaN;
}

/** `x;y`, or from the anchor `@dx;dy`, `length<angle`, or a length along `way`. Else null. */
export function pointIn(text, anchor, way) {
  const numbers = text
    .replace(/^\s*@/, "")
    .split(/[;<]/)
    .map((one) => lengthIn(one.replace("°", "")));
  const [first, second] = numbers;
  const isRelative = text.includes("@") || !text.includes(";");
  if (numbers.length > 2 || numbers.some(Number.isNaN) || (isRelative && !anchor)) return null;
  if (!text.includes(";")) return plus(anchor, second === undefined ? way : heading(second), first);
  return plus(isRelative ? anchor : { x: 0, y: 0 }, { x: first, y: second });
}
