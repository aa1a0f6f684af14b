// Building elements. Text only ever becomes a text node.

export const byId = (id) => document.getElementById(id);

const nodes = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** h("td.number", {title, onclick}, ...children). Attributes and children that are false are left out. */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  element.append(...nodes(children));
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "value") element.value = value ?? "";
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  return element;
}

/** Replaces an element's content. The focus returns to the element that has the same id. */
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) ? document.activeElement : null;
  element.replaceChildren(...nodes(children));
  if (!focused || focused === element) return element;
  const again = focused.isConnected ? focused : focused.id && byId(focused.id);
  (again || element.closest("[tabindex]"))?.focus({ preventScroll: true });
  if (again && focused.selectionStart != null)
    again.setSelectionRange?.(focused.selectionStart, focused.selectionEnd);
  return element;
}

/** For what the report code made, which has escaped all users' text. */
export function reportMarkup(markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  return template.content;
}

export const button = (text, onclick, attributes = {}) =>
  h("button", { type: "button", onclick, ...attributes }, text);

/** `options` are [value, text] pairs. A value that is not among them is shown, not lost. */
export function select(options, value, onchange, attributes = {}) {
  const all = options.some(([known]) => known === value) ? options : [...options, [value, value]];
  const items = all.map(([known, text]) => h("option", { value: known }, text));
  return h("select", { ...attributes, value, onchange: (event) => onchange(event.target.value) }, items);
}

export function textBox(value, oninput, attributes = {}) {
  const plain = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  return h("input", { ...plain, ...attributes, value, oninput: (event) => oninput(event.target.value) });
}

export const labelled = (text, control) => h("div.labelled", h("label", { for: control.id }, text), control);
