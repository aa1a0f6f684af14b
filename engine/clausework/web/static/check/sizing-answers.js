// How a capacity and a design are shown.

import { button, h } from "../base/dom.js";
import { badge, bar, hint, listed, plural, table, units } from "../base/parts.js";
import { current, markOf } from "./cases.js";

const amount = (quantity) => units(`${quantity.value} ${quantity.unit}`.trim());
const cited = ({ mark, clause, id }) =>
  `${mark === markOf(current()) ? "" : `${mark}: `}${clause} ${id.slice(id.indexOf(".") + 1)}`.trim();

// What is still open may change the answer, so it is never folded away.
function reservations(sections) {
  const filled = Object.entries(sections).filter(([, texts]) => texts.length);
  const isUrgent = ([title]) => /^(Incomplete|Warnings)/.test(title);
  const rest = filled.filter((section) => !isUrgent(section));
  const summary = rest.map(([title, texts]) => `${title} (${texts.length})`).join(" · ");
  return [
    filled.filter(isUrgent).map((section) => listed(...section)),
    rest.length > 0 &&
      h(
        "details.hint",
        h("summary", summary),
        rest.map((section) => listed(...section)),
      ),
  ];
}

const blocking = (clauses) =>
  listed(
    "What blocks it",
    clauses.map((item) => `${cited(item)}: ${item.says} It depends on ${item.inputs.join(", ")}.`),
  );

const nothing = (text) => h("div.card", { "data-status": "fail" }, h("b", text));

export function capacityAnswer({ checks: [found], sections }) {
  const name = found.for;
  const spans = found.passing.map(
    ({ from, to }) => `${from ? amount(from) : "any value"} to ${to ? amount(to) : "any value"}`,
  );
  const hasFloor = found.passing.length > 1 || found.passing[0]?.from?.value > 0;
  const head = {
    found: () =>
      h(
        "div.card",
        h("strong", `${name} = ${amount(found.capacity)}`),
        `Stopped by ${cited(found.stopped_by)}. ${found.stopped_by.says}`,
      ),
    unlimited: () => h("div.card", h("b", `No clause that could be checked limits ${name}.`)),
    none: () => nothing(`No value of ${name} passes.`),
  }[found.status];
  return [
    head(),
    hasFloor && h("p", `It passes only from ${spans.join(", and from ")}.`),
    found.notes.map((text) => hint(text)),
    blocking(found.blocking),
    reservations(sections),
  ];
}

export function designAnswer({ checks: [found], choices, notes, sections }, adopt) {
  const remarks = [...found.notes, ...notes].map((text) => hint(text));
  if (!choices.length)
    return [
      nothing(`None of ${plural(found.candidates, "candidate")} passes.`),
      remarks,
      blocking(found.blocking),
    ];
  const names = [...new Set(choices.flatMap((choice) => Object.keys(choice.inputs)))];
  const rows = choices.map((choice, index) => [
    ...names.map((name) => h(index ? "span.whole" : "b.whole", units(choice.inputs[name]))),
    index ? `+${(100 * (choice.relative - 1)).toFixed(1)}%` : "lightest",
    bar(choice.utilization, choice.verdict, choice.utilization_text),
    badge(choice.verdict),
    button("Use", () => adopt(choice), {
      class: "chip",
      "aria-label": index ? `Use runner-up ${index}` : "Use the lightest design",
    }),
  ]);
  return [
    table([...names, "Weight#", "Utilization?", "Verdict", ""], rows),
    hint(`Of ${plural(found.candidates, "candidate")}, by ${found.measure}.`),
    remarks,
    reservations(sections),
  ];
}
