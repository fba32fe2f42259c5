// The next questions, simplest route first.

import { fieldRow } from "../forms/controls.js";
import { h } from "../dom.js";
import { openPart } from "../forms/forms.js";
import { lackingTables } from "../guide/licensed.js";
import { currentStage, openStage } from "../stages.js";
import { objections, openObjections } from "./objections.js";
import { derive, rich } from "../rich.js";
import { choose, isOpened, partNamed, pathName, state, t, toggle } from "../state.js";

const FIRST_QUESTIONS = 3;

export function question({ field, about, reason, path, part, first, link }, place) {
  if (path) return fieldRow(field, path, place, about);
  const action = link
    ? h(
        "button",
        { onclick: (event) => derive(link, event) },
        t("Wert vorgeben …", "Give a value …"),
      )
    : h("button", { onclick: () => openPart(part, first) }, `${partNamed(part)?.title ?? part} →`);
  return h(
    "div.field.elsewhere",
    { key: field.rule },
    h(
      "div.about",
      {},
      h("label", {}, rich(field.title)),
      h("p.help", {}, rich(about), reason && ` ${reason}`),
    ),
    h("div.entry", {}, action),
  );
}

/**
 * The question in hand stays although it is answered, for the answer may be half typed or want a
 * note. It gives way once another one is taken up.
 */
function withHeld(questions, group) {
  const { held } = state.ui;
  const others = questions.filter((one) => one.field.rule !== held?.question.field.rule);
  return held?.group === group
    ? others.toSpliced(held.at, 0, held.question)
    : held
      ? others
      : questions;
}

export const releaseQuestion = () => state.ui.held && choose({ held: null });

function holding(one, group, at, more) {
  const hold = () => {
    if (one.path) state.ui.held = { question: one, group, at, ...more };
  };
  // On the edit, not on focus: the list must not shift between a press and its release.
  const props = { key: one.field.rule, oninput: hold, onchange: hold, onclick: hold };
  return h("div", props, question(one, "question"));
}

/** Walls that do not brace, where a number that was left blank took part in the decision. */
function blanksOfIdleWalls() {
  if (state.view.summary?.verdict === "pass") return [];
  const blanks = Object.entries(state.view.plan?.piers ?? {}).flatMap(([wall, piers]) =>
    piers.flatMap(({ idle }) => (idle?.blanks ?? []).map((blank) => ({ ...blank, wall }))),
  );
  return [...new Set(blanks.map((one) => one.rule))].map((rule) => {
    const own = blanks.filter((one) => one.rule === rule);
    const { path } = own[0];
    const field = partNamed(path[0]).fields.find((one) => one.rule === rule);
    const walls = [...new Set(own.map((one) => one.wall))].join(", ");
    const about = [
      t(`Keine Schubwand: ${walls}. `, `No shear wall: ${walls}. `),
      ...field.help,
    ];
    return question({ field, about, part: path[0], first: path });
  });
}

export const questionCount = () =>
  state.view.questions.reduce((sum, group) => sum + group.questions.length, 0) +
  openObjections().filter((one) => one.state !== "undecided").length;

/** Answered rows stay at the top of the list, so the first open one may be out of sight. */
function toOpenAttestation(asked) {
  openStage("attestations");
  const paths = asked.map((one) => pathName(one.path));
  const entry = [...document.querySelectorAll(".attestations [data-path]")].find((one) =>
    paths.includes(one.dataset.path),
  );
  if (entry?.closest("li").previousElementSibling) entry.closest("li").scrollIntoView();
}

export function questions() {
  const { held } = state.ui;
  let groups = state.view.questions;
  if (held?.title && !groups.some((group) => group.route === held.group)) {
    groups = groups.toSpliced(held.groupAt, 0, {
      route: held.group,
      title: held.title,
      questions: [],
    });
  }
  const lacksWalls = groups.some((group) =>
    group.questions.some((one) => one.field.rule === "walls"),
  );
  const block = ({ route, title, questions: asked }, groupAt) => {
    const isAttested = (one) => one.field.form === "attestation" && one.path?.[0] === "attest";
    const attestations = asked.filter(isAttested).length;
    const all = withHeld(
      asked.filter((one) => !isAttested(one)),
      route,
    );
    const room = (groups.length > 1 ? 1 : 2) * FIRST_QUESTIONS + (held?.group === route);
    // Sizes and centres follow from the walls, so in every route they wait behind them.
    const walls = all.findIndex((one) => one.field.rule === "walls");
    const first = state.view.plan && lacksWalls && !held ? Math.min(room, walls + 1) : room;
    const shown = isOpened(`questions ${route}`) ? all : all.slice(0, first);
    const more = `${t("Weitere Fragen", "More questions")} (${all.length - shown.length})`;
    return (
      all.length + attestations > 0 &&
      h(
        "section",
        { key: route },
        h("h3", {}, title),
        lackingTables(route),
        shown.map((one, at) => holding(one, route, at, { title, groupAt })),
        shown.length < all.length &&
          h("button.text", { onclick: () => toggle(`questions ${route}`) }, more),
        attestations > 0 &&
          h(
            "button.to-attest",
            { onclick: () => toOpenAttestation(asked.filter(isAttested)) },
            `${t("Offene Bestätigungen", "Open attestations")} (${attestations}) →`,
          ),
      )
    );
  };
  const done = h(
    "p.empty",
    {},
    t("Keine Frage ist offen. ", "No question is open. "),
    h(
      "button.text",
      { onclick: () => choose({ tab: "checklist" }) },
      t("Zur Prüfliste", "To the checklist"),
    ),
  );
  if (currentStage().name === "guide" && !state.draft.isFile && questionCount() > 0) {
    const later = t(
      "Was nach den Eckdaten noch fehlt, steht dann hier.",
      "What is still lacking after the key facts will be listed here.",
    );
    return h("div.questions", {}, objections(), h("p.empty", {}, later));
  }
  const hasChoice = state.view.questions.length > 1;
  const advice = h(
    "p.help.advice",
    {},
    t(
      "Ein Nachweisweg genügt. Klicken Sie oben einen an, um nur seine Fragen zu sehen.",
      "One route is enough. Click one above to see its questions alone.",
    ),
  );
  const blanks = blanksOfIdleWalls();
  return h(
    "div.questions",
    {},
    objections(),
    blanks.length > 0 &&
      h(
        "section.blanks",
        {},
        h("h3", {}, t("Ohne Angabe gerechnet", "Calculated without an entry")),
        blanks,
      ),
    hasChoice && advice,
    groups.map(block),
    !questionCount() && !blanks.length && !state.view.problems.length && done,
  );
}
