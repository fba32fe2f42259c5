// The plan as a stage: the tools to its left, the tool's options above it, and a line of help below.

import { h } from "../dom.js";
import { state, t } from "../state.js";
import { availableTools, canvas, currentTool, redraw, useTool } from "./canvas.js";
import { dimensionField, pointField } from "./entry.js";
import { onPlanKey, ZOOM } from "./keys.js";
import { legend } from "./legend.js";
import { storeyBar } from "./storeys.js";
import { fit, zoom } from "./viewport.js";

function toolButton(tool) {
  const props = {
    key: tool.name,
    "data-tool": tool.name,
    title: tool.key ? `${tool.label()} (${tool.key.toUpperCase()})` : tool.label(),
    "aria-pressed": tool === currentTool(),
    "aria-keyshortcuts": tool.key,
    onclick: () => useTool(tool.name),
  };
  const icon = h("svg", { viewBox: "0 0 20 20", "aria-hidden": true }, h("path", { d: tool.icon }));
  return h("button", props, icon, h("span", {}, tool.label()));
}

function bar() {
  const button = (words, label, run) => {
    const onclick = () => {
      run();
      redraw();
    };
    return h("button", { title: label, "aria-label": label, onclick }, words);
  };
  return [
    storeyBar(),
    h(
      "span.segments",
      {},
      button("−", t("Verkleinern", "Zoom out"), () => zoom(1 / ZOOM)),
      button("+", t("Vergrößern", "Zoom in"), () => zoom(ZOOM)),
      button(t("Alles", "Fit"), t("Alles zeigen", "Fit the plan"), fit),
    ),
  ];
}

function invitation() {
  const { shapes, unplaced } = state.view.plan;
  const isBlank = !shapes.length && !unplaced.length && !state.ui.plan.frame;
  const words = t("Wände zeichnen", "Draw walls");
  return (
    isBlank &&
    currentTool().name === "select" &&
    h("button.primary.invitation", { onclick: () => useTool("walls") }, words)
  );
}

function draw() {
  const tool = currentTool();
  const rail = { role: "group", "aria-label": t("Werkzeuge", "Tools") };
  const hint = tool.hint?.();
  return h(
    "div.plan",
    { onkeydown: onPlanKey },
    h("div.rail", rail, availableTools().map(toolButton)),
    h("div.options", { key: tool.name }, tool.place && pointField(), tool.options?.()),
    h("div.sheet", {}, canvas(), legend(), invitation(), dimensionField()),
    h("p.hint", { role: "status", title: typeof hint === "string" && hint }, hint),
  );
}

export const planStage = {
  name: "plan",
  label: () => t("Grundriss", "Plan"),
  isAvailable: () => Boolean(state.view.plan),
  bar,
  draw,
};
