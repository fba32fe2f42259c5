// The remedy that is being looked at: what it adds or changes, and dashed what it replaces.

import { h } from "../../dom.js";
import { state } from "../../state.js";
import { strip } from "../geometry.js";
import { ring } from "../marks.js";
import { shapesIn } from "../shapes.js";
import { postCorners, widthOf } from "./building.js";

/** Those found so far count too, for the first comes long before the search ends. */
export const remediesOf = (run) => run?.result?.remedies ?? run?.interim ?? [];

/** Its place in the list changes when the search ends and ranks them. */
export const nameOf = ({ steps, needs }) => JSON.stringify([steps, needs]);

/** Only for the case that it was found for. */
export function previewed() {
  const run = state.ui.runs.remedies;
  const isShown = state.ui.tab === "remedies" && run?.data === state.data;
  const isChosen = (one) => nameOf(one) === state.ui.outcomes.previewed;
  return (isShown && remediesOf(run).find(isChosen)) || null;
}

// Rows shift when one is removed, and an opening's name is its number.
const look = ({ part, points, thickness }) => JSON.stringify([part, points, thickness]);
const without = (shapes, others) => {
  const known = new Set(others.map(look));
  return shapes.filter((shape) => shape.part !== "outline" && !known.has(look(shape)));
};

export function differences(remedy, storey) {
  const [before, after] = [shapesIn(storey), shapesIn(storey, remedy.shapes)];
  const [gone, come] = [without(before, after), without(after, before)];
  // A change of material shows in no outline. A wall whose opening changes would cover that.
  const pierced = new Set([...gone, ...come].map((shape) => shape.wall));
  const named = new Set(remedy.steps.map((step) => step.member));
  const isNamed = ({ part, name }) => part !== "openings" && named.has(name) && !pierced.has(name);
  return { gone, come: [...new Set([...after.filter(isNamed), ...come])] };
}

export const remedyLayer = {
  name: "remedy",
  isAbove: true,
  draw({ storey, pixel }) {
    const remedy = previewed();
    if (!remedy) return null;
    const outline = (shape) =>
      shape.points[1] ? strip(...shape.points, widthOf(shape, pixel)) : postCorners(shape, pixel);
    const { gone, come } = differences(remedy, storey);
    return [
      come.map((shape) =>
        h("path.proposed", { d: ring(outline(shape)), class: `is-${shape.part}` }),
      ),
      gone.map((shape) => h("path.replaced", { d: ring(outline(shape)) })),
    ];
  },
};
