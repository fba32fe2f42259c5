// Placing windows and doors: a click sets one of the chosen width, and a drag gives its own.

import { h } from "../../dom.js";
import { notify, partNamed, t } from "../../state.js";
import { pointAt } from "../canvas.js";
import { commit } from "../changes.js";
import { numberField, option, setOption, storeyScope } from "../fields.js";
import * as g from "../geometry.js";
import { widthOf } from "../layers/building.js";
import { dimension, ring } from "../marks.js";
import { shapesAt } from "../picking.js";
import { fits } from "../reshape.js";
import { allShapes, lengthOf, ofPart, shapesIn, wallOf } from "../shapes.js";
import { STEP } from "../snap.js";
import { frame } from "../viewport.js";

const DRAG_PIXELS = 10;
const scope = storeyScope("opening only here");

function openingTool({ usual, ...tool }) {
  let pressed = null;
  const sizeOf = (field) => option(`${tool.name} ${field}`, usual[field]);
  const wallAt = (at) => shapesAt(at, 2 / frame().scale, ofPart(shapesIn(), "walls"))[0];

  function openingAt(at) {
    const wall = wallAt((pressed ?? at).raw);
    if (!wall) return null;
    const reach = (point) =>
      Math.max(0, Math.min(lengthOf(wall), g.reachOf(point, ...wall.points)));
    const isDragged = pressed && g.distance(pressed.raw, at.raw) * frame().scale > DRAG_PIXELS;
    const width = isDragged ? Math.abs(reach(at) - reach(pressed)) : sizeOf("width");
    const wanted = at.isTyped ? reach(at) - width / 2 : g.rounded(reach(at.raw) - width / 2, STEP);
    const offset = isDragged
      ? Math.min(reach(at), reach(pressed))
      : Math.max(0, Math.min(wanted, lengthOf(wall) - width));
    const sizes = { offset, width, sill: sizeOf("sill"), height: sizeOf("height") };
    return { part: "openings", wall: wall.name, points: [], ...sizes, storeys: scope.storeys() };
  }

  function place(at) {
    const opening = openingAt(at);
    pressed = null;
    if (opening && fits(opening, allShapes())) {
      // Or the next one's preview would cover it in red.
      pointAt(null);
      return commit({ add: [opening] });
    }
    const words = opening
      ? t(
          "Hier ist kein Platz: Die Wand ist zu kurz, oder in einem Geschoss liegt dort schon eine Öffnung.",
          "There is no room here: the wall is too short, or a storey has an opening there already.",
        )
      : t("Setzen Sie die Öffnung auf eine Wand.", "Put the opening on a wall.");
    return notify(words);
  }

  const field = (name, label, least) =>
    numberField(label, sizeOf(name), "m", setOption(`${tool.name} ${name}`), least);
  return {
    ...tool,
    part: "openings",
    sizes: () => ({ sill: sizeOf("sill"), height: sizeOf("height") }),
    isAvailable: () => Boolean(partNamed("openings")),
    hint: () =>
      t(
        "Auf eine Wand klicken, oder von Leibung zu Leibung ziehen.",
        "Click on a wall, or drag from one reveal to the other.",
      ),
    options: () => [
      field("width", t("Breite", "Width")),
      field("height", t("Höhe", "Height")),
      usual.sill > 0 && field("sill", t("Brüstung", "Sill"), 0),
      scope.field(),
    ],
    place,
    down(at) {
      pressed = at;
    },
    up: (at) => pressed && place(at),
    cancel() {
      const wasPressed = Boolean(pressed);
      pressed = null;
      return wasPressed;
    },
    preview({ at, pixel }) {
      const opening = at && openingAt(at);
      if (!opening) return null;
      const wall = wallOf(opening);
      const stations = [0, opening.offset, opening.offset + opening.width, lengthOf(wall)];
      const points = stations.map((reach) => g.along(...wall.points, reach));
      const width = widthOf(wall, pixel) + 4 * pixel;
      return [
        h("path.draft", {
          class: !fits(opening, allShapes()) && "unfit",
          d: ring(g.strip(points[1], points[2], width)),
        }),
        points
          .slice(1)
          .map((to, index) => dimension(points[index], to, width / 2 + 14 * pixel, pixel)),
      ];
    },
  };
}

export const windowTool = openingTool({
  name: "window",
  label: () => t("Fenster", "Window"),
  key: "f",
  icon: "M2 7h16v6H2ZM6 7v6m8-6v6M6 10h8",
  usual: { width: 1.25, height: 1.25, sill: 0.9 },
});

export const doorTool = openingTool({
  name: "door",
  label: () => t("Tür", "Door"),
  key: "t",
  icon: "M2 16h3V5a11 11 0 0 1 11 11h2",
  usual: { width: 1, height: 2.1, sill: 0 },
});
