// The building in three dimensions, to catch a wrong storey or roof. It is seen from above.

import { h, patch } from "../dom.js";
import { checkField } from "../plan/fields.js";
import * as g from "../plan/geometry.js";
import { decimal, line, ring } from "../plan/marks.js";
import { render, state, t } from "../state.js";
import { modelOf } from "./model.js";
import { farToNear } from "./ordering.js";

const [LOWEST, HIGHEST] = [2, 88];
const TURNS = { ArrowLeft: [10, 0], ArrowRight: [-10, 0], ArrowUp: [0, 5], ArrowDown: [0, -5] };
const SPREAD = 0.45;
const LIGHT = { x: -0.5, y: -0.85 };
const models = new WeakMap();

function camera() {
  state.ui.camera ??= { turn: -120, tilt: 22, isSpread: false };
  return state.ui.camera;
}

function model() {
  const { plan } = state.view;
  if (!models.has(plan)) models.set(plan, modelOf(plan));
  return models.get(plan);
}

/** Twice the area on the screen, where y runs down. It is positive for a face seen from outside. */
const facing = (points) => -g.edgesOf(points).reduce((sum, edge) => sum + g.cross(...edge), 0);
const shadeOf = (from, to) =>
  `shade-${Math.round(1 + g.dot(g.leftOf(g.towards(from, to)), LIGHT))}`;

function storeyPicture({ tree, prisms, slab, height }, eye, project) {
  const upright = ({ from, to, bands, isCutAtStart, isCutAtEnd }) =>
    bands.map(([low, high, kind]) => {
      const [a, b, c, d] = [
        project(from, low),
        project(to, low),
        project(to, high),
        project(from, high),
      ];
      const edges = [[a, b], [c, d], !isCutAtStart && [a, d], !isCutAtEnd && [b, c]].filter(
        Boolean,
      );
      return [
        h("path.face", { class: `${kind} ${shadeOf(from, to)}`, d: ring([a, b, c, d]) }),
        h("path.edge", { d: edges.map(line).join("") }),
      ];
    });
  const level = (points) => ring(points.map((point) => project(point, height)));
  return [
    farToNear(tree, eye)
      .filter(({ from, to }) => g.cross(g.minus(to, from), eye) < 0)
      .map(upright),
    prisms.map((prism) => h("path.face.top", { class: prism.kind, d: level(prism.ring) })),
    h("path.slab", { d: slab.map(level).join("") }),
  ];
}

function roofPicture(faces, project) {
  const seen = faces.map((face) => ({
    ...face,
    flat: face.points.map((point) => project(point, point.z)),
  }));
  return seen
    .filter(({ flat, isOpen }) => isOpen || facing(flat) > 0)
    .sort((a, b) => facing(a.flat) - facing(b.flat))
    .map(({ kind, flat, points }) =>
      h("path.face.top.roof", { class: `${kind} ${shadeOf(...points)}`, d: ring(flat) }),
    );
}

function picture() {
  const { storeys, top, roof } = model();
  const points = storeys.flatMap((storey) => storey.points);
  if (!points.length) return [];
  const { turn, tilt, isSpread } = camera();
  const [eye, up] = [g.heading(turn), g.heading(tilt)];
  const [low, high] = g.bounds(points);
  const width = g.distance(low, high);
  const gap = isSpread ? SPREAD * width : 0;
  const summit = top + Math.max(0, ...roof.flatMap((face) => face.points.map(({ z }) => z)));
  const total = summit + gap * (storeys.length - (roof.length ? 0 : 1));
  // The picture fills a box of 800 by 400, whichever way it is turned.
  const scale = Math.min(560 / width, 390 / (total * up.x + width * up.y));
  const from = (base) => (point, z) => {
    const place = g.minus(point, g.between(low, high));
    const rise = (base + z - total / 2) * up.x - g.dot(place, eye) * up.y;
    return { x: scale * g.dot(place, g.leftOf(eye)), y: -scale * rise };
  };
  const [corner] = g.rectangle(low, high).sort((a, b) => from(0)(b, 0).x - from(0)(a, 0).x);
  const note = (z, words) => {
    const { x, y } = from(0)(corner, z);
    return h("text", { x: x + 12, y: y + 4 }, words);
  };
  const axis = (name, angle) => {
    const way = g.heading(angle);
    const tip = { x: g.dot(way, g.leftOf(eye)), y: g.dot(way, eye) * up.y };
    return [
      h("path.edge", { d: `M0 0L${30 * tip.x} ${30 * tip.y}` }),
      h("text", { x: 40 * tip.x - 3, y: 40 * tip.y + 4 }, name),
    ];
  };
  const heightOf = ({ stated }) => (stated ? `${decimal(stated)} m` : t("Höhe fehlt", "no height"));
  return [
    storeys.map((storey, at) =>
      h(
        "g",
        { "data-storey": storey.name },
        storeyPicture(storey, eye, from(storey.base + at * gap)),
      ),
    ),
    roofPicture(roof, from(top + gap * storeys.length)),
    storeys.map((storey, at) =>
      note(storey.base + at * gap + storey.height / 2, `${storey.name} · ${heightOf(storey)}`),
    ),
    roof.length > 0 && note(total, `${t("Oberkante", "Top")} +${decimal(summit, 2)} m`),
    h("g", { transform: "translate(-345 155)" }, axis("x", 0), axis("y", 90)),
  ];
}

function turnBy(svg, [across, up]) {
  const now = camera();
  Object.assign(now, {
    turn: now.turn + across,
    tilt: Math.min(HIGHEST, Math.max(LOWEST, now.tilt + up)),
  });
  patch(svg, h("g", {}, picture()).children);
}

function roofNote() {
  const { shape, rise } = state.view.plan.solid.roof;
  if (!shape)
    return t(
      "Das Dach hat keine Form, und fehlt daher im Bild.",
      "The roof has no shape, so it is not drawn.",
    );
  return rise == null
    ? t("Für das Dach fehlen noch Angaben.", "The roof still lacks entries.")
    : "";
}

function draw() {
  if (!state.view.plan.solid) return h("p.empty.gallery", {}, t("Wird gezeichnet …", "Drawing …"));
  const props = {
    viewBox: "-400 -205 800 410",
    tabindex: 0,
    role: "img",
    "aria-label": t("Das Gebäude in 3D", "The building in 3D"),
    onpointerdown: (event) => event.currentTarget.setPointerCapture(event.pointerId),
    onpointermove({ currentTarget: svg, pointerId, movementX, movementY }) {
      if (svg.hasPointerCapture(pointerId)) turnBy(svg, [-movementX / 2, movementY / 3]);
    },
    onkeydown(event) {
      if (!TURNS[event.key]) return;
      event.preventDefault();
      turnBy(event.currentTarget, TURNS[event.key]);
    },
  };
  const hint = t(
    "Ziehen oder die Pfeiltasten drehen das Gebäude.",
    "Drag, or use the arrows, to turn the building.",
  );
  return [h("svg.solid", props, picture()), h("p.hint", {}, `${hint} ${roofNote()}`)];
}

export const solidStage = {
  name: "solid",
  label: () => "3D",
  isAvailable: () => Boolean(state.view.plan) && !state.view.plan.isFlat,
  showing: { solid: true },
  bar: () =>
    checkField(t("Geschosse abheben", "Lift the storeys apart"), camera().isSpread, (isSpread) => {
      camera().isSpread = isSpread;
      render();
    }),
  draw,
};
