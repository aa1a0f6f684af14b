// For one value: its clause, its working, what it uses and what uses it.

import { latestOnly, post } from "../base/api.js";
import { button, byId, fill, h, reportMarkup } from "../base/dom.js";
import { badge, faults, units } from "../base/parts.js";
import { on, revision } from "../base/state.js";
import { provisionAddress } from "../views/addresses.js";
import { asked, chooseMark, codeOf, current, markOf, typeOf } from "./cases.js";
import { isCurrent } from "./live.js";
import { inputRow } from "./remarks.js";
import { reach } from "./verdict.js";

const pane = byId("inspector");
let subject = null;
let opener = null;

/** A name that opens the inspector. `place` tells apart the buttons for one name. */
export const traced = (name, place, title) =>
  button(name, () => inspect(name), { id: `trace-${place}-${name}`, class: "link name", title });

export function inspect(name, mark = markOf(current())) {
  if (!pane.contains(document.activeElement)) opener = document.activeElement;
  if (mark !== markOf(current())) chooseMark(mark);
  subject = { name, check: current(), type: typeOf(current()) };
  pane.hidden = false;
  pane.focus({ preventScroll: true });
  if (isCurrent()) load(revision);
}

function close() {
  const hadFocus = pane.contains(document.activeElement);
  subject = null;
  fill(pane).hidden = true;
  if (hadFocus) (opener?.isConnected ? opener : (byId(opener?.id) ?? byId("panels"))).focus();
}

const closer = () => button("Close", close, { id: "close-inspector", class: "link" });

function neighbours(title, items) {
  const entry = (item) => {
    const name = item.mark === markOf(current()) ? item.name : `${item.mark}.${item.name}`;
    return h(
      "li",
      button(name, () => inspect(item.name, item.mark), { class: "link name" }),
      " ",
      units(item.summary),
    );
  };
  return h("div", h("h3", title), items.length ? h("ul", items.map(entry)) : h("p.hint", "Nothing."));
}

function show({ asOf, name, summary, step, working, uses, used_by: usedBy }) {
  if (!subject || asOf !== revision) return;
  const isDeclared = step?.id === `${typeOf(current())}.${name}`;
  const row = !step && inputRow(name.split(".")[0]);
  fill(
    pane,
    h(
      "header",
      h("h2.follows", h("code", name), " ", step && step.status !== "computed" ? badge(step.status) : units(summary)),
      closer(),
    ),
    h(
      "div.follows",
      step &&
        h(
          "p",
          step.clause &&
            (isDeclared
              ? h("a", { href: provisionAddress(codeOf(current()), step.id) }, `Clause ${step.clause}`)
              : step.clause),
          " ",
          step.says,
          step.standing === "unconfirmed" && " (Unconfirmed.)",
        ),
      row &&
        h(
          "p",
          button("Go to this input", () => reach(row), { class: "link" }),
        ),
      working && h("div.working", reportMarkup(working)),
      h("div.neighbours", neighbours("Uses", uses), neighbours("Used by", usedBy)),
    ),
  );
}

const load = latestOnly(
  async (asOf) => ({ asOf, ...(await post("explain", { ...asked(), name: subject.name })) }),
  show,
  (error) => subject && fill(pane, h("header", h("h2", subject.name), closer()), faults(error)),
);

on("answered", () => subject && isCurrent() && load(revision));
on("waiting", () => pane.querySelectorAll(".follows").forEach((part) => part.classList.add("outdated")));
on(
  "rebuild",
  () => subject && (subject.check !== current() || subject.type !== typeOf(current())) && close(),
);
document.addEventListener(
  "keydown",
  (event) => event.key === "Escape" && subject && !byId("dialog").open && close(),
);
