// The small pieces that every view uses.

import { h } from "./dom.js";

export const words = (name) => name.replaceAll("_", " ");
export const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
export const isUnmet = (status) => ["fail", "out_of_scope", "error"].includes(status);

const POWERS = { 2: "²", 3: "³", 4: "⁴" };
export const units = (text) => text?.replace(/(?<=[a-z])\^([234])(?!\.?\d)/g, (_, power) => POWERS[power]);

export const badge = (status) => h("span.badge", { "data-status": status }, words(status));

/** The line on the bar stands at a utilization of 1. */
export function bar(utilization, status, text) {
  if (!text || text === "-") return null;
  const used = h("i");
  used.style.width = `${Math.min(utilization ?? 2, 1.25) * 80}%`;
  return h("span.usage", { "data-status": status }, h("span.track", used), h("span.ratio", text));
}

/** A heading that ends in # is that of a column of numbers, and one that ends in ? is dropped when narrow. */
export function table(headings, rows, className = "") {
  const kind = (heading) => (/#\??$/.test(heading) ? ".number" : "") + (/\?$/.test(heading) ? ".wide" : "");
  const head = headings.map((text) => h(`th${kind(text)}`, { scope: "col" }, text.replace(/[#?]+$/, "")));
  const body = rows.map((cells) =>
    h(
      "tr",
      cells.map((cell, i) => h(`td${kind(headings[i])}`, [cell])),
    ),
  );
  return h(
    "div.scrolls",
    h("table", { class: `rows ${className}` }, h("thead", h("tr", head)), h("tbody", body)),
  );
}

export const block = (title, ...content) => h("section.block", h("h2", title), content);

export const listed = (title, texts) =>
  texts?.length > 0 &&
  block(
    title,
    h(
      "ul.notes",
      texts.map((text) => h("li", [text])),
    ),
  );

export const hint = (...text) => h("p.hint", text);

export const problemText = ({ file, line, message }) =>
  file ? `${file}${line ? `, line ${line}` : ""}: ${message}` : message;

export const faults = (error, text = problemText) =>
  h(
    "ul.faults",
    { role: "alert" },
    (error.problems ?? [error]).slice(0, 50).map((problem) => h("li", text(problem))),
  );
