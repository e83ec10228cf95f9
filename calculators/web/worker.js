// Starts Pyodide, then answers calls in the order that they come.

import { manifest } from "./manifest.js";

const runtime = new URL(manifest.runtime, import.meta.url);
const DOWNLOAD_SHARE = 0.8;
const STALLED_AFTER_MS = 30_000;

/** @param {unknown} reason */
function fail(reason) {
  postMessage({ failed: String(reason), gone: reason instanceof GoneError });
}

class GoneError extends Error {}

let received = 0;
let reported = 0;

/** @param {number} bytes */
function count(bytes) {
  received += bytes;
  const progress = DOWNLOAD_SHARE * Math.min(received / manifest.startBytes, 1);
  if (progress - reported > 0.04) postMessage({ progress: (reported = progress) });
}

const plainFetch = fetch;

/**
 * Fetch a file, and fail if it is missing, is cut short or stops coming.
 * @param {string | URL} path
 * @param {(bytes: number) => void} [onChunk]
 */
async function download(path, onChunk) {
  let timer = 0;
  const watch = () => {
    clearTimeout(timer);
    timer = setTimeout(fail, STALLED_AFTER_MS, `${path} has stopped coming`);
  };
  watch();
  const response = await plainFetch(new URL(path, import.meta.url));
  if (response.status === 404) throw new GoneError(`${path} is not there`);
  if (!response.ok) throw new Error(`${path} gave status ${response.status}`);
  const reader = /** @type {ReadableStream<Uint8Array>} */ (response.clone().body).getReader();
  (async () => {
    for (let chunk; !(chunk = await reader.read()).done; watch()) onChunk?.(chunk.value.length);
    clearTimeout(timer);
  })().catch(fail);
  return response;
}

/**
 * @param {any} pyodide
 * @param {string} name
 * @param {Response} response
 */
async function install(pyodide, name, response) {
  pyodide.FS.writeFile(`/${name}.zip`, new Uint8Array(await response.arrayBuffer()));
  pyodide.pyimport("calculators.browser").add_pack(`/${name}.zip`);
}

async function start() {
  // Everything is asked for at once. Pyodide would ask in turn, and only log a file that does not come.
  const wasm = new URL("pyodide.asm.wasm", runtime).href;
  const library = new URL(manifest.library, import.meta.url).href;
  const downloads = new Map([wasm, library].map((url) => [url, download(url, count)]));
  globalThis.fetch = (url) => downloads.get(String(url)) ?? plainFetch(url);
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (source, imports) => {
    const response = await source;
    // Streaming insists on the right media type, which not every host sends.
    const typed = response.headers.get("Content-Type") === "application/wasm";
    const started = typed
      ? instantiate(response, imports)
      : WebAssembly.instantiate(await response.arrayBuffer(), imports);
    started.catch(fail);
    return started;
  };
  for (const each of downloads.values()) each.catch(fail);

  const [{ loadPyodide }] = await Promise.all([
    import(new URL("pyodide.js", runtime).href),
    import(new URL("pyodide.asm.js", runtime).href),
  ]);
  const pyodide = await loadPyodide({
    indexURL: runtime.href,
    stdLibURL: library,
    lockFileContents: manifest.lock,
  });
  const dispatch = pyodide.pyimport("calculators.browser").dispatch;
  postMessage({ progress: 1 });
  return { pyodide, dispatch };
}

const started = start();
/** @type {Set<string>} */
const installed = new Set();

/** @param {{ id: number, name: string, message: string, packs: string[], bytes?: Uint8Array }} call */
async function answer({ id, name, message, packs, bytes }) {
  const { pyodide, dispatch } = await started;
  for (const pack of packs.filter((each) => !installed.has(each))) {
    await install(pyodide, pack, await download(manifest.packs[pack]));
    installed.add(pack);
  }
  try {
    postMessage({ id, reply: dispatch(name, message, bytes) });
  } catch (error) {
    postMessage({ id, error: String(error) });
  }
}

let queue = started.then(() => {}, fail);
onmessage = ({ data }) => {
  queue = queue.then(() => answer(data)).catch(fail);
};
