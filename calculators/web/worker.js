// Starts Pyodide, then answers calls in the order that they come. The build fills in MANIFEST.

/** @type {{ runtime: string, startBytes: number, lock: object }} */
const MANIFEST = { runtime: "", startBytes: 0, lock: {} };

const runtime = new URL(MANIFEST.runtime, import.meta.url);
const DOWNLOAD_SHARE = 0.8;
const STALLED_AFTER_MS = 30_000;
const SNAPSHOT_AFTER_MS = 1000;
const plainFetch = fetch;

/** @type {{ progress: number, failed?: string, gone?: boolean }} */
const status = { progress: 0 };
let received = 0;
/** The packs that Python has been given. */
const added = new Set();

class GoneError extends Error {}

/** @param {Partial<typeof status>} news */
function report(news) {
  postMessage(Object.assign(status, news));
}

/** @param {unknown} reason */
function fail(reason) {
  report({ failed: String(reason), gone: reason instanceof GoneError });
}

/** @param {number} bytes */
function count(bytes) {
  received += bytes;
  const progress = DOWNLOAD_SHARE * Math.min(received / MANIFEST.startBytes, 1);
  if (progress - status.progress > 0.04) report({ progress });
}

/**
 * Fetch a file, and fail if it is missing, is cut short or stops coming.
 * @param {string | URL} path
 */
async function download(path) {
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
    for (let chunk; !(chunk = await reader.read()).done; watch()) count(chunk.value.length);
    clearTimeout(timer);
  })().catch(fail);
  return response;
}

/** @param {Response} response */
async function compile(response) {
  // Streaming insists on the right media type, which not every host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

async function start() {
  // Pyodide would fetch its files in turn, and only log one that does not come. So they are all fetched
  // here at once, and handed over when it asks.
  const stdLibURL = new URL("core.zip", import.meta.url).href;
  const snapshots = import("./snapshot.js");
  const [module, library, snapshot, { loadPyodide }] = await Promise.all([
    download(new URL("pyodide.asm.wasm", runtime)).then(compile),
    download(stdLibURL).then((response) => response.arrayBuffer()),
    snapshots.then(({ keptSnapshot }) => keptSnapshot()),
    import(new URL("pyodide.js", runtime).href),
    import(new URL("pyodide.asm.js", runtime).href),
  ]);
  globalThis.fetch = async (url) => new Response(String(url) === stdLibURL ? library : null);
  const settings = { indexURL: runtime.href, stdLibURL, lockFileContents: MANIFEST.lock };

  /** @param {{ _loadSnapshot?: Uint8Array, _makeSnapshot?: boolean }} how */
  async function load(how) {
    const pyodide = await new Promise((resolve, reject) => {
      WebAssembly.instantiateStreaming = async (_, imports) => {
        const started = WebAssembly.instantiate(module, imports);
        started.catch(reject);
        return { module, instance: await started };
      };
      loadPyodide({ ...settings, ...how }).then(resolve, reject);
    });
    const { dispatch, add_pack: addPack } = pyodide.pyimport("calculators.browser");
    const { keepSnapshot } = await snapshots;
    // Once a pack is added, the memory may hold a reader's file, which is not to be kept.
    if (how._makeSnapshot) setTimeout(() => added.size || keepSnapshot(pyodide), SNAPSHOT_AFTER_MS);
    report({ progress: 1 });
    return { files: pyodide.FS, dispatch, addPack };
  }
  const loadAfresh = () => load({ _makeSnapshot: true });
  return snapshot ? load({ _loadSnapshot: snapshot }).catch(loadAfresh) : loadAfresh();
}

const started = start();

/** @param {{ id: number, name: string, message: string, packs: string[], bytes?: Uint8Array }} call */
async function answer({ id, name, message, packs, bytes }) {
  const { files, dispatch, addPack } = await started;
  for (const pack of packs.filter((each) => !added.has(each))) {
    const response = await download(`${pack}.zip`);
    files.writeFile(`/${pack}.zip`, new Uint8Array(await response.arrayBuffer()));
    addPack(`/${pack}.zip`);
    added.add(pack);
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
// Nobody may have been listening before the first call.
addEventListener("message", () => report({}), { once: true });
