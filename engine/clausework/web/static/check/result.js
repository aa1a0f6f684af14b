// The result of the selected check: its sketch, its requirements, and all that stands beside the verdict.

import { latestOnly, post } from "../base/api.js";
import { button, byId, fill, h, reportMarkup } from "../base/dom.js";
import { badge, bar, block, faults, hint, isUnmet, listed, table, units } from "../base/parts.js";
import { revision } from "../base/state.js";
import { attest } from "./attestations.js";
import { asked, chooseMark } from "./cases.js";
import { traced } from "./inspector.js";
import { live } from "./live.js";
import { inputRow } from "./remarks.js";
import { reach } from "./verdict.js";

export function showResult(panel) {
  const isOutdated = live.problems.length > 0;
  const problems =
    isOutdated && faults(live, (problem) => (problem.mark ? `${problem.mark}: ` : "") + problem.message);
  const heading =
    isOutdated && live.answer && hint("Below is the last result. It no longer matches the form.");
  fill(
    panel,
    problems,
    heading,
    live.answer && h("div.follows", { inert: isOutdated }, content(live.answer)),
  );
  if (!isOutdated && live.answer.check.steps.some((step) => isUnmet(step.status))) askCures(revision);
}

function content({ check, checks, assembly, sketch, disclaimer }) {
  const rules = (of) => check.steps.filter((step) => step.role === "require" && step.of === of);
  const hasRules = check.steps.some((step) => step.role === "require");
  return [
    listed("Warnings", check.warnings),
    unmet(check),
    missing(check),
    sketch && h("figure.sketch", reportMarkup(sketch)),
    requirements("Strength", rules("strength"), check),
    !hasRules && values(check),
    reviews(check),
    listed("Not checked", check.leaves_out),
    listed("Cautions", check.cautions),
    requirements("Detailing", rules("detailing"), check),
    requirements(
      "Limits of the method",
      check.steps.filter((step) => step.role === "scope"),
      check,
    ),
    combinations(check),
    assembly &&
      block(
        ["Assembly ", assembly.name, " ", badge(assembly.verdict)],
        h("p", assembly.weakest_text),
        parts(assembly.parts),
      ),
    checks.length > (assembly?.parts.length ?? 1) && block("Every check of the file", parts(checks)),
    listed("Assumed", check.assumptions),
    listed("Readings", check.readings),
    listed(
      "From your own provisions",
      check.steps.filter((step) => step.office).map((step) => `${step.clause} ${step.name}: ${step.office}`),
    ),
    check.unconfirmed.length > 0 &&
      block("Rests on provisions not confirmed in a source", h("p", check.unconfirmed.join(", "))),
    hasRules && values(check),
    hint(disclaimer),
  ];
}

const nameOf = (step) => (/^(link|combinations|inputs)\./.test(step.id) ? step.id : step.name);

/** A row names its load combination only where that is not the one that governs the check. */
function requirements(title, steps, check) {
  const usual = check.combinations.find((item) => item.governs)?.name;
  const rows = steps.map((step) => [
    h("span.cite", step.clause),
    [
      traced(nameOf(step), "rule", step.says),
      step.combination && step.combination !== usual && h("small", `under ${step.combination}`),
    ],
    units(step.demand),
    units(step.capacity),
    bar(step.utilization, step.status, step.utilization_text),
    badge(step.status),
  ]);
  return (
    rows.length > 0 &&
    h(
      "section.block",
      table(["Clause?", title, "Demand#?", "Capacity#?", "Utilization", "Status"], rows, "rules"),
    )
  );
}

function unmet(check) {
  const steps = check.steps.filter(
    (step) => isUnmet(step.status) && (step.status !== "error" || step.reason),
  );
  const items = steps.map((step) =>
    h(
      "li",
      h("span.cite", step.clause),
      " ",
      traced(nameOf(step), "unmet"),
      " ",
      step.says,
      " ",
      step.reason ??
        (step.demand && step.of === "strength"
          ? units(`The demand is ${step.demand}, and the capacity ${step.capacity}.`)
          : ["It needs ", h("code", step.formula), ", and has ", h("code", units(step.substituted)), "."]),
      h("p.cure", { id: `cure-${step.id}` }),
    ),
  );
  return items.length > 0 && h("section.block.unmet", h("h2", "Not met"), h("ul", items));
}

// Cures take a search, so they follow the result once the typing has paused.
const askCures = latestOnly(
  async (asOf) => {
    await new Promise((resolve) => setTimeout(resolve, 300));
    return { asOf, ...(asOf === revision && (await post("cures", asked()))) };
  },
  ({ asOf, cures }) => {
    for (const [id, found] of asOf === revision ? Object.entries(cures) : []) {
      byId(`cure-${id}`)?.replaceChildren(
        units(`It would be met with ${found.map((cure) => cure.text).join("; or ")}.`),
      );
    }
  },
  () => {},
);

function missing(check) {
  const names = check.missing.map((name) =>
    button(name, () => reach(inputRow(name)), { class: "chip name" }),
  );
  return (
    names.length + check.lacks.length > 0 &&
    block(
      "Missing inputs",
      h("p.actions", names),
      check.lacks.map((text) => h("p", text)),
    )
  );
}

function reviews(check) {
  const rows = check.steps
    .filter((step) => step.role === "review")
    .map((step) => [
      h("span.cite", step.clause),
      [step.says, (step.reason || step.attestation) && h("small", step.reason ?? step.attestation)],
      step.seen &&
        button(step.status === "review" ? "Judge" : "Change", () => attest(step), {
          id: `judge-${step.id}`,
          class: "chip",
          "aria-label": `Judge ${step.name}`,
        }),
      badge(step.status),
    ]);
  return (
    rows.length > 0 &&
    h("section.block", table(["Clause?", "For a person to judge", "", "Status"], rows, "rules judged"))
  );
}

function combinations(check) {
  const rows = check.combinations.map((item) => [
    h("span.cite", item.clause),
    [item.governs ? h("b", item.name, " (governs)") : item.name, item.reason && h("small", item.reason)],
    bar(item.utilization, item.verdict, item.utilization_text),
    badge(item.verdict),
  ]);
  return (
    rows.length > 0 &&
    h("section.block", table(["Clause?", "Load combination", "Utilization", "Verdict"], rows, "rules"))
  );
}

function parts(checks) {
  const rows = checks.map((part) => [
    button(part.mark, () => chooseMark(part.mark), { class: "link" }),
    [part.title, h("small", part.governing?.replace(`${part.type}.`, ""))],
    bar(part.utilization, part.verdict, part.utilization_text),
    badge(part.verdict),
  ]);
  return table(["Mark", "Type, and what governs", "Utilization", "Verdict"], rows, "rules");
}

function values(check) {
  const rows = check.steps
    .filter((step) => step.shown)
    .map((step) => [
      h("span.cite", step.clause),
      traced(nameOf(step), "value"),
      units(step.shown),
      step.says,
    ]);
  return (
    rows.length > 0 && h("section.block", table(["Clause?", "Value", "Result#", "Meaning?"], rows, "values"))
  );
}
