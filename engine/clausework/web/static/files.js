// Opening, saving and downloading.

import { download, post } from "./base/api.js";
import { byId, h } from "./base/dom.js";
import { attempt, notify } from "./base/notice.js";
import { plural } from "./base/parts.js";
import { state } from "./base/state.js";
import { asked, codeOf, current, replaceCase, startCase, typeOf } from "./check/cases.js";
import { report } from "./reports.js";
import { openSchedule } from "./views/schedule.js";

const MOST_BYTES = 20_000_000;
const ALIAS = /^[^#\n]*(?:: +|- +|[[,] *)\*[\w-]+ *(?:[,\]}#]|$)/m;

function base64(file) {
  if (file.size > MOST_BYTES)
    throw new Error(`${file.name} is over the limit of 20 MB. Use the command line for it.`);
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

const isCase = (file) => /\.(ya?ml|json)$/i.test(file.name);

/** One file; or a case file together with the schedule that it names. */
const open = attempt("The file was not opened.", async (files) => {
  const [file, named, ...more] = files.toSorted((a, b) => isCase(b) - isCase(a));
  if (more.length || (named && isCase(file) === isCase(named)))
    throw new Error("Open one file, or a case file with its schedule.");
  const upload = { file: file.name, content: await base64(file) };
  if (named)
    return openSchedule({ ...upload, schedule_file: named.name, schedule_content: await base64(named) });
  if (!isCase(file)) return openSchedule(upload);
  const answer = await post("open", upload);
  replaceCase(answer.case, file.name, answer.source);
  location.hash = "check";
  notify(
    `Opened ${file.name}, with ${plural(answer.case.checks.length, "check")}. Undo brings back what was here. `,
    ALIAS.test(answer.source) && h("strong", "Its YAML aliases are separate copies here, so change each one."),
  );
});

const whole = () => ({ ...asked(), source: state.source });

const save = attempt("The case was not saved.", async () => {
  notify(`Saved as ${(await download("save", whole())).name}, among your downloads.`);
});

export function connectFiles() {
  byId("open").onclick = () => byId("chooser").click();
  byId("chooser").onchange = async ({ target }) => {
    if (target.files.length) await open([...target.files]);
    target.value = "";
  };
  byId("save").onclick = save;
  byId("pdf").onclick = () => report({ ...whole(), format: "pdf" });
  byId("new").onclick = attempt("No case was started.", async () => {
    await startCase(codeOf(current()), typeOf(current()));
    notify("Started a new case. Undo brings back what was here.");
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  });
  document.addEventListener(
    "dragover",
    (event) => event.dataTransfer.types.includes("Files") && event.preventDefault(),
  );
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  });
}
