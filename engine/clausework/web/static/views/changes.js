// One change between two editions, with the terms that differ marked.

import { h, reportMarkup } from "../base/dom.js";
import { shortName } from "../base/packs.js";
import { hint } from "../base/parts.js";
import { provisionAddress } from "./addresses.js";

export function changeEntry(change, from, to, ...remarks) {
  const clauses = [...new Set([change.before?.clause, change.after?.clause].filter(Boolean))];
  const side = (code, html) =>
    html && h("div.difference", h("span.cite", shortName(code)), h("p.typeset", reportMarkup(html)));
  const differences = change.typeset.map((item) => [
    item.label !== "formula" && hint(item.label),
    side(from, item.before),
    side(to, item.after),
  ]);
  const isUnconfirmed = [change.before, change.after].some((version) => version?.standing === "unconfirmed");
  return h(
    "div.entry",
    h("span.cite", clauses.join(" → ")),
    h(
      "div",
      h(
        "p",
        h("a.name", { href: provisionAddress(change.kind === "removed" ? from : to, change.id) }, change.id),
        h(
          "span",
          { class: `tag ${change.kind}` },
          change.subject === "provision" ? change.kind : `${change.subject} ${change.kind}`,
        ),
        isUnconfirmed && h("span.tag.unconfirmed", "unconfirmed"),
      ),
      h("p", change.says),
      differences,
      remarks,
    ),
  );
}
