// What differs between two editions.

import { get, latestOnly } from "../base/api.js";
import { byId, fill, h, labelled, select } from "../base/dom.js";
import { codeOptions, codes, neighbourOf, packOf } from "../base/packs.js";
import { block, faults, hint, listed } from "../base/parts.js";
import { setDraft, state } from "../base/state.js";
import { codeOf, current } from "../check/cases.js";
import { address } from "./addresses.js";
import { changeEntry } from "./changes.js";

function usualPair() {
  const own = codeOf(current());
  const to = neighbourOf(own) ? own : (codes.findLast((pack) => neighbourOf(pack.code))?.code ?? own);
  return [neighbourOf(to) ?? to, to].sort();
}

const load = latestOnly(
  (from, to) => get("diff", { from, to }),
  list,
  (error) => fill(byId("changes"), faults(error)),
);

export function showEditions(view, ...pair) {
  const [from, to] = pair.length === 2 && pair.every(packOf) ? pair : usualPair();
  const go = (...codes) => (location.hash = address("editions", ...codes));
  fill(
    view,
    h("h2.title", "What changes between editions"),
    h(
      "div.actions",
      labelled(
        "From",
        select(codeOptions(), from, (code) => go(code, to), { id: "diff-from" }),
      ),
      labelled(
        "To",
        select(codeOptions(), to, (code) => go(from, code), { id: "diff-to" }),
      ),
    ),
    h("div", { id: "changes" }, hint("Comparing…")),
  );
  load(from, to);
}

function list(diff) {
  const { diffType = "", renumbered = false } = state.drafts;
  const redraw = (name) => (value) => {
    setDraft(name, value);
    list(diff);
  };
  const type = diffType in diff.titles ? diffType : "";
  const shown = diff.changes.filter((change) => renumbered || change.kind !== "renumbered");
  const groups = Object.entries(diff.titles)
    .filter(([id]) => !type || id === type)
    .map(([id, title]) => {
      const entries = shown
        .filter((change) => change.type === id)
        .map((change) => changeEntry(change, diff.from, diff.to, hint(change.reach_text)));
      return block(title, entries.length ? entries : hint("No encoded rule differs."));
    });
  const onchange = (event) => redraw("renumbered")(event.target.checked);
  fill(
    byId("changes"),
    h(
      "div.actions.counts",
      select([["", "Every type"], ...Object.entries(diff.titles)], type, redraw("diffType"), {
        id: "diff-type",
        "aria-label": "Type",
      }),
      h(
        "label",
        h("input", { type: "checkbox", id: "renumbered", checked: renumbered, onchange }),
        "Show what was only renumbered",
      ),
      h(
        "span.pushed",
        Object.entries(diff.counts)
          .map(([kind, count]) => `${count} ${kind}`)
          .join(", "),
      ),
    ),
    listed("Cautions", diff.cautions),
    groups,
  );
}
