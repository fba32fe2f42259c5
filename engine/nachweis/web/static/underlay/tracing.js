// Finds the wall that lies between two parallel lines of a drawing. Pure geometry, in metres.
//
// Along the wall, `s` counts from the clicked point; across it, `n` counts from its axis. Where the
// drawing leaves a doubt, the wall ends or gets an opening, so that it is never found too strong.

import * as g from "../plan/geometry.js";
import { linesNear } from "./lines.js";

const [THINNEST, THICKEST, THICKEST_DRAGGED] = [0.045, 0.8, 2];
const [NARROWEST_WINDOW, WIDEST_OPENING] = [0.3, 5.1];
const SHORTEST = 0.1;
const PARALLEL = 0.005;
// How far lines may miss each other: across the wall, and along it.
const [FLUSH, TOUCH] = [0.006, 0.02];
// How far frames and sills stand out of a wall.
const PROUD = 0.15;

const wayOf = ({ from, to }) => g.towards(from, to);

/** The nearest two parallel lines that have both points between them. */
function narrowestPair(lines, a, b, thickest) {
  let best = null;
  for (const one of lines) {
    const across = g.leftOf(wayOf(one));
    const [gapA, gapB] = [a, b].map((point) => g.dot(g.minus(point, one.from), across));
    if (gapA * gapB < 0) continue;
    const sense = Math.sign(gapA + gapB) || 1;
    for (const other of lines) {
      if (Math.abs(g.cross(wayOf(one), wayOf(other))) > PARALLEL) continue;
      const thickness = sense * g.dot(g.minus(g.foot(a, other.from, other.to), one.from), across);
      const holds = thickness >= Math.max(Math.abs(gapA), Math.abs(gapB), THINNEST);
      if (holds && thickness <= thickest && !(best?.thickness <= thickness)) {
        const origin = g.plus(g.foot(a, one.from, one.to), across, (sense * thickness) / 2);
        best = { thickness, origin, way: wayOf(one), layers: [one.layer, other.layer] };
      }
    }
  }
  return best;
}

/** Two lines of one layer go before a mixed pair, in which one may be furniture or a dimension. */
function facesAt(lines, a, b) {
  const thickest = g.isSame(a, b) ? THICKEST : THICKEST_DRAGGED;
  const beside = linesNear(lines, a, thickest)
    .filter(({ from, to, isCurve }) => {
      const reach = g.reachOf(a, from, to);
      return !isCurve && reach >= 0 && reach <= g.distance(from, to);
    })
    .map((line) => [g.distanceToSegment(a, line.from, line.to), line])
    .sort((p, q) => p[0] - q[0])
    .slice(0, 150)
    .map(([, line]) => line);
  const [own] = [...Map.groupBy(beside, (line) => line.layer).values()]
    .flatMap((group) => narrowestPair(group, a, b, thickest) ?? [])
    .sort((p, q) => p.thickness - q.thickness);
  return own ?? narrowestPair(beside, a, b, thickest);
}

/** Stretches are `[start, end]`. */
function merged(stretches) {
  const all = [];
  for (const [start, end] of stretches.toSorted((p, q) => p[0] - q[0])) {
    const last = all.at(-1);
    if (last && start <= last[1] + TOUCH) last[1] = Math.max(last[1], end);
    else all.push([start, end]);
  }
  return all;
}

const shared = (p, q) => [Math.max(p[0], q[0]), Math.min(p[1], q[1])];
const size = ([start, end]) => end - start;

/** The lines that touch the wall's strip, sorted by what they can tell of it. */
function survey(lines, { origin, way, thickness, layers }) {
  const half = thickness / 2;
  const local = (point) => {
    const [x, y] = [point.x - origin.x, point.y - origin.y];
    return { s: x * way.x + y * way.y, n: y * way.x - x * way.y };
  };
  const found = { half, runs: [], crossings: [], branches: [], swings: [] };
  for (const line of lines) {
    const [p, q] = [local(line.from), local(line.to)];
    const [low, high] = [Math.min(p.n, q.n), Math.max(p.n, q.n)];
    if (low > half + PROUD || high < -half - PROUD) continue;
    const isOwn = layers.includes(line.layer);
    const at = (n) => p.s + ((q.s - p.s) * (n - p.n)) / (q.n - p.n);
    if (line.isCurve) {
      const isSwing = g.distance(line.from, line.to) > NARROWEST_WINDOW;
      if (isSwing) found.swings.push(Math.abs(p.n) < Math.abs(q.n) ? p.s : q.s);
    } else if (high - low <= 2 * PARALLEL * Math.abs(q.s - p.s)) {
      const stretch = [Math.min(p.s, q.s), Math.max(p.s, q.s)];
      const nearest = Math.min(Math.max(0, stretch[0]), stretch[1]);
      const n = p.n + ((q.n - p.n) * (nearest - p.s)) / (q.s - p.s);
      found.runs.push({ stretch, n, isOwn });
    } else {
      if (low < -half / 2 && high > half / 2) {
        const beyond = Math.max(high, -low) - half;
        found.crossings.push({ s: at(0), isOwn, beyond, isSquare: Math.abs(q.s - p.s) < TOUCH });
      }
      if (!isOwn) continue;
      if (low < half + TOUCH && high > half + TOUCH) found.branches.push({ s: at(half), side: 1 });
      if (high > -half - TOUCH && low < -half - TOUCH)
        found.branches.push({ s: at(-half), side: -1 });
    }
  }
  return found;
}

