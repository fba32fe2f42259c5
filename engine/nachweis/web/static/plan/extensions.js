// The editor's three extension points. Points are `{x, y}` in metres, with y upwards.
//
// A tool is `{name, label(), key, icon}`, where `icon` is an SVG path in a box of 20 by 20. All else
// is optional:
//   isAvailable(), hint(), options()   when it is offered; its line of help; its controls
//   down, move, up(at, event)          `at` is the snapped point, and `at.raw` the pointer's own
//   place(at)                          takes a typed point; the tool then has a field for one
//   anchor(), direction()              where lengths and right angles are measured from
//   targets()                          its own points to snap to
//   part                               the table that the dock shows beside it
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

import { underlayTool } from "../underlay/fitting-tool.js";
import { underlayLayer } from "../underlay/layer.js";
import { underlaySnaps } from "../underlay/lines.js";
import { traceTool } from "../underlay/tracing-tool.js";
import { belowLayer, slabLayer, wallLayer } from "./layers/building.js";
import { dimensionLayer } from "./layers/dimensions.js";
import { findingsLayer, haloLayer } from "./layers/findings.js";
import { remedyLayer } from "./layers/remedy.js";
import { buildingSnaps } from "./snap-building.js";
import { bracingTool, girderTool, wallTool } from "./tools/chain.js";
import { doorTool, windowTool } from "./tools/opening.js";
import { postTool } from "./tools/post.js";
import { selectTool } from "./tools/select.js";
import { edgeTool, holeTool } from "./tools/slab.js";
import { copyTool, mirrorTool, moveTool } from "./tools/transform.js";

export const tools = () => [
  selectTool,
  underlayTool,
  traceTool,
  wallTool,
  windowTool,
  doorTool,
  postTool,
  girderTool,
  bracingTool,
  edgeTool,
  holeTool,
  moveTool,
  copyTool,
  mirrorTool,
];

export const layers = () => [
  underlayLayer,
  slabLayer,
  belowLayer,
  haloLayer,
  wallLayer,
  findingsLayer,
  remedyLayer,
  dimensionLayer,
];

export const snapSources = () => [
  buildingSnaps,
  underlaySnaps,
];
