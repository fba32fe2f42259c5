// Plane geometry on points `{x, y}`.

export const NOTHING = 0.001;

export const plus = (a, b, times = 1) => ({ x: a.x + times * b.x, y: a.y + times * b.y });
export const minus = (a, b) => plus(a, b, -1);
export const dot = (a, b) => a.x * b.x + a.y * b.y;
export const cross = (a, b) => a.x * b.y - a.y * b.x;
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
export const isSame = (a, b) => distance(a, b) < NOTHING;
export const between = (a, b, share = 0.5) => plus(a, minus(b, a), share);
export const leftOf = ({ x, y }) => ({ x: -y, y: x });
export const rounded = (value, step) => Math.round(value / step) * step;
export const degrees = ({ x, y }) => (Math.atan2(y, x) * 180) / Math.PI;
export const heading = (angle) => ({
  x: Math.cos((angle * Math.PI) / 180),
  y: Math.sin((angle * Math.PI) / 180),
});

export function towards(from, to) {
  const length = distance(from, to);
  return length ? { x: (to.x - from.x) / length, y: (to.y - from.y) / length } : { x: 1, y: 0 };
}

export const along = (from, to, reach) => plus(from, towards(from, to), reach);
/** How far along the line from `from` to `to` the point lies. */
export const reachOf = (point, from, to) => dot(minus(point, from), towards(from, to));
export const foot = (point, from, to) => along(from, to, reachOf(point, from, to));
export const mirrored = (point, from, to) => between(point, foot(point, from, to), 2);

export function distanceToSegment(point, from, to) {
  const reach = Math.min(Math.max(reachOf(point, from, to), 0), distance(from, to));
  return distance(point, along(from, to, reach));
}

/** Where two lines meet, each `{from, to}` and endless; null if they are parallel. */
export function meeting(a, b) {
  const [u, v] = [towards(a.from, a.to), towards(b.from, b.to)];
  if (Math.abs(cross(u, v)) < 1e-3) return null;
  return plus(a.from, u, cross(minus(b.from, a.from), v) / cross(u, v));
}

/** The corners of a strip round an axis. */
export function strip(from, to, width) {
  const side = leftOf(towards(from, to));
  const corner = (end, sense) => plus(end, side, (sense * width) / 2);
  return [corner(from, -1), corner(to, -1), corner(to, 1), corner(from, 1)];
}

export function bounds(points) {
  const extreme = (pick) => points.reduce((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }));
  return [extreme(Math.min), extreme(Math.max)];
}

export const rectangle = (a, b) => [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }];
export const edgesOf = (ring) => ring.map((from, at) => [from, ring[(at + 1) % ring.length]]);
