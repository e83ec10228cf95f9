// What the reader has typed into the line list, kept in this tab across a reload or another page.

const KEY = "pipe-flow-handbook.lines";

/** @typedef {{ text?: string, inputs?: Record<string, string> }} Draft */

/** @returns {Draft} */
export function keptDraft() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
  } catch {
    return {}; // Storage is blocked.
  }
}

/** @param {Draft} draft */
export function keepDraft(draft) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // Storage is blocked or full. The page still holds it.
  }
}
