// The controls above the plan. They set what a tool draws, or change what is selected.

import { h } from "../dom.js";
import { notify, render, state, t } from "../state.js";
import { focusPlan } from "./canvas.js";
import { decimal } from "./marks.js";
import { lengthIn } from "./numbers.js";
import { storeyOnShow } from "./shapes.js";

export const option = (name, usual) => state.ui.plan.options[name] ?? usual;

export const setOption = (name) => (value) => {
  state.ui.plan.options[name] = value;
  render();
};

export function refuseNumber(text) {
  notify(
    t(
      `„${text}“ ist hier kein mögliches Maß. Schreiben Sie etwa 2,5 oder 24 cm.`,
      `“${text}” is not a possible size here. Write 2.5 or 24 cm, say.`,
    ),
    "warning",
  );
}

/** `value` is in metres or degrees, and undefined where the selected shapes differ. */
export function numberField(label, value, unit, set, least = 0.01) {
  const shown = value == null ? "" : decimal(unit === "mm" ? value * 1000 : value);
  const onchange = ({ target }) => {
    const [text, typed] = [target.value, lengthIn(target.value, unit)];
    target.value = shown;
    if (typed >= least) set(typed);
    else refuseNumber(text);
  };
  const onkeydown = ({ key, target }) => {
    if (key === "Escape") target.value = shown;
    if (key === "Enter" || key === "Escape") focusPlan();
  };
  const props = { value: shown, onchange, onkeydown, onfocus: ({ target }) => target.select() };
  return h(
    "label",
    { key: label },
    label,
    h("input.number", { ...props, "aria-label": label }),
    h("span.unit", {}, unit),
  );
}

export function choiceField(label, value, choices, set) {
  const onchange = ({ target }) => set(target.value);
  const listed = choices.map(([name, title]) => h("option", { key: name, value: name }, title));
  const props = { value: value ?? "", onchange, "aria-label": label };
  return h("label", { key: label }, label, h("select", props, listed));
}

export function checkField(label, checked, set) {
  const box = h("input", { type: "checkbox", checked, onchange: () => set(!checked) });
  return h("label", { key: label }, box, label);
}

/** Whether what is drawn stands in all storeys, or in the one on show. */
export function storeyScope(name, usual = false) {
  const isOn = () => option(name, usual) && state.view.plan.storeys.length > 1;
  return {
    storeys: () => (isOn() ? [storeyOnShow()] : null),
    field: () =>
      state.view.plan.storeys.length > 1 &&
      checkField(
        t(`nur in ${storeyOnShow()}`, `only in ${storeyOnShow()}`),
        isOn(),
        setOption(name),
      ),
  };
}
