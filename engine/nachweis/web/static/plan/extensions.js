// The editor's three extension points. Points are `{x, y}` in metres, with y upwards.
//
// A tool is `{name, label(), key, icon}`, where `icon` is an SVG path in a box of 20 by 20. All else
// is optional:
//   isAvailable(), hint(), options()   when it is offered; its line of help; its controls
//   down, move, up(at, event)          `at` is the snapped point, and `at.raw` the pointer's own
//   anchor()                           the point from which right angles are measured
//   preview(context)                   SVG in metres; `context.at` is the pointer, if on the plan
//   onKey(event), cancel()             each returns true if it had something to do
//   snaps: false                       `at` is then the pointer's own point
//
// A layer is `{name, isAbove, draw(context)}` and gives SVG in metres, below or above the walls.
// `context` is `{view, shapes, storey, pixel}`; `pixel` is the size of one in metres. Strokes keep
// their width in pixels, and `label` of marks.js writes upright text. With `extent()`, a list of
// points, the layer counts when the plan is fitted to the window.
//
// A snap source is `(near, reach) => {points: [{x, y, kind}], lines: [{from, to, kind}]}`. It may
// give more than lies within `reach`. `kind` is the word that is shown beside the pointer.

import { belowLayer, slabLayer, wallLayer } from "./layers/building.js";
import { buildingSnaps } from "./snap-building.js";
import { selectTool } from "./tools/select.js";

export const tools = () => [
  selectTool,
];

export const layers = () => [
  slabLayer,
  belowLayer,
  wallLayer,
];

export const snapSources = () => [
  buildingSnaps,
];
