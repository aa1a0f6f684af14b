// Links between the views.

import { path } from "../base/api.js";

export const address = (...parts) => `#${path(...parts)}`;

/** An id is the type, a dot and the name. */
export const provisionAddress = (code, id) =>
  address("provisions", code, ...id.split(/\.(.*)/).filter(Boolean));
