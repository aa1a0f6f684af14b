// Downloads a report, and says which run of the record it is.

import { download } from "./base/api.js";
import { h } from "./base/dom.js";
import { attempt, notify } from "./base/notice.js";

export const report = attempt("No report was made.", async (fields, route = "report") => {
  notify("Making the report…");
  const { name, run, caveat } = await download(route, fields);
  const link = h("a", { href: `#record/${run}` }, `run ${run} of the record`);
  notify(`Downloaded ${name}. It is `, link, ". ", caveat && h("strong", caveat));
});
