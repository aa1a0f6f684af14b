// Puts what the server said of each input beside its field.

import { byId } from "../base/dom.js";
import { units } from "../base/parts.js";
import { on, revision, state } from "../base/state.js";
import { current, markOf } from "./cases.js";
import { isCurrent, live } from "./live.js";

const rows = () => [...byId("form").querySelectorAll(".field")];

/** The field that a problem is about, if it is in this form. */
export function rowOf({ input, mark }) {
  const find = (prefix) => rows().find((row) => row.dataset.name === input && row.dataset.of === prefix);
  const isHere = !mark || mark === markOf(current());
  const isOwn = input in (current().inputs ?? {});
  return (
    (mark && isHere && isOwn && find("in")) ||
    (!isOwn || !mark ? (find("shared") ?? find("loads")) : null) ||
    (isHere && find("in"))
  );
}

export function goTo(row) {
  row.classList.remove("spare");
  row.closest("details")?.setAttribute("open", "");
  row.scrollIntoView({ block: "center" });
  row.querySelector("input, select, button")?.focus();
}

export const inputRow = (name) => {
  const [prefix, key] = name.startsWith("loads.") ? ["loads", name.slice(6)] : ["in", name];
  const find = (of) => rows().find((row) => row.dataset.name === key && row.dataset.of === of);
  return find(prefix) ?? find("loads");
};

function remarks() {
  const found = new Map(live.problems.map((problem) => [rowOf(problem), ["error", problem.message]]));
  const check = !live.problems.length && live.answer?.check;
  if (!check) return found;
  for (const [name, { shown, origin, used }] of Object.entries(check.inputs)) {
    const typed = current().inputs?.[name];
    const text = {
      given: typed === undefined ? "Shared by the whole file." : readAs(typed, shown),
      default: "Assumed.",
      derived: `${shown}, from the bars.`,
      linked: `= ${shown}`,
      combined: `= ${shown}${check.combinations.length ? ` under ${check.combinations.find((item) => item.governs)?.name}` : ""}`,
    }[origin];
    found.set(inputRow(name), [
      "note",
      used || origin === "derived" ? units(text) : "Not used by this design.",
    ]);
  }
  for (const name of check.missing) found.set(inputRow(name), ["needed", "Needed to complete the check."]);
  for (const text of check.warnings) found.set(inputRow(text.split(/[ .]/)[0]), ["needed", text]);
  return found;
}

/** How the value was read, where that is in another unit. */
function readAs(typed, shown) {
  if (typeof typed !== "string" || !/^-?\d/.test(shown)) return "";
  const value = shown.split(" = ").at(-1);
  return typed.split(" ").at(-1) === value.split(" ").at(-1) || !value.includes(" ") ? "" : `= ${value}`;
}

export function annotate() {
  if (live.revision !== revision) return;
  const found = remarks();
  const check = !live.problems.length && live.answer?.check;
  for (const row of rows()) {
    const [kind, text] = found.get(row) ?? ["", ""];
    // A note is hidden, not removed, while there is no result, so that the form does not jump.
    row.classList.toggle("outdated", !check && !kind && row.dataset.remark !== "error");
    if (!row.classList.contains("outdated")) {
      row.dataset.remark = kind;
      row.querySelector(".remark").textContent = text;
    }
    for (const box of row.querySelectorAll("input, select"))
      box.setAttribute("aria-invalid", kind === "error");
    const isWanted = ["error", "needed"].includes(kind);
    if (isWanted || (check && check.reads.includes(row.dataset.name))) row.classList.remove("spare");
    if (isWanted) row.closest("details")?.setAttribute("open", "");
  }
  markVerdicts();
}

function markVerdicts() {
  state.case.checks.forEach((_, index) => {
    const verdict = isCurrent() ? live.answer.checks[index].verdict : "";
    byId(`mark-${index}`)?.setAttribute("data-status", verdict);
    byId(`mark-${index}`)?.setAttribute("title", verdict.replaceAll("_", " "));
  });
}

on("answered", annotate);
on("waiting", markVerdicts);
