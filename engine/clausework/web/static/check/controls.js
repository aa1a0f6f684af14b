// The control for one value. It reads and writes the text that a case file holds.

import { h, select, textBox } from "../base/dom.js";
import { units, words } from "../base/parts.js";
import { offerLinks } from "./links.js";

const NUMBER = String.raw`[+-]?(?:(?:\d+[ -])?\d+/\d+|[\d.,]*\d[\d.,]*(?:[eE][+-]?\d+)?)`;
const BARE = new RegExp(`^${NUMBER}$`);
const WITH_UNIT = new RegExp(`^(${NUMBER}) ([A-Za-z][A-Za-z*/^()]*(?:\\^\\d)?)$`);

export const asText = (value) => (typeof value === "object" ? JSON.stringify(value) : String(value ?? ""));

/** `options`: id, label, system (us or si), and fallback, the value that serves if this one is blank. */
export function control(spec, value, onchange, options) {
  const make = spec.kind === "boolean" || spec.choices ? choice : quantity;
  return make(spec, asText(value), (text) => onchange(text || undefined), options);
}

function choice(spec, text, onchange, { id, label, fallback }) {
  const known = spec.choices?.map((word) => [word, words(word)]) ?? [
    ["true", "yes"],
    ["false", "no"],
  ];
  const blank =
    fallback === undefined ? "" : `(${known.find(([word]) => word === fallback)?.[1] ?? fallback})`;
  return select([["", blank], ...known], text, onchange, { id, "aria-label": label });
}

/** A bare number takes the unit that stands beside it. A typed unit takes that one's place. */
function quantity(spec, text, onchange, { id, label, system, fallback }) {
  let unit = spec.kind === "bar" ? "" : spec.units[system];
  const suffix = h("span.unit", { id: `${id}-unit` });
  const example = { bar: "#7 or T16", bars: "2-#7, or area" }[spec.kind];
  const attributes = { id, "aria-label": label, "aria-describedby": suffix.id };
  const box = textBox("", typed, {
    ...attributes,
    placeholder: fallback === undefined ? example : `(${asText(fallback)})`,
  });

  function typed(entry) {
    const isBare = BARE.test(entry.trim());
    text = isBare && unit ? `${entry.trim()} ${unit}` : entry.trim();
    showUnit(isBare);
    offerLinks(box, spec);
    onchange(text);
  }

  function showUnit(isApart) {
    suffix.textContent = isApart || (!text && !box.placeholder) ? units(unit) : "";
  }

  function settle() {
    const parts = unit && WITH_UNIT.exec(text);
    if (parts) unit = parts[2];
    box.value = parts ? parts[1] : text;
    showUnit(Boolean(parts));
  }

  box.addEventListener("blur", settle);
  settle();
  return h("span.quantity", box, suffix);
}
