// The Design tab: asks for a capacity or the lightest design. An answer lasts until the form changes.

import { get, path, post } from "../base/api.js";
import { button, byId, fill, h, labelled, select, textBox } from "../base/dom.js";
import { notify } from "../base/notice.js";
import { block, faults, hint, plural } from "../base/parts.js";
import { on, revision, setDraft, state } from "../base/state.js";
import { asked, codeOf, current, markOf, restructure, typeOf } from "./cases.js";
import { isMapping } from "./fields.js";
import { capacityAnswer, designAnswer } from "./sizing-answers.js";

const FIRST_VARIED = 2;
const draftKey = () => `sizing.${typeOf(current())}`;
const draft = () => state.drafts[draftKey()] ?? {};
const remember = (change) => setDraft(draftKey(), { ...draft(), ...change });

export async function showSizing(panel) {
  const check = current();
  const loads = Object.entries({ ...state.case.inputs, ...check.inputs }).filter(([, value]) =>
    isMapping(value),
  );
  const kinds = loads.flatMap(([name, value]) =>
    Object.keys(value).map((kind) => [`${name}.${kind}`, `${name}.${kind}: one service load`]),
  );
  const subject = JSON.stringify([state.selected, codeOf(check), typeOf(check), kinds]);
  if (panel.dataset.subject === subject) return;
  panel.dataset.subject = subject;
  try {
    const choices = await get(path("codes", codeOf(check), typeOf(check), "sizing"));
    if (panel.dataset.subject === subject)
      fill(panel, capacity(choices.capacity, kinds), design(choices.design));
  } catch (error) {
    delete panel.dataset.subject;
    fill(panel, faults(error));
  }
}

const place = (id) => h("div", { id, "aria-live": "polite", tabindex: -1 });

/** Shows the answer only if the form is still as it was asked. */
async function run(id, route, fields, show) {
  const [target, asOf, turn] = [byId(id), revision, crypto.randomUUID()];
  target.dataset.turn = turn;
  fill(target, hint("Searching…"));
  const outcome = await post(route, { ...asked(), source: state.source, ...fields }).catch((error) => error);
  if (asOf !== revision || target.dataset.turn !== turn) return;
  fill(target, outcome instanceof Error ? faults(outcome, (problem) => problem.message) : show(outcome));
}

function capacity(inputs, kinds) {
  const options = [...inputs.map((spec) => [spec.name, `${spec.name}: ${spec.label}`]), ...kinds];
  if (!options.length) return null;
  const chosen = options.some(([name]) => name === draft().for) ? draft().for : options[0][0];
  const name = select(options, chosen, (value) => remember({ for: value }), { id: "capacity-for" });
  const find = () => run("capacity", "capacity", { for: name.value }, capacityAnswer);
  return block(
    "How much will it carry?",
    h(
      "div.actions",
      labelled("The greatest value of", name),
      button("Find the capacity", find, { id: "find-capacity" }),
    ),
    place("capacity"),
  );
}

function design(inputs) {
  if (!inputs.length) return null;
  const usual = inputs
    .filter((spec) => spec.tries.length)
    .slice(0, FIRST_VARIED)
    .map((spec) => spec.name);
  const varied = () => (draft().vary ?? usual).filter((name) => inputs.some((spec) => spec.name === name));
  const rows = h("div", { tabindex: -1 });

  function vary(names, focusId) {
    remember({ vary: names });
    draw();
    byId(focusId)?.focus();
  }

  function row({ name, label, tries }) {
    const placeholder = tries.length ? `${tries[0]} to ${tries.at(-1)}` : "any practical value";
    const narrow = (text) => remember({ only: { ...draft().only, [name]: text } });
    return h(
      "div.field.varied",
      h("label", { for: `only-${name}` }, h("code", name), " ", h("span", label)),
      textBox(draft().only?.[name], narrow, {
        id: `only-${name}`,
        placeholder,
        "aria-label": `Values to try for ${name}`,
      }),
      button(
        "×",
        () =>
          vary(
            varied().filter((other) => other !== name),
            "vary-next",
          ),
        { class: "chip", "aria-label": `Do not vary ${name}` },
      ),
    );
  }

  function draw() {
    const spare = inputs
      .filter((spec) => !varied().includes(spec.name))
      .map((spec) => [spec.name, `${spec.name}: ${spec.label}`]);
    const next = select(spare, spare[0]?.[0] ?? "", () => {}, {
      id: "vary-next",
      "aria-label": "Another input to vary",
    });
    const add = button("Vary it", () => vary([...varied(), next.value], `only-${next.value}`), {
      id: "vary",
    });
    fill(
      rows,
      varied().map((name) => row(inputs.find((spec) => spec.name === name))),
      spare.length > 0 && h("p.actions", next, add),
    );
  }

  function find() {
    const only = Object.fromEntries(
      varied()
        .map((name) => [name, draft().only?.[name]?.trim()])
        .filter(([, text]) => text),
    );
    const fields = { vary: varied(), only };
    run("design", "design", fields, (answer) =>
      designAnswer(answer, (choice) => adopt(fields, answer, choice)),
    );
  }

  draw();
  return block(
    "What is the lightest design that passes?",
    rows,
    hint(
      "To narrow the values, write a list or a range: 14 in, 16 in; or 12 in..20 in by 2 in; or 2..4, #6..#8.",
    ),
    h("p.actions", button("Find the design", find, { id: "find-design", class: "primary" })),
    place("design"),
  );
}

/** The design is asked for again with only these values, so that the server writes and confirms the case. */
function adopt({ vary }, { checks: [{ tried }] }, choice) {
  const only = Object.fromEntries(Object.keys(tried).map((name) => [name, choice.inputs[name]]));
  run("design", "design", { vary, only }, (answer) => {
    if (!answer.case) return designAnswer(answer);
    const dropped = Object.values(answer.dropped_attestations).flat().length;
    restructure(() => (state.case = answer.case));
    const values = Object.entries(answer.choices[0].inputs)
      .map(([name, text]) => `${name} = ${text}`)
      .join(", ");
    notify(
      `${markOf(current())} now has ${values}. `,
      dropped > 0 && `That drops ${plural(dropped, "attestation")}. `,
      "Undo takes it back.",
    );
    return null;
  });
}

on("waiting", () => {
  for (const answer of [byId("capacity"), byId("design")]) {
    if (answer?.hasChildNodes()) fill(answer, hint("The inputs have changed since this was asked."));
  }
});
