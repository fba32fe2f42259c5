// Upright faces from far to near, exactly, by a binary partition of the plan.

import { between, cross, minus, towards } from "../plan/geometry.js";

const FLAT = 1e-6;

/** A face is `{from, to}` in plan. One that crosses a divider is cut, and knows its cut ends. */
export function partition(faces) {
  if (!faces.length) return null;
  const divider = faces[faces.length >> 1];
  const way = towards(divider.from, divider.to);
  const [left, right, own] = [[], [], []];
  for (const face of faces) {
    const [a, b] = [face.from, face.to].map((point) => cross(way, minus(point, divider.from)));
    if (face === divider || Math.max(Math.abs(a), Math.abs(b)) < FLAT) own.push(face);
    else if (Math.min(a, b) > -FLAT) left.push(face);
    else if (Math.max(a, b) < FLAT) right.push(face);
    else {
      const cut = between(face.from, face.to, a / (a - b));
      (a > 0 ? left : right).push({ ...face, to: cut, isCutAtEnd: true });
      (a > 0 ? right : left).push({ ...face, from: cut, isCutAtStart: true });
    }
  }
  return { way, own, left: partition(left), right: partition(right) };
}

/** `eye` points towards the viewer. */
export function farToNear(tree, eye, found = []) {
  if (!tree) return found;
  const [far, near] = cross(tree.way, eye) > 0 ? [tree.right, tree.left] : [tree.left, tree.right];
  farToNear(far, eye, found);
  found.push(...tree.own);
  return farToNear(near, eye, found);
}
