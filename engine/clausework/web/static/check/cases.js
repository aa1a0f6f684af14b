// The case, and the changes that can be made to its list of checks.

import { notify } from "../base/notice.js";
import { formOf, packOf, shortName, typesOf } from "../base/packs.js";
import { changed, edit, state } from "../base/state.js";

export const current = () => state.case.checks[state.selected];
export const codeOf = (check) => check.code || state.case.code;
export const typeOf = (check) => check.type || state.case.type;
export const markOf = (check) => check.mark?.trim() || String(state.case.checks.indexOf(check) + 1);
export const formFor = (check) => formOf(codeOf(check), typeOf(check));
export const restructure = (change) => edit(change, { rebuild: true });

/** The fields of a request about the selected check. */
export const asked = () => ({
  case: state.case,
  mark: markOf(current()),
  units: state.units,
  file: state.file,
});

/** Sets an entry of a block such as `inputs`. Undefined removes it. */
export function put(owner, block, name, value) {
  owner[block] ||= {};
  if (value === undefined) delete owner[block][name];
  else owner[block][name] = value;
}

export const isExample = (check, form) =>
  JSON.stringify(check.inputs) === JSON.stringify(form?.example) && !Object.keys(check.attest ?? {}).length;

export function choose(index) {
  state.selected = index;
  changed({ rebuild: true });
}

export const chooseMark = (mark) =>
  choose(
    Math.max(
      0,
      state.case.checks.findIndex((check) => markOf(check) === mark),
    ),
  );

function freeMark(type, checks) {
  const marks = new Set(checks.map((check) => check.mark));
  for (let number = 1; ; number++) {
    if (!marks.has(type[0].toUpperCase() + number)) return type[0].toUpperCase() + number;
  }
}

function setCode(check, code) {
  if (state.case.checks.length === 1) state.case.code = code;
  if (code === state.case.code) delete check.code;
  else check.code = code;
}

const example = (form, others) => ({
  mark: freeMark(form.type, others),
  type: form.type,
  inputs: structuredClone(form.example),
});

function append(check, code) {
  state.selected = state.case.checks.push(check) - 1;
  setCode(check, code);
}

export function replaceCase(document, file = "case.yaml", source = "") {
  // What was set aside or half typed for a mark must not turn up in another case that uses the mark.
  for (const key of Object.keys(state.drafts)) if (/^(aside|attest)\./.test(key)) delete state.drafts[key];
  restructure(() => Object.assign(state, { case: document, file, source, selected: 0 }));
}

export async function startCase(code, type) {
  replaceCase({ code, checks: [example(await formOf(code, type), [])] });
}

export async function addCheck(code = codeOf(current()), type = typeOf(current())) {
  const [form, { assembly }] = [await formOf(code, type), current()];
  restructure(() => append({ ...example(form, state.case.checks), ...(assembly && { assembly }) }, code));
}

/** A person's judgement is of one design, so the copy has none. */
export function copyCheck() {
  const { attest, ...copy } = structuredClone(current());
  restructure(() => append({ ...copy, mark: freeMark(typeOf(copy), state.case.checks) }, codeOf(copy)));
}

export function removeCheck() {
  notify(`Removed ${markOf(current())}. Undo brings it back.`);
  restructure(() => {
    state.case.checks.splice(state.selected, 1);
    state.selected = Math.max(0, state.selected - 1);
  });
}

/** One name may mean different things in two types, so typed values never pass from one to another. */
export async function changeType(code, type) {
  const check = current();
  const [before, form] = await Promise.all([formFor(check).catch(() => null), formOf(code, type)]);
  if (!isExample(check, before)) {
    await addCheck(code, type);
    notify(`${markOf(check)} is kept as you typed it. This is a new check, filled with an example.`);
    return;
  }
  const others = state.case.checks.filter((other) => other !== check);
  const isOwnMark = check.mark !== freeMark(before.type, others);
  restructure(() => {
    Object.assign(check, example(form, others), isOwnMark && { mark: check.mark });
    setCode(check, code);
  });
}

/** Between editions the inputs stay as typed, and the user is told of each that is taken differently. */
export async function changeCode(code, { keepsExample = false } = {}) {
  const check = current();
  const types = (await typesOf(code)).map((item) => item.type);
  const type = types.includes(typeOf(check)) ? typeOf(check) : types[0];
  const before = await formFor(check).catch(() => null);
  const isEdition = !before || packOf(code).family === packOf(before.code).family;
  if (type !== typeOf(check) || !isEdition || (isExample(check, before) && !keepsExample))
    return changeType(code, type);
  const after = await formOf(code, type);
  const label = (form, name) => form?.inputs.find((spec) => spec.name === name)?.label;
  const remarks = Object.keys({ ...state.case.inputs, ...check.inputs })
    .filter((name) => label(before, name) && label(before, name) !== label(after, name))
    .map((name) =>
      label(after, name) ? `${name} now means: ${label(after, name)}.` : `It does not take ${name}.`,
    );
  restructure(() => setCode(check, code));
  notify(`${markOf(check)} is now under ${shortName(code)}, with its inputs as typed. ${remarks.join(" ")}`);
}
