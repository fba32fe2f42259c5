// The report's rich text as elements, and the small parts that results are made of.

import { h } from "./dom.js";
import { refresh } from "./editing.js";
import { choose, state, t } from "./state.js";

/** Opens a derivation. One that is opened from within another continues its trail. */
export function derive(link, event, standard) {
  const source = event?.currentTarget;
  const trail = source?.closest(".derivation") ? state.ui.trail : [];
  const opener = trail.length ? state.ui.opener : source;
  if (trail.at(-1)?.[0] === link) return;
  choose({ trail: [...trail, [link, standard ?? trail.at(-1)?.[1] ?? ""]], opener });
  refresh();
}

export function link(address, inner, { standard, ...props } = {}) {
  const onclick = (event) => {
    event.preventDefault();
    derive(address, event, standard);
  };
  return h("a.link", { href: "#", "data-link": address, onclick, ...props }, inner);
}

/** A clause, which opens its page of the rule book in another tab. */
export function clauseLink(words, cited, props) {
  if (!words || !cited) return words && h("span.clause", {}, words);
  const { standard, ...place } = cited;
  const href = `/page/clause/${standard}?${new URLSearchParams({ ...place, lang: state.lang })}`;
  const title = t("Im Regelbuch öffnen", "Open in the rule book");
  return h("a.clause", { href, target: "_blank", title, ...props }, words);
}

const plain = (parts) => parts.map((part) => (typeof part === "string" ? part : "")).join("");
const MARKS = {
  symbol: (name, index) => [h("var", {}, name), index.length > 0 && h("sub", {}, index)],
  power: (base, exponent) => [base, h("sup", {}, exponent)],
  fraction: (above, below) => h("span.fraction", {}, h("span", {}, above), h("span", {}, below)),
  root: (inner) => h("span.root", {}, "√", h("span", {}, inner)),
  bracket: (inner) => ["(", inner, ")"],
  magnitude: (inner) => ["|", inner, "|"],
  strong: (inner) => h("strong", {}, inner),
  code: (inner) => h("code", {}, inner),
  aside: (inner) => h("small", {}, inner),
  verdict: (kind, words) => h("span.badge", { class: plain(kind) }, sign(plain(kind)), words),
  break: () => h("br"),
};

/** With `links: false`, for text that stands within a link or a button itself. */
export function rich(parts, links = true) {
  return (parts ?? []).map((part) => {
    if (typeof part === "string") return part;
    const args = part[1].map((arg) => rich(arg, links));
    if (part[0] === "link") return links ? link(plain(args[0]), args[1]) : args[1];
    return MARKS[part[0]]?.(...args) ?? args;
  });
}

const SIGNS = { pass: "✓", fail: "✕", open: "?", not_applicable: "–" };

export const sign = (verdict) =>
  SIGNS[verdict] && h("span.sign", { class: verdict, "aria-hidden": true }, SIGNS[verdict]);

/** A verdict by sign, word and colour, which opens its derivation. */
export function badge({ link: address, verdict, word, usage, grey }, isShort = false) {
  const words = isShort
    ? [usage, h("span.unseen", {}, ` ${word}`)]
    : [word, usage && h("span.usage", {}, ` ${usage}`)];
  const props = { class: `badge ${verdict}${grey ? " grey" : ""}`, title: isShort ? word : null };
  return link(address, [sign(verdict), words], props);
}
