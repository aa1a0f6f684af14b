// One row of the form: a single value, service loads by kind, or a list.

import { button, byId, fill, h, select } from "../base/dom.js";
import { edit, setDraft, state } from "../base/state.js";
import { markOf, put } from "./cases.js";
import { control } from "./controls.js";

export const isMapping = (value) => value?.constructor === Object;

/** For an entry that the pack does not declare. */
export const undeclared = (name, label = "") => ({ name, label, kind: "number", units: {}, clauses: [] });

/** `owner[block][spec.name]` holds the value. `options`: prefix (of ids), form, fallback and action. */
export function field(spec, owner, block, { prefix, form, fallback = spec.default, action }) {
  const id = `${prefix}-${spec.name}`;
  const row = h("div.field", { "data-name": spec.name, "data-of": prefix });
  const remark = h("p.remark", { id: `${id}-remark` });
  const slot = {
    id,
    system: state.units || form?.units,
    get: () => owner[block]?.[spec.name],
    set: (value) => edit(() => put(owner, block, spec.name, value)),
    reshape(value, focusId) {
      slot.set(value);
      draw();
      byId(focusId)?.focus();
    },
  };

  function draw() {
    const value = slot.get();
    const kinds = spec.load && spec.load !== "sustained" ? form.load_kinds : [];
    const isList = spec.list && isListShaped(spec, value);
    const isByKind = spec.load && isMapping(value);
    const about = [
      spec.help,
      spec.unread,
      spec.may_be_none && "May be none.",
      spec.clauses.length && `Clauses: ${spec.clauses.join(", ")}.`,
    ];
    const help = about.filter(Boolean).join(" ");
    const aside = `aside.${owner === state.case ? "" : markOf(owner)}.${id}`;
    fill(
      row,
      h("label", { for: id, title: help }, h("code", spec.name), " ", h("span", spec.label)),
      !isList && !isByKind && control(spec, value, slot.set, { id, system: slot.system, fallback }),
      action ??
        (kinds.length || isByKind ? kindsToggle(spec, slot, kinds, aside) : h("span.cite", spec.clauses[0])),
      isList && list(spec, slot),
      isByKind && serviceLoads(spec, slot, kinds),
      help && h("p.help", { id: `${id}-help` }, h("code", spec.name), " ", help),
      remark,
    );
    for (const box of row.querySelectorAll("input, select")) {
      const ids = [box.getAttribute("aria-describedby"), help && `${id}-help`, remark.id];
      box.setAttribute("aria-describedby", ids.filter(Boolean).join(" "));
    }
  }

  draw();
  return row;
}

/** A factored value is never read as a service load, or the reverse. Each is set aside while the other is used. */
function kindsToggle(spec, slot, kinds, aside) {
  const isByKind = isMapping(slot.get());
  function toggle() {
    const earlier = state.drafts[aside];
    setDraft(aside, slot.get());
    const start = isByKind ? undefined : Object.fromEntries(kinds.slice(0, 2).map((kind) => [kind.name, ""]));
    slot.reshape(earlier && isMapping(earlier) !== isByKind ? earlier : start, `${slot.id}-kinds`);
  }
  const title = `Give ${spec.name} as service loads, by kind`;
  return button("by kind", toggle, {
    id: `${slot.id}-kinds`,
    class: "chip",
    title,
    "aria-label": title,
    "aria-pressed": String(isByKind),
  });
}

function serviceLoads(spec, slot, kinds) {
  const own = Object.keys(state.case.loads ?? {}).filter((name) => Number(state.case.loads[name]) > 0);
  const all = [
    ...kinds,
    ...own.map((name) => ({ name, label: `Your own factor, ${state.case.loads[name]}` })),
  ];
  const rows = Object.entries(slot.get()).map(([kind, value]) => {
    const id = `${slot.id}-${kind}`;
    const remove = () =>
      slot.reshape(
        Object.fromEntries(Object.entries(slot.get()).filter(([key]) => key !== kind)),
        `${slot.id}-add`,
      );
    return h(
      "div.part",
      h("label", { for: id }, h("code", kind), " ", h("span", all.find((item) => item.name === kind)?.label)),
      control(spec, value, (text) => slot.set({ ...slot.get(), [kind]: text ?? "" }), {
        id,
        label: `${spec.name} ${kind}`,
        system: slot.system,
      }),
      button("×", remove, { class: "chip", "aria-label": `Remove ${kind} from ${spec.name}` }),
    );
  });
  const spare = all
    .filter((kind) => !(kind.name in slot.get()))
    .map((kind) => [kind.name, `${kind.name}: ${kind.label}`]);
  const next = select(spare, spare[0]?.[0] ?? "", () => {}, {
    id: `${slot.id}-next`,
    "aria-label": `Another kind of load for ${spec.name}`,
  });
  const add = () => slot.reshape({ ...slot.get(), [next.value]: "" }, `${slot.id}-${next.value}`);
  const adder = h(
    "div.part.adder",
    next,
    button("Add", add, {
      id: `${slot.id}-add`,
      class: "chip",
      "aria-label": `Add that load to ${spec.name}`,
    }),
  );
  return h("div.parts", rows, spare.length > 0 && adder);
}

// Anything else is shown as text, beside its error, so that none of it is hidden.
function isListShaped(spec, value) {
  const isRecord = (item) =>
    isMapping(item) && Object.keys(item).every((key) => spec.fields.some((part) => part.name === key));
  return value === undefined || (Array.isArray(value) && (!spec.fields.length || value.every(isRecord)));
}

function list(spec, slot) {
  const items = slot.get();
  const hasFields = spec.fields.length > 0;
  const parts = hasFields ? spec.fields : [spec];
  const cellId = (index, part) => `${slot.id}-${index + 1}-${part.name}`;

  function cell(item, index, part) {
    const onchange = (text) =>
      slot.set(
        slot.get().with(index, hasFields ? { ...slot.get()[index], [part.name]: text } : (text ?? "")),
      );
    const options = {
      id: cellId(index, part),
      label: `${part.name} of item ${index + 1}`,
      system: slot.system,
    };
    return h(
      "td",
      control(part, hasFields ? item[part.name] : item, onchange, {
        ...options,
        fallback: hasFields ? part.default : undefined,
      }),
    );
  }

  const rows = (items ?? []).map((item, index) => {
    const remove = () => slot.reshape(slot.get().toSpliced(index, 1), slot.id);
    const label = `Remove item ${index + 1} of ${spec.name}`;
    return h(
      "tr",
      h("th", index + 1),
      parts.map((part) => cell(item, index, part)),
      h("td", button("×", remove, { class: "chip", "aria-label": label })),
    );
  });
  const head =
    hasFields &&
    h(
      "tr",
      h("td"),
      parts.map((part) => h("th", { title: part.help }, h("code", part.name), h("span", part.label))),
    );
  const add = () => slot.reshape([...(slot.get() ?? []), hasFields ? {} : ""], cellId(rows.length, parts[0]));
  return h(
    "div.parts",
    rows.length > 0 && h("div.scrolls", h("table.items", head, rows)),
    h(
      "p.actions",
      button("Add an item", add, { id: slot.id, class: "chip", "aria-label": `Add an item to ${spec.name}` }),
      !items && ["Not given.", button("There are none", () => slot.reshape([], slot.id), { class: "chip" })],
      items?.length === 0 && [
        "There are none.",
        button("Leave it out", () => slot.reshape(undefined, slot.id), { class: "chip" }),
      ],
    ),
  );
}
