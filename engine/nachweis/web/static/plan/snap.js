// Where the pointer comes to rest: on a point, where two lines meet, on a line, or on the grid.

import { t } from "../state.js";
import { snapSources } from "./extensions.js";
import * as g from "./geometry.js";

const REACH_PIXELS = 9;
const MOST_LINES = 12;
export const STEP = 0.05;
export const FINE_STEP = 0.01;

/** Endless lines through the anchor: along x and y, and along and across `direction`. */
function guides(anchor, direction) {
  const own = direction ? [direction, g.leftOf(direction)] : [];
  return [g.heading(0), g.heading(90), ...own].map((way) => ({
    from: anchor,
    to: g.plus(anchor, way),
    kind: t("rechtwinklig", "right angle"),
    isEndless: true,
    isOwn: true,
  }));
}

const away = (point, { from, to, isEndless }) =>
  isEndless ? g.distance(point, g.foot(point, from, to)) : g.distanceToSegment(point, from, to);

function within(reach, candidates, measure) {
  const measured = candidates.map((one) => [measure(one), one]).filter(([gap]) => gap <= reach);
  return measured.sort((a, b) => a[0] - b[0]).map(([, one]) => one);
}

/** `found` is what the sources gave. Along a line, and from the anchor, lengths go in steps. */
export function snapAmong(raw, found, reach, { anchor, direction, step = STEP } = {}) {
  // A minor point or line, such as a face beside its axis, must be clearly the nearer one.
  const handicap = (one) => (one.isMinor ? 0.55 * reach : 0);
  const points = found.flatMap((one) => one.points ?? []);
  const [point] = within(reach, points, (one) => g.distance(one, raw) + handicap(one));
  if (point) return { x: point.x, y: point.y, kind: point.kind, lines: [] };
  const all = [
    ...(anchor ? guides(anchor, direction) : []),
    ...found.flatMap((f) => f.lines ?? []),
  ];
  const lines = within(reach, all, (one) => away(raw, one) + handicap(one)).slice(0, MOST_LINES);
  const first = lines.find((one) => one.isOwn) ?? lines.find((one) => !one.isEndless) ?? lines[0];
  for (const other of lines) {
    const met = g.meeting(first, other);
    if (met && g.distance(met, raw) <= 1.5 * reach) {
      return { ...met, kind: (first.isEndless ? other : first).kind, lines: [first, other] };
    }
  }
  const onGrid = { x: g.rounded(raw.x, step), y: g.rounded(raw.y, step) };
  if (!first) return { ...onGrid, lines: [] };
  const { from, to } = first;
  const way = g.towards(from, to);
  const at =
    !first.isOwn && Math.abs(way.x * way.y) < 1e-6
      ? g.foot(onGrid, from, to)
      : g.along(from, to, g.rounded(g.reachOf(raw, from, to), step));
  return { ...at, kind: first.kind, lines: [first] };
}

/** A point of the tool's own, and the lines along x and y through it. */
function targetSnaps(point) {
  const flush = (angle) => ({
    from: point,
    to: g.plus(point, g.heading(angle)),
    kind: t("Flucht", "in line"),
    isEndless: true,
  });
  return { points: [{ ...point, kind: t("Anfang", "start") }], lines: [0, 90].map(flush) };
}

/** With `isFree`, only a fine grid holds the point. */
export function snap(raw, pixel, { isFree, targets = [], ...options } = {}) {
  const reach = REACH_PIXELS * pixel;
  const at = isFree
    ? snapAmong(raw, [], reach, { step: FINE_STEP })
    : snapAmong(
        raw,
        [...targets.map(targetSnaps), ...snapSources().map((source) => source(raw, reach) ?? {})],
        reach,
        options,
      );
  return { ...at, raw };
}
