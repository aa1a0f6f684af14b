// What belongs to the case as a whole: the project, the inputs that checks share, and the loads.

import { button, h, labelled, select, textBox } from "../base/dom.js";
import { hint } from "../base/parts.js";
import { edit, setDraft, state } from "../base/state.js";
import { current, put, restructure } from "./cases.js";
import { field, undeclared } from "./fields.js";

const PROJECT_KEYS = ["name", "number", "client", "company", "engineer", "checker", "revision", "date"];

export const wholeFile = (forms, form) => [
  folded("project", "Project", project()),
  folded("inputs", "Inputs shared by every check", shared(forms, form)),
  folded("loads", "Service loads: basis and factors", loads(forms, form)),
];

function folded(key, title, content) {
  const count = Object.values(state.case[key] ?? {}).filter(Boolean).length;
  const ontoggle = (event) => setDraft(`open.${key}`, event.target.open);
  const summary = h("summary", { id: `fold-${key}` }, title, count > 0 && h("span.aside", `${count} given`));
  return (
    content && h("details.block", { open: Boolean(state.drafts[`open.${key}`]), ontoggle }, summary, content)
  );
}

function project() {
  const boxes = PROJECT_KEYS.map((key) => {
    const set = (text) => edit(() => put(state.case, "project", key, text || undefined));
    return labelled(
      key[0].toUpperCase() + key.slice(1),
      textBox(state.case.project?.[key], set, { id: `project-${key}` }),
    );
  });
  return h("div.identity.even", boxes);
}

const remover = (block, name) =>
  button("×", () => restructure(() => put(state.case, block, name, undefined)), {
    class: "chip",
    "aria-label": `Remove ${name} from the file`,
  });

function shared(forms, form) {
  const specs = forms.flatMap((item) => [...item.inputs, ...item.load_options]);
  const rows = Object.keys(state.case.inputs ?? {}).map((name) => {
    const spec = specs.find((item) => item.name === name) ?? undeclared(name);
    return field(spec, state.case, "inputs", {
      prefix: "shared",
      form: form ?? forms[0],
      action: remover("inputs", name),
    });
  });
  const options = (form?.inputs ?? []).map((spec) => [spec.name, `${spec.name}: ${spec.label}`]);
  const next = select(options, options[0]?.[0] ?? "", () => {}, {
    id: "share-next",
    "aria-label": "Input to share",
  });
  const share = () =>
    restructure(() => {
      put(
        state.case,
        "inputs",
        next.value,
        current().inputs?.[next.value] ?? state.case.inputs?.[next.value] ?? "",
      );
      put(current(), "inputs", next.value, undefined);
    });
  return [
    hint("A check takes a shared input of the same name, unless it gives its own."),
    rows,
    form && h("p.actions", next, button("Share this check's value", share, { id: "share" })),
  ];
}

function loads(forms, form) {
  const kinds = forms.flatMap((item) => item.load_kinds).filter((kind) => kind.basis);
  const bases = kinds.map((kind) => ({
    ...undeclared(kind.name, `${kind.label} is given at the level of`),
    choices: ["service", "strength"],
  }));
  const declared = new Map(
    [...bases, ...forms.flatMap((item) => item.load_options)].map((spec) => [spec.name, spec]),
  );
  const own = Object.keys(state.case.loads ?? {}).filter((name) => !declared.has(name));
  if (!own.length && !forms.some((item) => item.load_kinds.length)) return null;
  const name = textBox(state.drafts.loadKind, (text) => setDraft("loadKind", text), {
    id: "own-kind",
    "aria-label": "Name of your own kind of load",
    placeholder: "Your own kind, such as T",
  });
  function add() {
    const kind = name.value.trim();
    setDraft("loadKind", "");
    if (kind) restructure(() => put(state.case, "loads", kind, state.case.loads?.[kind] ?? ""));
  }
  return [
    [...declared.values()].map((spec) => field(spec, state.case, "loads", { prefix: "loads", form })),
    own.map((kind) =>
      field(undeclared(kind, "Load factor"), state.case, "loads", {
        prefix: "loads",
        form,
        action: remover("loads", kind),
      }),
    ),
    h("p.actions", name, button("Give it a factor", add, { id: "add-kind" })),
  ];
}
