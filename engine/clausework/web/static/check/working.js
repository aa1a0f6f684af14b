// The typeset working. It is asked for only while its tab is open.

import { latestOnly, post } from "../base/api.js";
import { byId, fill, h, reportMarkup } from "../base/dom.js";
import { faults, hint } from "../base/parts.js";
import { on, revision, setDraft, state } from "../base/state.js";
import { asked } from "./cases.js";
import { inspect } from "./inspector.js";
import { isCurrent, live } from "./live.js";

const load = latestOnly(
  async (asOf) => ({
    asOf,
    ...(await post("working", { ...asked(), detail: state.drafts.fullWorking ? "full" : "standard" })),
  }),
  ({ asOf, html }) =>
    asOf === revision &&
    byId("steps") &&
    fill(byId("steps"), reportMarkup(html)).classList.remove("outdated"),
  (error) => byId("steps") && fill(byId("steps"), faults(error)),
);

export function showWorking(panel) {
  if (!byId("steps")) {
    const onchange = ({ target }) => {
      setDraft("fullWorking", target.checked);
      showWorking(panel);
    };
    const full = h("input", { type: "checkbox", checked: Boolean(state.drafts.fullWorking), onchange });
    const head = h(
      "div.actions.counts",
      hint("Click a symbol to see where it comes from."),
      h("label.pushed", full, "Show what does not apply"),
    );
    fill(panel, head, h("div.follows", { id: "steps" }));
  }
  if (!live.answer) fill(byId("steps"));
  if (isCurrent()) load(revision);
}

on("waiting", () => byId("steps")?.classList.add("outdated"));

byId("view-check").addEventListener("click", (event) => {
  const symbol = event.target.closest(".formula a[data-name]");
  if (!symbol) return;
  event.preventDefault();
  inspect(symbol.dataset.name);
});