/** Where both faces are drawn. A face may pause where another wall branches off. */
function solidStretches({ half, runs, crossings, branches }) {
  const isCapped = (s) =>
    crossings.some((one) => one.isOwn && one.beyond < TOUCH && Math.abs(one.s - s) < TOUCH);
  const [left, right] = [1, -1].map((side) => {
    const drawn = merged(
      runs
        .filter((one) => one.isOwn && Math.abs(one.n - side * half) < FLUSH)
        .map((r) => r.stretch),
    );
    const branchesAt = (s) =>
      !isCapped(s) && branches.some((one) => one.side === side && Math.abs(one.s - s) < TOUCH);
    const joints = drawn
      .slice(1)
      .map(([start], at) => [drawn[at][1], start])
      .filter((gap) => size(gap) <= THICKEST && gap.every(branchesAt));
    return merged([...drawn, ...joints]);
  });
  return left.flatMap((p) => right.map((q) => shared(p, q))).filter((one) => size(one) > TOUCH);
}

/** A gap is an opening unless it is too wide, or another wall stands in it. */
function isOpening(gap, { crossings }) {
  const isInTheWay = ({ s, isOwn, beyond }) =>
    isOwn && beyond > PROUD && s > gap[0] + TOUCH && s < gap[1] - TOUCH;
  return size(gap) <= WIDEST_OPENING && !crossings.some(isInTheWay);
}

/** Windows and doors over which the faces run on: lines within the wall, from reveal to reveal. */
function framedOpenings(solids, { half, runs, crossings }) {
  const inner = runs.filter(({ n }) => Math.abs(n) < half - FLUSH);
  // What runs through the clicked point parts the wall's leaves.
  const leaves = inner.filter(({ stretch }) => stretch[0] <= 0 && stretch[1] >= 0);
  const panes = inner.filter(({ n }) => !leaves.some((leaf) => Math.abs(leaf.n - n) < FLUSH));
  const reveals = crossings.filter((one) => one.isSquare && one.beyond < PROUD).map(({ s }) => s);
  const widened = (s, sense) => {
    const near = reveals.filter((one) => sense * (one - s) > -TOUCH && sense * (one - s) < PROUD);
    return near.length ? sense * Math.max(...near.map((one) => sense * one)) : s;
  };
  return merged(panes.map(({ stretch }) => stretch))
    .filter((one) => size(one) >= NARROWEST_WINDOW && size(one) <= WIDEST_OPENING)
    .map(([start, end]) => [widened(start, -1), widened(end, 1)])
    .filter((one) => one.every((s) => reveals.some((other) => Math.abs(other - s) < TOUCH)))
    .filter((one) => solids.some((solid) => size(shared(solid, one)) > TOUCH));
}

/** An end that meets another wall goes on to that wall's axis. */
function endAt(s, sense, { crossings }) {
  const ahead = crossings
    .filter((one) => one.isOwn)
    .map((one) => ({ ...one, reach: sense * (one.s - s) }));
  const isFree = ahead.some((one) => Math.abs(one.reach) < TOUCH && one.beyond < TOUCH);
  const far = ahead.filter((one) => one.beyond > TOUCH && one.reach >= THINNEST);
  const thickness = Math.min(...far.map((one) => one.reach));
  return isFree || thickness > THICKEST ? s : s + (sense * thickness) / 2;
}

function isWindow(gap, { runs, swings }) {
  const hasSwing = swings.some((s) => s > gap[0] - TOUCH && s < gap[1] + TOUCH);
  const panes = runs.filter(
    ({ stretch }) => size(shared(stretch, gap)) > 0.4 * size(gap) && size(stretch) < size(gap) + 1,
  );
  return !hasSwing && panes.length > 1;
}

/**
 * The wall at `a`, as `{points, thickness, openings: [{offset, width, isWindow}], doubts}`, or null.
 * With `b`, it takes in all leaves between the two. `doubts` are the points of lines that run across
 * its masonry, and may be the reveals of an opening that is not marked otherwise.
 */
export function traceWall(lines, a, b = a) {
  const faces = facesAt(lines, a, b);
  if (!faces) return null;
  // Each wall runs to the right or upwards, however its lines were drawn.
  const sense = Math.abs(faces.way.x) > 0.01 ? Math.sign(faces.way.x) : Math.sign(faces.way.y);
  const way = { x: sense * faces.way.x, y: sense * faces.way.y };
  const found = survey(lines, { ...faces, way });
  const all = solidStretches(found);
  let first = all.findIndex(([start, end]) => start <= TOUCH && end >= -TOUCH);
  let last = first;
  if (first < 0) return null;
  const gapAfter = (at) => [all[at][1], all[at + 1][0]];
  while (first > 0 && isOpening(gapAfter(first - 1), found)) first -= 1;
  while (last < all.length - 1 && isOpening(gapAfter(last), found)) last += 1;
  const solids = all.slice(first, last + 1);
  const whole = [endAt(solids[0][0], -1, found), endAt(solids.at(-1)[1], 1, found)];
  if (size(whole) < Math.max(SHORTEST, faces.thickness)) return null;
  const gaps = merged([
    ...solids.slice(1).map((_, at) => gapAfter(first + at)),
    ...framedOpenings(solids, found).map((one) => shared(one, whole)),
  ]);
  const point = (s) => g.plus(faces.origin, way, s);
  const isInMasonry = (s) =>
    s > whole[0] + THICKEST / 2 &&
    s < whole[1] - THICKEST / 2 &&
    !gaps.some(([start, end]) => s > start - PROUD && s < end + PROUD);
  return {
    points: whole.map(point),
    thickness: Math.round(faces.thickness * 1000) / 1000,
    openings: gaps.map((gap) => ({
      offset: gap[0] - whole[0],
      width: size(gap),
      isWindow: isWindow(gap, found),
    })),
    doubts: found.crossings
      .filter((one) => one.isSquare && one.beyond < TOUCH && isInMasonry(one.s))
      .map((one) => point(one.s)),
  };
}
