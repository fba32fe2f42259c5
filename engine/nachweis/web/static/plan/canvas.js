// The drawing area. It redraws on its own, so that a moving pointer leaves the forms alone.

import { h, patch } from "../dom.js";
import { render, state, t } from "../state.js";
import { layers, tools } from "./extensions.js";
import { grid, scaleBar } from "./layers/grid.js";
import { decimal, inPixels, line } from "./marks.js";
import { select } from "./selection.js";
import { shapesOnShow, storeyOnShow } from "./shapes.js";
import { snap } from "./snap.js";
import { frame, holdFrame, pan, resize, size, toMetres, toPixels, zoom } from "./viewport.js";

const WHEEL_ZOOM = 0.0015;
let element = null;
let at = null;
let panned = null;
let wanted = "";

export const availableTools = () => tools().filter((tool) => tool.isAvailable?.() ?? true);
export const currentTool = () =>
  availableTools().find((tool) => tool.name === state.ui.plan.tool) ?? tools()[0];
export const pointer = () => at;
export const focusPlan = () => element?.focus({ preventScroll: true });

export function useTool(name) {
  currentTool().cancel?.();
  state.ui.plan.tool = name;
  const { part } = currentTool();
  if (part) {
    state.ui.part = part;
    select([]);
  }
  render();
  focusPlan();
}

function contextNow() {
  const pixel = 1 / frame().scale;
  return { view: state.view, shapes: shapesOnShow(), storey: storeyOnShow(), pixel, at };
}

function snapMark({ pixel }) {
  const at = currentTool().snaps === false ? currentTool().snappedAt?.() : pointer();
  if (!at) return null;
  return h(
    "g.snap",
    {},
    at.lines
      .filter((one) => one.isEndless)
      .map(({ from }) => h("path.guide", { d: line([from, at]) })),
    h(
      "g",
      { transform: inPixels(at, pixel) },
      h("path", { d: at.kind ? "M-5-5H5V5H-5Z" : "M-5 0H5M0-5V5" }),
      h("text", { x: 12, y: 22 }, at.kind),
    ),
  );
}

const overlay = (context) => [currentTool().preview?.(context), snapMark(context)];
const readout = () => [at ? `x ${decimal(at.x)}   y ${decimal(at.y)}` : ""];

function content() {
  const now = frame();
  const context = contextNow();
  const origin = toPixels({ x: 0, y: 0 }, now);
  const drawn = (layer) =>
    h("g", { key: layer.name, "data-layer": layer.name }, layer.draw(context));
  const ordered = layers().toSorted((a, b) => rank(a) - rank(b));
  return [
    grid(now),
    h(
      "g.world",
      { transform: `matrix(${now.scale} 0 0 ${-now.scale} ${origin.x} ${origin.y})` },
      ordered.map(drawn),
      h("g.overlay", {}, overlay(context)),
    ),
    scaleBar(now),
    h("text.readout", { x: size.width - 10, y: size.height - 32 }, readout()),
  ];
}

const rank = (layer) => (layer.name === "walls" ? 1 : layer.isAbove ? 2 : 0);
const fill = (parent, children) => patch(parent, h("g", {}, children).children);

function schedule(extent) {
  if (!wanted) {
    requestAnimationFrame(() => {
      const isAll = wanted === "all";
      wanted = "";
      if (!element?.isConnected) return;
      if (isAll) return fill(element, content());
      fill(element.querySelector(".overlay"), overlay(contextNow()));
      fill(element.querySelector(".readout"), readout());
    });
  }
  if (wanted !== "all") wanted = extent;
}

/** Draws the plan anew at the next frame, and nothing else of the page. */
export const redraw = () => schedule("all");

function placeOf(event) {
  const box = element.getBoundingClientRect();
  return toMetres({ x: event.clientX - box.left, y: event.clientY - box.top });
}

export function snapped(raw, event) {
  const tool = currentTool();
  if (tool.snaps === false) return { ...raw, raw, lines: [] };
  const options = {
    anchor: tool.anchor?.(),
    direction: tool.direction?.(),
    targets: tool.targets?.(),
    isFree: event?.altKey,
  };
  return snap(raw, 1 / frame().scale, options);
}

/** Puts the pointer at a point, for the keyboard. */
export function pointAt(point) {
  at = point && { x: point.x, y: point.y, raw: point, lines: [] };
  schedule("overlay");
}

function onpointerdown(event) {
  if (event.target.closest("a, [data-own]") && !event.button) return;
  holdFrame();
  element.setPointerCapture(event.pointerId);
  event.preventDefault();
  focusPlan();
  if (event.button) {
    panned = { x: event.clientX, y: event.clientY, hasMoved: false };
    return;
  }
  at = snapped(placeOf(event), event);
  currentTool().down?.(at, event);
  schedule("overlay");
}

function onpointermove(event) {
  if (panned) {
    const [across, down] = [event.clientX - panned.x, event.clientY - panned.y];
    if (!panned.hasMoved && Math.hypot(across, down) < 3) return;
    pan(across, down);
    panned = { x: event.clientX, y: event.clientY, hasMoved: true };
    return redraw();
  }
  at = snapped(placeOf(event), event);
  currentTool().move?.(at, event);
  schedule("overlay");
}

function onpointerup(event) {
  if (!element.hasPointerCapture(event.pointerId)) return;
  if (!panned) currentTool().up?.(snapped(placeOf(event), event), event);
  else if (!panned.hasMoved && event.button === 2) stepBack();
  panned = null;
  redraw();
}

/** Ends what the tool has begun, or else the tool, or else the selection. */
export function stepBack() {
  if (currentTool().cancel?.()) render();
  else if (currentTool() === tools()[0]) select([]);
  else useTool(tools()[0].name);
}

function onwheel(event) {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
  zoom(Math.exp(-pixels * WHEEL_ZOOM * (event.ctrlKey ? 4 : 1)), placeOf(event));
  redraw();
}

const watcher = new ResizeObserver(([{ contentRect }]) => {
  if (!contentRect.width || !element?.isConnected) return;
  resize(contentRect);
  fill(element, content());
});

function mounted(svg) {
  element = svg;
  watcher.disconnect();
  watcher.observe(svg);
}

export const canvas = () =>
  h(
    "svg.canvas",
    {
      tabindex: 0,
      role: "application",
      "aria-label": t("Grundriss", "Plan"),
      "data-tool": currentTool().name,
      mounted,
      onpointerdown,
      onpointermove,
      onpointerup,
      onpointercancel: () => {
        panned = null;
        currentTool().cancel?.();
        redraw();
      },
      onpointerleave: () => pointAt(null),
      oncontextmenu: (event) => event.preventDefault(),
      onwheel,
    },
    content(),
  );
