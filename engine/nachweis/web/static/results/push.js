// The slider along a capacity curve, and the plan in which the walls give way.

import { h } from "../dom.js";
import { between, bounds, strip } from "../plan/geometry.js";
import { piersOf } from "../plan/layers/building.js";
import { ring } from "../plan/marks.js";
import { ofPart, shapesIn } from "../plan/shapes.js";
import { render, state, t } from "../state.js";

const PLAN_PIXELS = 260;

/** How many events have happened; at first, those before the demand is met. */
const stepOf = ({ direction, events }) =>
  Math.min(
    state.ui.outcomes.steps[direction] ?? events.filter((one) => one.isEarly).length,
    events.length,
  );

function told(event) {
  if (!event) return t("Alle Wände sind elastisch.", "All walls are elastic.");
  const what = event.fails
    ? t("versagt", "fails")
    : t("erreicht ihre Festigkeit", "reaches its strength");
  const when = event.isEarly
    ? t(", vor der geforderten Verschiebung", ", before the required displacement")
    : t(", nach der geforderten Verschiebung", ", beyond the required displacement");
  const place = `d = ${event.d} mm, F = ${event.F} kN`;
  return `${place}: ${event.pier} (${event.storey}) ${what}${event.isEarly === null ? "" : when}`;
}

export function pushSlider(course) {
  const step = stepOf(course);
  const words = told(course.events[step - 1]);
  const oninput = ({ target }) => {
    state.ui.outcomes.steps[course.direction] = Number(target.value);
    state.ui.outcomes.storey = "";
    render();
  };
  const range = { type: "range", min: 0, max: course.events.length, value: String(step), oninput };
  return h(
    "div.slider",
    {},
    h("input", {
      ...range,
      "aria-label": t("Verschiebung", "Displacement"),
      "aria-valuetext": words,
    }),
    h("output", {}, words),
  );
}

export function pushMarker(course) {
  const [x, y] = course.events[stepOf(course) - 1]?.at ?? course.origin;
  return h(
    "g.marker",
    {},
    h("path", { d: `M${x} ${course.top}V${course.origin[1]}` }),
    h("circle", { cx: x, cy: y, r: 1.6 }),
  );
}

export function pushPlan(course, piers) {
  const past = course.events.slice(0, stepOf(course));
  const storey = state.ui.outcomes.storey || (past.at(-1) ?? course.events[0]).storey;
  const shapes = state.view.plan ? shapesIn(storey) : [];
  const walls = ofPart(shapes, "walls");
  if (!walls.length) return null;
  const [low, high] = bounds(walls.flatMap((wall) => wall.points));
  const pixel = Math.max(high.x - low.x, high.y - low.y) / PLAN_PIXELS;
  const pier = (wall, { name, points }) => {
    const last = past.findLast((one) => one.storey === storey && one.pier === name);
    const kind = last && (last.fails ? "failed" : "yielded");
    const middle = between(...points);
    const d = ring(strip(...points, Math.max(wall.thickness ?? 0, 5 * pixel)));
    const label = {
      x: middle.x,
      y: -middle.y - 6 * pixel,
      "font-size": 11 * pixel,
      "stroke-width": 3 * pixel,
    };
    return [
      h("path", { d, class: kind, transform: "scale(1 -1)" }, h("title", {}, name)),
      last?.fails && h("text", label, `✕ ${name}`),
    ];
  };
  const room = 22 * pixel;
  const box = [low.x - room, -high.y - room, high.x - low.x + 2 * room, high.y - low.y + 2 * room];
  const onchange = ({ target }) => {
    state.ui.outcomes.storey = target.value;
    render();
  };
  return h(
    "div.pushed",
    {},
    h(
      "svg",
      { viewBox: box.join(" "), role: "img", "aria-label": t("Grundriss", "Plan") },
      walls.map((wall) => piersOf(wall, shapes, piers[storey]).map((one) => pier(wall, one))),
    ),
    h(
      "p",
      {},
      h(
        "select",
        { value: storey, onchange, "aria-label": t("Geschoss", "Storey") },
        Object.keys(piers).map((name) => h("option", { value: name }, name)),
      ),
      h("span", {}, h("i.yielded"), t("Festigkeit erreicht", "at its strength")),
      h("span", {}, h("i.failed"), t("versagt", "failed")),
    ),
  );
}
