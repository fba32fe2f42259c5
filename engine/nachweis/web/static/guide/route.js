// The last step of the guided start: the route, with the tables that it lacks, and the method.

import { h } from "../dom.js";
import { show } from "../editing.js";
import { fieldRow } from "../forms/controls.js";
import { badge } from "../rich.js";
import { partNamed, results, state, t } from "../state.js";
import { lackingTables } from "./licensed.js";

export function routeChoice() {
  const routes = results()?.summary.routes ?? [];
  const row = (link, title, more) => {
    const checked = state.showing.route === link;
    const props = { type: "radio", name: "route", checked, onchange: () => show({ route: link }) };
    return h(
      "div.way",
      { key: link },
      h("label", {}, h("input", props), ` ${title}`),
      more,
      lackingTables(link),
    );
  };
  const advice = t(
    "Ein Weg genügt. Die Wahl bestimmt, was gefragt wird; oben lässt sie sich jederzeit ändern.",
    "One route is enough. The choice decides what is asked; change it at the top at any time.",
  );
  const method = partNamed("analysis")?.fields.find((one) => one.name === "method");
  return [
    routes.length > 1 && [
      h("p.help", {}, advice),
      row("", t("Alle Wege, der einfachste zuerst", "All routes, the simplest first")),
    ],
    routes.map((one) => row(one.link, one.title, badge(one))),
    method && fieldRow({ ...method, help: partNamed("analysis").help }, ["analysis", "method"], "guide"),
  ];
}
