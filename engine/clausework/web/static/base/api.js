// Requests to the server.

export class Refused extends Error {
  constructor(problems) {
    super(problems.map((problem) => problem.message).join(" "));
    this.problems = problems;
  }
}

async function request(address, options) {
  const response = await fetch(`/api/${address}`, options).catch(() => {
    const message = "The server does not answer. Start `clausework serve` again; what you typed is kept.";
    throw new Refused([{ kind: "no-server", message }]);
  });
  if (response.ok) return response;
  throw new Refused((await response.json()).problems);
}

const posting = (body) => ({
  method: "POST",
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify(body),
});

export const path = (...parts) => parts.map(encodeURIComponent).join("/");

export async function get(address, query) {
  return (await request(query ? `${address}?${new URLSearchParams(query)}` : address)).json();
}

export async function post(address, body = {}) {
  return (await request(address, posting(body))).json();
}

/** Hands the answer to the browser as a file. Gives its name, its run, and any caveat. */
export async function download(address, body) {
  const response = await request(address, posting(body));
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  const caveat = decodeURIComponent(response.headers.get("Clausework-Caveat") ?? "");
  return { name, run: response.headers.get("Clausework-Run"), caveat };
}

/** Wraps a request so that only the answer to the latest call is used. */
export function latestOnly(ask, onAnswer, onFault) {
  let calls = 0;
  return async (...parameters) => {
    const call = ++calls;
    const [handle, outcome] = await ask(...parameters).then(
      (data) => [onAnswer, data],
      (error) => [onFault, error],
    );
    if (call === calls) handle(outcome);
  };
}
