// The codes, their types and their forms, each fetched once.

import { get, path } from "./api.js";

const fetched = new Map();

function once(address) {
  if (!fetched.has(address)) {
    fetched.set(address, get(address));
    fetched.get(address).catch(() => fetched.delete(address));
  }
  return fetched.get(address);
}

export const codes = [];
export const loadCodes = async () => codes.push(...(await once("codes")).codes);
export const typesOf = async (code) => (await once(path("codes", code))).types;
export const formOf = (code, type) => once(path("codes", code, type, "form"));
export const provisionsOf = (code, type) => once(path("codes", code, type));

export const packOf = (code) => codes.find((pack) => pack.code === code);
export const shortName = (code) => packOf(code)?.short ?? code;
export const codeOptions = (packs = codes) =>
  packs.map((pack) => [pack.code, pack.short + (pack.research ? " (research)" : "")]);

/** The other editions of a code, and the office standards built on them. */
export const relativesOf = (code) =>
  codes.filter((pack) => pack.code !== code && pack.family === packOf(code)?.family);

/** The edition before a code, or else the one after it. */
export const neighbourOf = (code) =>
  (relativesOf(code).findLast((pack) => pack.code < code) ?? relativesOf(code)[0])?.code;
