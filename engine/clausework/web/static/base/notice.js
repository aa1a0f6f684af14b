// The line under the header that says what has just happened.

import { button, byId, fill, h } from "./dom.js";
import { faults } from "./parts.js";
import { on } from "./state.js";

export const dismiss = () => fill(byId("notice"));

export function notify(...content) {
  fill(byId("notice"), h("div", content), button("Dismiss", dismiss, { class: "link" }));
}

/** An action that says why, if it fails. */
export const attempt =
  (failure, action) =>
  async (...parameters) => {
    try {
      await action(...parameters);
    } catch (error) {
      notify(h("strong", failure), faults(error));
    }
  };

on("unkept", () => notify("The browser has no room to keep this case over a reload. Save it to a file."));
