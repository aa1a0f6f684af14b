// Keeps the result in step with the form. One request is out at a time, and the last change always gets one.

import { post } from "../base/api.js";
import { byId } from "../base/dom.js";
import { announce, on, revision } from "../base/state.js";
import { asked } from "./cases.js";

export const live = { answer: null, problems: [], revision: -1 };
export const isCurrent = () => live.revision === revision && !live.problems.length;

let isAsking = false;

function publish() {
  const phase = live.revision !== revision ? "waiting" : live.problems.length ? "refused" : "current";
  byId("view-check").dataset.phase = phase;
  announce(phase === "waiting" ? "waiting" : "answered");
}

export async function refresh() {
  publish();
  if (isAsking) return;
  isAsking = true;
  while (live.revision !== revision) {
    const asOf = revision;
    const outcome = await post("live", asked()).then(
      (answer) => ({ answer, problems: [] }),
      (error) => ({ problems: error.problems ?? [error] }),
    );
    if (asOf === revision) Object.assign(live, outcome, { revision: asOf });
  }
  isAsking = false;
  publish();
}

on("changed", refresh);
