// The plan as a stage: the tools to its left, the tool's options above it, and a line of help below.

import { h } from "../dom.js";
import { show } from "../editing.js";
import { state, t } from "../state.js";
import { availableTools, canvas, currentTool, redraw, useTool } from "./canvas.js";
import { fit, zoom } from "./viewport.js";

const ZOOM = 1.4;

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
  const { storey, storeys } = state.view.plan;
  const level = (name) =>
    h("button", { key: name, "aria-pressed": name === storey, onclick: () => show({ storey: name }) }, name);
  const button = (words, label, run) => {
    const onclick = () => {
      run();
      redraw();
    };
    return h("button", { title: label, "aria-label": label, onclick }, words);
  };
  return [
    h("span.segments", { role: "group", "aria-label": t("Geschoss", "Storey") }, storeys.map(level)),
    h(
      "span.segments",
      {},
      button("−", t("Verkleinern", "Zoom out"), () => zoom(1 / ZOOM)),
      button("+", t("Vergrößern", "Zoom in"), () => zoom(ZOOM)),
      button(t("Alles", "Fit"), t("Alles zeigen", "Fit the plan"), fit),
    ),
  ];
}

function draw() {
  const tool = currentTool();
  return h(
    "div.plan",
    {},
    h("div.rail", { role: "toolbar", "aria-label": t("Werkzeuge", "Tools") }, availableTools().map(toolButton)),
    h("div.options", { key: tool.name }, tool.options?.()),
    h("div.sheet", {}, canvas()),
    h("p.hint", { role: "status" }, tool.hint?.()),
  );
}

export const planStage = {
  name: "plan",
  label: () => t("Grundriss", "Plan"),
  isAvailable: () => Boolean(state.view.plan),
  bar,
  draw,
};
