// The reader's choice of SI or US units, remembered between visits.

const KEY = "pipe-flow-handbook.units";

/** @typedef {"si" | "us"} System */

/**
 * @param {string | null} text
 * @returns {System | undefined}
 */
export function asSystem(text) {
  const lowered = text?.toLowerCase();
  return lowered === "si" || lowered === "us" ? lowered : undefined;
}

/** @returns {System} */
export function rememberedSystem() {
  try {
    return asSystem(localStorage.getItem(KEY)) ?? "si";
  } catch {
    return "si"; // Storage is blocked.
  }
}

/** @param {System} system */
export function rememberSystem(system) {
  try {
    localStorage.setItem(KEY, system);
  } catch {
    // Storage is blocked. The address still holds the choice.
  }
}
