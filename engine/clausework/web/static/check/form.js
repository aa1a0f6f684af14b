// The left pane: the checks of the case, and the inputs of the selected one.

import { button, byId, fill, h, labelled, select, textBox } from "../base/dom.js";
import { attempt } from "../base/notice.js";
import { codeOptions, shortName, typesOf } from "../base/packs.js";
import { block, hint } from "../base/parts.js";
import { edit, on, setDraft, state } from "../base/state.js";
import { attestations } from "./attestations.js";
import * as cases from "./cases.js";
import { asText } from "./controls.js";
import { field, undeclared } from "./fields.js";
import { live } from "./live.js";
import { annotate } from "./remarks.js";
import { wholeFile } from "./whole-file.js";

let builds = 0;
let remind = () => {};

// Arrow keys in a list ask for one change after another, and each must start from the last one's outcome.
let lastChange = Promise.resolve();
const inTurn = (failure, change) => (value) =>
  (lastChange = lastChange.then(() => attempt(failure, change)(value)));

async function build() {
  const check = cases.current();
  const turn = ++builds;
  // While a form is fetched, the old one would take typing that belongs to no check.
  const clearing = setTimeout(() => turn === builds && fill(byId("form"), hint("Loading the form…")));
  const [forms, types] = await Promise.all([
    Promise.all(state.case.checks.map((item) => cases.formFor(item).catch(() => null))),
    typesOf(cases.codeOf(check)).catch(() => []),
  ]);
  clearTimeout(clearing);
  if (turn !== builds) return;
  const form = forms[state.selected];
  fill(
    byId("form"),
    marks(),
    identity(check, form, types),
    strays(check, form),
    form && inputs(check, form),
    attestations(check),
    wholeFile(forms.filter(Boolean), form),
  );
  byId("form").dataset.form = `${cases.codeOf(check)} ${cases.typeOf(check)}`;
  annotate();
}

function marks() {
  const tabs = state.case.checks.map((check, index) => {
    const attributes = {
      id: `mark-${index}`,
      class: "mark",
      "aria-pressed": String(index === state.selected),
    };
    return button(cases.markOf(check), () => cases.choose(index), attributes);
  });
  return h(
    "div.marks",
    h("div", { role: "group", "aria-label": "Checks" }, tabs),
    button(
      "Add",
      attempt("No check was added.", () => cases.addCheck()),
      { id: "add", class: "link", "aria-label": "Add a check" },
    ),
    button("Copy", cases.copyCheck, { id: "copy", class: "link", "aria-label": "Copy this check" }),
    tabs.length > 1 &&
      button("Remove", cases.removeCheck, { id: "remove", class: "link", "aria-label": "Remove this check" }),
  );
}

function identity(check, form, types) {
  const code = cases.codeOf(check);
  const titles = types.map((item) => [item.type, item.title]).sort((a, b) => a[1].localeCompare(b[1]));
  const named = (key) =>
    textBox(
      check[key],
      (text) => {
        edit(() => (check[key] = text || undefined));
        byId(`mark-${state.selected}`).textContent = cases.markOf(check);
      },
      { id: key },
    );
  const changeType = inTurn("The type was not changed.", (type) => cases.changeType(code, type));
  return h(
    "div.identity",
    labelled(
      "Code",
      select(codeOptions(), code, inTurn("The code was not changed.", cases.changeCode), { id: "code" }),
    ),
    labelled("Type", select(titles, cases.typeOf(check), changeType, { id: "type" })),
    labelled("Mark", named("mark")),
    labelled("Assembly, if it is part of one", named("assembly")),
    form && hint(form.about),
  );
}

/** Entries that this type does not take stay in view until the user removes them. */
function strays(check, form) {
  const known = (name) => form?.inputs.some((spec) => spec.name === name);
  const option = (name) => form?.load_options.find((spec) => spec.name === name);
  const names = Object.keys(check.inputs ?? {}).filter((name) => !known(name));
  const rows = names.map((name) => {
    const remove = () => cases.restructure(() => cases.put(check, "inputs", name, undefined));
    const action = button("×", remove, { class: "chip", "aria-label": `Remove ${name}` });
    return field(option(name) ?? undeclared(name), check, "inputs", { prefix: "in", form, action });
  });
  return rows.length > 0 && block(`Not among this type's inputs in ${shortName(cases.codeOf(check))}`, rows);
}

function inputs(check, form) {
  const rows = form.inputs.map((spec) => {
    const shared = state.case.inputs?.[spec.name];
    const row = field(spec, check, "inputs", { prefix: "in", form, fallback: shared ?? spec.default });
    row.classList.toggle("spare", check.inputs?.[spec.name] === undefined && shared === undefined);
    return row;
  });
  const showAll = h("input", { type: "checkbox", id: "show-all", checked: Boolean(state.drafts.showAll) });
  showAll.addEventListener("change", () => setDraft("showAll", showAll.checked));
  const reminder = h("span.aside", { id: "example" });
  remind = () => (reminder.textContent = exampleReminder(check, form));
  remind();
  return h(
    "section.block.inputs",
    h("h2", "Inputs", reminder),
    rows,
    h("label.all", showAll, "Show the inputs that this design does not need"),
    hint(
      "Type any unit after a number. =MARK.NAME takes a value from another check. A value in brackets serves while the box is blank.",
    ),
  );
}

/** One changed value does not make the rest the user's own. Those of an opened file are. */
function exampleReminder(check, form) {
  const entries = Object.entries(form.example);
  const same = entries.filter(([name, value]) => asText(check.inputs?.[name]) === asText(value)).length;
  if (same === entries.length) return "Example values: replace each";
  return !state.source && same > entries.length / 2 ? `${same} values are still the example's` : "";
}

let shown = null;

on("rebuild", () => {
  // Another check's result must not stand beside this form, even greyed.
  const check = cases.current();
  const identity = `${state.file} ${state.selected} ${cases.codeOf(check)} ${cases.typeOf(check)}`;
  if (identity !== shown) {
    live.answer = null;
    for (const id of ["panels", "verdict"]) fill(byId(id));
    byId("form").scrollTo(0, 0);
  }
  shown = identity;
  build();
});
on("changed", () => remind());
