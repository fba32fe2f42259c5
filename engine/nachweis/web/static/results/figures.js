// The stage with the report's figures. They are fetched only while it is on show.

import { h } from "../dom.js";
import { rich } from "../rich.js";
import { keptCurrent } from "../runs.js";
import { render, results, state, t } from "../state.js";
import { pushMarker, pushPlan, pushSlider } from "./push.js";
import { runStatus } from "./run-status.js";

const element = (node) =>
  typeof node === "string" ? node : h(node[0], node[1], node[2].map(element));

function table({ caption, note, columns, rows }) {
  const head = (one) =>
    h(
      "th",
      { scope: "col" },
      rich(one.head, false),
      one.unit.length > 0 && [" [", rich(one.unit), "]"],
    );
  const cell = (words, at) =>
    h("td", { class: columns[at]?.numeric && "numeric" }, rich(words, false));
  return [
    h(
      "table",
      {},
      h("caption", {}, rich(caption, false)),
      h("thead", {}, h("tr", {}, columns.map(head))),
      h(
        "tbody",
        {},
        rows.map((row) => h("tr", {}, row.map(cell))),
      ),
    ),
    h("p.help", {}, rich(note, false)),
  ];
}

function figure(one, piers, key) {
  const [, { width, height, ...props }, children] = one.svg;
  const course = one.course?.events.length > 0 && one.course;
  const drawing = h(
    "svg.drawing",
    {
      ...props,
      role: "img",
      "aria-labelledby": "figure-caption",
      class: Number.parseFloat(height) > Number.parseFloat(width) * 0.6 && "tall",
    },
    children.map(element),
    course && pushMarker(course),
  );
  return h(
    "figure",
    { key },
    course && pushSlider(course),
    h("div.abreast", {}, drawing, course && pushPlan(course, piers)),
    h("figcaption", { id: "figure-caption" }, rich(one.caption, false)),
    one.table && table(one.table),
  );
}

function choices(labels, chosen, pick) {
  const button = (words, at) => {
    const onclick = () => {
      Object.assign(state.ui.outcomes, pick(at));
      render();
    };
    return h("button", { "aria-pressed": at === chosen, onclick }, words);
  };
  return h("span.segments", {}, labels.map(button));
}

function gallery({ groups, piers }) {
  if (!groups.length) {
    return h(
      "p.empty",
      {},
      t("Dieser Nachweisweg hat keine Bilder.", "This route has no figures."),
    );
  }
  const titles = groups.map(({ title }) => title);
  const chosen = Math.max(titles.indexOf(state.ui.outcomes.group), 0);
  const { figures } = groups[chosen];
  const number = Math.min(state.ui.outcomes.figure, figures.length - 1);
  const labels = figures.map((one, at) => one.course?.direction ?? at + 1);
  return [
    h(
      "div.toolbar",
      {},
      choices(titles, chosen, (at) => ({ group: titles[at], figure: 0 })),
      figures.length > 1 && choices(labels, number, (at) => ({ figure: at })),
    ),
    figure(figures[number], piers, `${chosen} ${number}`),
  ];
}

function draw() {
  const view = results();
  if (!view) return h("p.empty.gallery", {}, t("Noch kein Ergebnis.", "No result yet."));
  // Until the quick results have come, it is not known whether the new case is sound.
  const run = state.viewed === state.data && keptCurrent("figures", view.summary.shown);
  const again = () => {
    delete state.ui.runs.figures;
    render();
  };
  return h(
    "div.gallery",
    {},
    run && (run.result ? gallery(run.result) : runStatus("figures", again)),
  );
}

export const figuresStage = {
  name: "figures",
  label: () => t("Diagramme", "Diagrams"),
  isAvailable: () => true,
  draw,
};
