// Suggests the values of other checks once an input starts with =.

import { byId, fill, h } from "../base/dom.js";
import { state } from "../base/state.js";
import { current, formFor, markOf } from "./cases.js";

const MOST_CHECKS = 40;

export async function offerLinks(box, spec) {
  if (!box.value.startsWith("=")) return box.removeAttribute("list");
  if (box.hasAttribute("list")) return;
  const list = byId("links") ?? document.body.appendChild(h("datalist", { id: "links" }));
  box.setAttribute("list", list.id);
  box.addEventListener("blur", () => box.removeAttribute("list"), { once: true });
  const others = state.case.checks.filter((check) => check !== current()).slice(0, MOST_CHECKS);
  const options = others.map(async (check) => {
    const values = (await formFor(check).catch(() => null))?.linkable ?? [];
    const alike = values.filter((value) => value.measures === spec.measures);
    return alike.map((value) => h("option", { value: `=${markOf(check)}.${value.name}` }, value.label));
  });
  fill(list, await Promise.all(options));
}
