// The inputs as a link holds them.

import { asSystem } from "./units.js";

const RETRY_MS = 1000;
let retry = 0;

/**
 * The address's parameters, sorted into fields, the system of units and the rest.
 * @param {(name: string) => boolean} isField
 */
export function readAddress(isField) {
  const query = new URLSearchParams(location.search);
  const names = [...new Set(query.keys())];
  // Two values for one field are both kept, so that it is refused and neither is dropped.
  const pairs = names.map((name) => [name, [...new Set(query.getAll(name))].join(" and ")]);
  return {
    inputs: Object.fromEntries(pairs.filter(([name]) => isField(name))),
    strays: Object.fromEntries(pairs.filter(([name]) => !isField(name) && name !== "units")),
    system: asSystem(query.get("units")),
  };
}

/** @param {Record<string, string>} parameters */
export function asQuery(parameters) {
  const query = String(new URLSearchParams(parameters)).replaceAll("%2F", "/");
  return query && `?${query}`;
}

/**
 * @param {string} path The page that the query belongs to. The reader may have left it by now.
 * @param {string} query
 */
export function writeAddress(path, query) {
  clearTimeout(retry);
  if (location.pathname !== path || location.search === query) return;
  try {
    history.replaceState(history.state, "", path + query + location.hash);
  } catch {
    // Refused below.
  }
  // Browsers limit how often the address may change, which a held key can exceed.
  if (location.search !== query) retry = setTimeout(writeAddress, RETRY_MS, path, query);
}
