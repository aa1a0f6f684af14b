// All that the user has typed, kept in the browser so that a reload loses nothing.

const KEY = "clausework.1";
const UNDO_STEPS = 200;

// Each tab has its own; a new tab starts from the last that was changed.
function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

export const state = {
  case: null, // the case file, as data
  file: "case.yaml",
  source: "", // the text of the file that was opened, for its comments
  selected: 0,
  units: "",
  tab: "result",
  drafts: {}, // what is typed outside the case: searches, choices, an attestation not yet made
  ...stored(),
};

const events = new EventTarget();
export const on = (name, listener) => events.addEventListener(name, (event) => listener(event.detail));
export const announce = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

export function keep() {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(state));
  } catch {
    announce("unkept");
  }
}

export function setDraft(name, value) {
  state.drafts[name] = value;
  keep();
}

/** Rises with each change that could alter a result. A result is current only if it has this number. */
export let revision = 0;

/** `rebuild` is for changes that alter the form itself, and not just the text in one box. */
export function changed({ rebuild = false } = {}) {
  revision += 1;
  keep();
  announce("changed");
  if (rebuild) announce("rebuild");
}

const past = [];
let lastBox = null;
export const canUndo = () => past.length > 0;

/** Every change to the case goes through here. A run of typing in one box is one step to undo. */
export function edit(change, options = {}) {
  const box = options.rebuild ? null : document.activeElement;
  if (state.case && (!box || box !== lastBox)) {
    const { file, source, selected } = state;
    past.push({ case: structuredClone(state.case), file, source, selected });
    past.splice(0, past.length - UNDO_STEPS);
  }
  lastBox = box;
  change();
  changed(options);
}

export function undo() {
  lastBox = null;
  Object.assign(state, past.pop());
  changed({ rebuild: true });
}
