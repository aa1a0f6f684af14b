// Downloads a report, which records the run.

import { download } from "./base/api.js";
import { h } from "./base/dom.js";
import { attempt, notify } from "./base/notice.js";

export const report = attempt("No report was made.", async (fields) => {
  notify("Making the report…");
  const { name, run } = await download("report", fields);
  notify(`Downloaded ${name}. It is `, h("a", { href: `#record/${run}` }, `run ${run} of the record`), ".");
});
