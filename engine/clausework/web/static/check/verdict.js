// The band that is always in view: the verdict, or why there is none.

import { button, byId, fill, h } from "../base/dom.js";
import { shortName } from "../base/packs.js";
import { badge, plural, words } from "../base/parts.js";
import { announce, changed, on } from "../base/state.js";
import { chooseMark, current, markOf } from "./cases.js";
import { live } from "./live.js";
import { goTo, rowOf } from "./remarks.js";

export function reach(row) {
  announce("tab", "inputs");
  if (row) goTo(row);
}

function refused() {
  const [first] = live.problems;
  const row = rowOf(first);
  const isElsewhere = !row && first.mark && first.mark !== markOf(current());
  const action =
    (row && button("Go to it", () => reach(row), { id: "go-to", class: "link" })) ||
    (isElsewhere &&
      button(`Go to ${first.mark}`, () => chooseMark(first.mark), { id: "go-to", class: "link" })) ||
    (first.kind === "no-server" &&
      button("Try again", () => changed({ rebuild: true }), { id: "go-to", class: "link" }));
  const more = live.problems.length > 1 && ` And ${live.problems.length - 1} more.`;
  return [
    h("strong.word", "No result"),
    h("p.why", isElsewhere && `In ${first.mark}: `, first.message, more, " ", action),
  ];
}

function verdict({ check, verdict: overall }) {
  const reviews = check.steps.filter((step) => step.status === "review").length;
  const open = [
    check.missing.length > 0 && `${plural(check.missing.length, "input")} missing`,
    reviews > 0 && `${plural(reviews, "clause")} to judge`,
    check.warnings.length > 0 && plural(check.warnings.length, "warning"),
    check.leaves_out.length > 0 && `${plural(check.leaves_out.length, "matter")} not checked`,
    check.cautions.length > 0 && plural(check.cautions.length, "caution"),
  ].filter(Boolean);
  return [
    h("strong.word", words(check.verdict)),
    h(
      "p.why",
      overall !== check.verdict && h("span.overall", "The whole file: ", badge(overall)),
      h("b", `${check.mark}: ${check.title}, ${shortName(check.code)}`),
      check.governing && h("span", `Governed by ${check.governing_text}`),
      h("span.reservations", open.join(" · ")),
    ),
    check.utilization_text &&
      h("p.utilization", h("b", check.utilization_text), h("span", "strength"), h("span", "utilization")),
  ];
}

on("answered", () => {
  const isRefused = live.problems.length > 0;
  byId("verdict").dataset.status = isRefused ? "" : live.answer.check.verdict;
  fill(byId("verdict"), isRefused ? refused() : verdict(live.answer));
});

// The verdict goes at once. Its colour fades, so that typing does not make it flash.
on("waiting", () => {
  byId("verdict").dataset.status = "";
  const word = byId("verdict").querySelector(".word") ?? byId("verdict").appendChild(h("strong.word"));
  word.textContent = "…";
});
