// The page is described anew after each change, and only the differences touch the document.
// Text only ever becomes a text node.

const SVG = "http://www.w3.org/2000/svg";
const described = new WeakMap();

/** `h("button.primary", {onclick}, "Save")`. A `key` keeps an element's identity among its siblings. */
export function h(selector, props, ...children) {
  const [tag, ...classes] = selector.split(".");
  const kept = children.flat(Infinity).filter((child) => child || child === 0);
  const all = [...classes, props?.class].filter(Boolean).join(" ");
  return {
    tag,
    key: props?.key,
    selector,
    props: { ...props, class: all || null },
    children: kept,
  };
}

export function patch(parent, children) {
  const existing = new Map([...parent.childNodes].map((node) => [described.get(node)?.id, node]));
  const counts = {};
  const wanted = children.map((child) => {
    const node = typeof child === "object" ? child : { selector: "#text", text: String(child) };
    const name = `${node.selector}:${node.key ?? ""}`;
    counts[name] = (counts[name] ?? 0) + 1;
    node.id = `${name}:${counts[name]}`;
    return node;
  });
  const ids = new Set(wanted.map((node) => node.id));
  for (const [id, element] of existing) if (!ids.has(id)) element.remove();
  let next = parent.firstChild;
  for (const node of wanted) {
    const element = existing.get(node.id) ?? create(node, parent);
    if (element === next) {
      next = next.nextSibling;
    } else if (element.contains(document.activeElement)) {
      // Moving an element would take its focus, so its siblings move instead.
      next = element.nextSibling;
    } else {
      parent.insertBefore(element, next);
    }
    update(element, node);
  }
}

function create(node, parent) {
  if (!node.tag) return document.createTextNode("");
  const isDrawn = node.tag === "svg" || parent.namespaceURI === SVG;
  return isDrawn ? document.createElementNS(SVG, node.tag) : document.createElement(node.tag);
}

function update(element, node) {
  const before = described.get(element);
  described.set(element, node);
  if (!node.tag) {
    if (before?.text !== node.text) element.data = node.text;
    return;
  }
  const old = before?.props ?? {};
  for (const name in old) if (!(name in node.props)) assign(element, name, null);
  for (const name in node.props) {
    if (node.props[name] !== old[name]) assign(element, name, node.props[name]);
  }
  patch(element, node.children);
  const { value, checked } = node.props;
  const isTyping = element === document.activeElement && value === old.value;
  if (value !== undefined && element.value !== value && !isTyping) element.value = value;
  if (checked !== undefined && checked !== element.checked) element.checked = checked;
  if (!before) node.props.mounted?.(element);
}

function assign(element, name, value) {
  if (name === "key" || name === "mounted" || name === "checked") return;
  if (name === "value" && element.tagName !== "OPTION") return;
  // The page's security policy forbids the attribute `style`.
  if (name === "styled") Object.assign(element.style, value);
  else if (name.startsWith("on")) element[name] = value;
  else if (name.startsWith("aria-") && value != null) element.setAttribute(name, value);
  else if (value == null || value === false) element.removeAttribute(name);
  else element.setAttribute(name, value === true ? "" : value);
}
