// A person's judgement of a review item. It carries `seen`, and the name is always typed.

import { button, byId, fill, h, labelled, textBox } from "../base/dom.js";
import { block } from "../base/parts.js";
import { setDraft, state } from "../base/state.js";
import { current, markOf, put, restructure } from "./cases.js";
import { asText } from "./controls.js";
import { isCurrent } from "./live.js";

const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

export function attest(step) {
  if (!isCurrent()) return;
  const dialog = byId("dialog");
  const key = `attest.${markOf(current())}.${step.id}`;
  const draft = { by: "", date: today(), note: "", ...state.drafts[key] };
  const box = (name, attributes) =>
    textBox(draft[name], (text) => setDraft(key, Object.assign(draft, { [name]: text })), {
      id: `attest-${name}`,
      ...attributes,
    });

  function onsubmit(event) {
    event.preventDefault();
    const made = {
      by: draft.by.trim(),
      date: draft.date,
      note: draft.note.trim() || undefined,
      seen: step.seen,
    };
    if (event.submitter.value === "no") made.met = "false";
    dialog.close();
    setDraft(key, undefined);
    restructure(() => {
      put(current(), "attest", step.name, undefined);
      put(current(), "attest", step.id, made);
    });
  }

  const form = h(
    "form",
    { onsubmit },
    h("h2", { id: "dialog-title" }, `Judge ${step.clause ?? step.name} for ${markOf(current())}`),
    h("p", step.says),
    h(
      "div.identity.even",
      labelled("Your name or initials", box("by", { required: true, pattern: ".*\\S.*" })),
      labelled("Date", box("date", { type: "date", required: true })),
    ),
    labelled("Note, such as the detail that shows it", box("note")),
    h(
      "p.hint",
      "It is printed in the calculation. It lapses if an input that this clause concerns is changed.",
    ),
    h(
      "p.actions",
      h("button.primary", { value: "yes" }, "It is met"),
      h("button", { value: "no" }, "It is not met"),
      button("Cancel", () => dialog.close(), { class: "link" }),
    ),
  );
  fill(dialog, form).setAttribute("aria-labelledby", "dialog-title");
  dialog.showModal();
}

/** Those that the file holds, whether or not they still stand. */
export function attestations(check) {
  const rows = Object.entries(check.attest ?? {}).map(([id, made]) => {
    const withdraw = () => restructure(() => put(check, "attest", id, undefined));
    const told = [made?.by, made?.date, made?.met && `met: ${made.met}`, made?.note]
      .filter(Boolean)
      .map(asText)
      .join(" · ");
    return h(
      "div.attestation",
      h(
        "div",
        h("code", id),
        h("p", told),
        !made?.seen && h("p.hint", "It has no seen, so it stands whatever the inputs become."),
      ),
      button("Withdraw", withdraw, { class: "chip", "aria-label": `Withdraw ${id}` }),
    );
  });
  return rows.length > 0 && block("Attestations", rows);
}
