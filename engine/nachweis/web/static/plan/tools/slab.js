// Drawing the slab's edge, and holes in it: corner by corner, or as a rectangle by a drag.

import { h } from "../../dom.js";
import { partNamed, render, t } from "../../state.js";
import { commit } from "../changes.js";
import { freeHoleName } from "../commands.js";
import { storeyScope } from "../fields.js";
import * as g from "../geometry.js";
import { measure, ring } from "../marks.js";
import { allShapes, ofPart } from "../shapes.js";
import { frame } from "../viewport.js";

const DRAG_PIXELS = 12;

function ringTool({ isHole, ...tool }) {
  const scope = storeyScope(`${tool.name} only here`, isHole);
  let corners = [];
  let pressed = null;
  const isDragged = (at) =>
    pressed && g.distance(pressed.raw, at.raw) * frame().scale > DRAG_PIXELS;

  /** Two corners span a rectangle. A new edge replaces the one for the same storeys. */
  function finish() {
    const points = corners.length === 2 ? g.rectangle(...corners) : corners;
    const area = g.edgesOf(points).reduce((sum, edge) => sum + g.cross(...edge), 0) / 2;
    if (Math.abs(area) < g.NOTHING) return false;
    corners = [];
    const [storeys, opening] = [scope.storeys(), isHole ? freeHoleName() : null];
    const isReplaced = (corner) =>
      !isHole && !corner.opening && corner.storeys?.[0] === storeys?.[0];
    commit({
      add: points.map((point) => ({ part: "outline", points: [point], storeys, opening })),
      remove: ofPart(allShapes(), "outline").filter(isReplaced),
    });
    return true;
  }

  function place({ x, y }) {
    const isKnown = [corners[0], corners.at(-1)].some((one) => one && g.isSame(one, { x, y }));
    if (isKnown) finish();
    else corners.push({ x, y });
    render();
  }

  return {
    ...tool,
    part: "outline",
    isAvailable: () => Boolean(partNamed("outline")),
    hint: () =>
      corners.length
        ? t(
            "Nächste Ecke klicken oder tippen. Enter schließt; zwei Ecken geben ein Rechteck.",
            "Click or type the next corner. Enter closes; two corners give a rectangle.",
          )
        : tool.hint(),
    options: scope.field,
    anchor: () => corners.at(-1),
    targets: () => corners.slice(0, 1),
    place,
    down(at) {
      pressed = corners.length ? null : at;
      place(at);
    },
    up(at) {
      if (isDragged(at)) {
        place(at);
        finish();
      }
      pressed = null;
    },
    onKey: (event) => event.key === "Enter" && finish(),
    cancel() {
      const wasBegun = corners.length > 0;
      [corners, pressed] = [[], null];
      return wasBegun;
    },
    preview({ at, pixel }) {
      if (!corners.length) return null;
      const points =
        at && isDragged(at) ? g.rectangle(corners[0], at) : [...corners, at ?? corners[0]];
      const measured = at && isDragged(at) ? g.edgesOf(points).slice(0, 2) : [points.slice(-2)];
      return [
        h("path.draft", { d: ring(points) }),
        measured.map((edge) => measure(...edge, pixel)),
      ];
    },
  };
}

export const edgeTool = ringTool({
  name: "edge",
  label: () => t("Deckenrand", "Slab edge"),
  key: "d",
  icon: "M3 3h9v5h5v9H3Z",
  isHole: false,
  hint: () =>
    t(
      "Ecken klicken oder ein Rechteck ziehen. Ohne eigenen Rand reicht die Decke bis zu den Außenwänden.",
      "Click corners or drag a rectangle. Without an edge of its own, the slab reaches the outer walls.",
    ),
});

export const holeTool = ringTool({
  name: "hole",
  label: () => t("Aussparung", "Slab hole"),
  key: "a",
  icon: "M3 4h14v12H3ZM7 8h6v4H7Z",
  isHole: true,
  hint: () =>
    t(
      "Ecken klicken oder ein Rechteck ziehen. Es gilt für die Decke über dem Geschoss.",
      "Click corners or drag a rectangle. It is cut from the slab above the storey.",
    ),
});
