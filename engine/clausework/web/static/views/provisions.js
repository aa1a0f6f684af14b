// Reading and searching the provisions of a code.

import { get, latestOnly } from "../base/api.js";
import { byId, fill, h, labelled, reportMarkup, select, textBox } from "../base/dom.js";
import { codeOptions, packOf, provisionsOf, shortName } from "../base/packs.js";
import { block, faults, hint, listed, plural, table, units } from "../base/parts.js";
import { setDraft, state } from "../base/state.js";
import { codeOf, current, typeOf } from "../check/cases.js";
import { address, provisionAddress } from "./addresses.js";

const ROLES = {
  require: "requirement",
  scope: "limit of the method",
  review: "for a person to judge",
  solve: "root",
};

const load = latestOnly(
  (make) => make(),
  (content) => {
    fill(byId("reading"), content).scrollTo(0, 0);
    const sought = byId("reading").querySelector(".sought");
    sought?.scrollIntoView({ block: "center" });
    sought?.focus({ preventScroll: true });
  },
  (error) => fill(byId("reading"), faults(error)),
);

export async function showProvisions(view, code = codeOf(current()), wanted = typeOf(current()), name = "") {
  const { types, has_combinations: hasCombinations } = await get(`codes/${encodeURIComponent(code)}`);
  const titles = types.map((item) => [item.type, item.title]).sort((a, b) => a[1].localeCompare(b[1]));
  if (hasCombinations) titles.push(["combinations", "Load combinations"]);
  const type = titles.some(([known]) => known === wanted) ? wanted : titles[0][0];
  const go = (...parts) => (location.hash = address("provisions", ...parts));
  const update = (text) => load(() => (text?.trim() ? hits(text, code) : wholeType(code, type, name)));
  const search = (text) => {
    setDraft("search", text);
    if (text.trim() && !byId("hits")) fill(byId("reading"), hint("Searching…"));
    update(text);
  };
  const everywhere = h("input", {
    type: "checkbox",
    id: "everywhere",
    checked: Boolean(state.drafts.everywhere),
  });
  everywhere.onchange = () => {
    setDraft("everywhere", everywhere.checked);
    search(state.drafts.search ?? "");
  };
  const links = titles.map(([id, title]) =>
    h(
      "a",
      { id: `read-${id}`, href: address("provisions", code, id), "aria-current": id === type && "page" },
      title,
    ),
  );
  const index = h(
    "div.index",
    labelled(
      "Code",
      select(codeOptions(), code, (other) => go(other, type), { id: "read-code" }),
    ),
    labelled(
      "Search by words, clause or symbol",
      textBox(state.drafts.search, search, { id: "search", type: "search" }),
    ),
    h("label", everywhere, "Search every code"),
    h(
      "div.narrow",
      labelled(
        "Type",
        select(titles, type, (other) => go(code, other), { id: "read-type" }),
      ),
    ),
    h("nav", { "aria-label": "Types" }, links),
  );
  const scrolled = view.querySelector(".index")?.scrollTop ?? 0;
  fill(view, index, h("div.reading", { id: "reading", tabindex: -1 }));
  index.scrollTo(0, scrolled);
  // A link leads to its provision, whatever is in the search box; a reload brings the search back.
  update(state.drafts.searchedAt === location.hash ? state.drafts.search : "");
  byId("search").addEventListener("input", () => setDraft("searchedAt", location.hash));
}

async function hits(text, code) {
  const { count, hits: found } = await get("search", { q: text, code: state.drafts.everywhere ? "" : code });
  const onclick = (event) => {
    setDraft("searchedAt", undefined);
    if (event.target.hash === location.hash) dispatchEvent(new HashChangeEvent("hashchange"));
  };
  const entries = found.map((hit) =>
    h(
      "div.entry",
      h("span.cite", hit.clause),
      h(
        "div",
        h("a.name", { href: provisionAddress(hit.code, hit.id), onclick }, hit.id),
        h("span.tag", shortName(hit.code)),
        h("p", hit.says),
      ),
    ),
  );
  const more = count > found.length ? `; the best ${found.length} are shown` : "";
  return h("div", { id: "hits" }, h("h2.title", plural(count, "provision"), more), entries);
}

async function wholeType(code, type, sought) {
  const data = await provisionsOf(code, type);
  const link = (name) => [h("a.name", { href: address("provisions", code, type, name) }, name), " "];
  const isSought = (name) =>
    name === sought || (sought.startsWith(`${name}.`) && data.inputs.some((spec) => spec.name === name));
  const inputs = data.inputs.map((spec) => [
    h(
      isSought(spec.name) ? "code.sought" : "code",
      { tabindex: -1 },
      isSought(spec.name) ? h("mark", spec.name) : spec.name,
    ),
    [spec.label, spec.help && h("small", spec.help)],
    [units(spec.takes), spec.default !== undefined && h("small", `By default ${spec.default}`)],
  ]);

  function formula({ when, clause, html }) {
    const markup = reportMarkup(html);
    for (const symbol of markup.querySelectorAll("a"))
      symbol.href = address("provisions", code, type, symbol.dataset.name);
    return [when && hint(clause && `${clause}: `, h("code", when)), h("p.typeset", markup)];
  }

  const entry = (rule) =>
    h(
      isSought(rule.name) ? "div.entry.sought" : "div.entry",
      { tabindex: -1 },
      h("span.cite", rule.clause),
      h(
        "div",
        h(
          "p",
          h("span.name", rule.name),
          ROLES[rule.role] && h("span.tag", ROLES[rule.role]),
          rule.standing !== "source" && h("span", { class: `tag ${rule.standing}` }, rule.standing),
        ),
        h("p", rule.says),
        rule.when.length > 0 && hint("Applies when ", h("code", rule.when.join("; "))),
        rule.typeset.map(formula),
        rule.readings.map((text) => hint(h("b", "Reading. "), text)),
        rule.cautions.map((text) => hint(h("b", "Caution. "), text)),
        rule.used_by.length > 0 && hint("Used by ", rule.used_by.map(link)),
      ),
    );
  return [
    h("h2.title", data.title),
    hint(packOf(code).title),
    h("p", data.about),
    block("Provisions", data.provisions.map(entry)),
    h("section.block", table(["Input", "Meaning", "Takes"], inputs)),
    listed("Not checked", data.leaves_out),
    listed("Cautions", data.cautions),
  ];
}
