// The selected check under two editions, side by side, with the causes of the difference.

import { latestOnly, post } from "../base/api.js";
import { button, byId, fill, h, labelled, select } from "../base/dom.js";
import { attempt } from "../base/notice.js";
import { codeOptions, neighbourOf, relativesOf, shortName } from "../base/packs.js";
import { badge, bar, block, faults, hint, listed, table, units, words } from "../base/parts.js";
import { on, revision, setDraft, state } from "../base/state.js";
import { changeEntry } from "../views/changes.js";
import { asked, changeCode, codeOf, current, markOf } from "./cases.js";

const show = (...content) => byId("sides") && fill(byId("sides"), content).classList.remove("outdated");

const load = latestOnly(
  async (asOf, from, to) => ({ asOf, ...(await post("impact", { ...asked(), from, to })) }),
  (answer) => answer.asOf === revision && show(sideBySide(answer)),
  (error) => show(faults(error, (problem) => problem.message)),
);

export function showComparison(panel) {
  const own = codeOf(current());
  const others = relativesOf(own);
  if (!others.length)
    return fill(panel, hint(`There is no other edition of ${shortName(own)} to compare with.`));
  const other = others.some((pack) => pack.code === state.drafts.compareWith)
    ? state.drafts.compareWith
    : neighbourOf(own);
  const choose = (code) => {
    setDraft("compareWith", code);
    showComparison(panel);
  };
  const adopt = attempt("The edition was not changed.", () => {
    setDraft("compareWith", own);
    return changeCode(other, { keepsExample: true });
  });
  const sides = byId("sides") ?? h("div.follows", { id: "sides" });
  sides.classList.add("outdated");
  fill(
    panel,
    h(
      "div.actions",
      labelled(
        `Compare ${shortName(own)} with`,
        select(codeOptions(others), other, choose, { id: "compare-with" }),
      ),
      button(`Switch to ${shortName(other)}`, adopt, { id: "adopt" }),
    ),
    sides,
  );
  load(revision, own, other);
}

function sideBySide({ from, to, cautions, check: { before, after, moves, causes, notes } }) {
  const card = (side) =>
    h(
      "div.card",
      { "data-status": side.verdict },
      h("b", shortName(side.code)),
      h("strong", words(side.verdict).toUpperCase()),
      [
        side.governing_text && h("p", `Governed by ${side.governing_text}`),
        side.utilization_text && h("p", `Strength utilization ${side.utilization_text}`),
      ],
    );
  const stepOf = (side, id) => side.steps.find((step) => step.id === id);
  const cell = (step) =>
    !step
      ? "–"
      : step.shown
        ? units(step.shown)
        : h("div.stacked", bar(step.utilization, step.status, step.utilization_text), badge(step.status));
  const steps = new Map([...before.steps, ...after.steps].map((step) => [step.id, step]));
  const rows = (wanted) =>
    [...steps.values()]
      .filter(wanted)
      .map(({ id, name, says }) => [
        [
          h("code", { title: says }, name),
          moves[id] && moves[id] !== name && h("small", `because of ${moves[id]}`),
        ],
        cell(stepOf(before, id)),
        cell(stepOf(after, id)),
      ]);
  const compared = (title, cells) =>
    cells.length > 0 && h("section.block", table([title, shortName(from), shortName(to)], cells, "compared"));
  const effect = ({ mark, shown }) =>
    shown.every(Boolean) &&
    h("p", h("b", units(`${mark === markOf(current()) ? "Here" : `In ${mark}`}: ${shown.join(" → ")}`)));
  return [
    h("div.sides", card(before), card(after)),
    listed("Notes", [...notes, ...cautions]),
    compared(
      "What differs",
      rows((step) => step.id in moves),
    ),
    causes.length
      ? block(
          "Causes",
          causes.map((cause) => changeEntry(cause, from, to, effect(cause))),
        )
      : hint("No changed rule bears on this result."),
    compared(
      "The same in both",
      rows((step) => step.role === "require" && !(step.id in moves)),
    ),
  ];
}

on("waiting", () => byId("sides")?.classList.add("outdated"));
