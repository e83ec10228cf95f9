// Starts Pyodide, then answers calls in the order that they come. The build fills in MANIFEST.

/** @type {{ runtime: string, startBytes: number, packs: string[], lock: object, exports: string[] }} */
const MANIFEST = { runtime: "", startBytes: 0, packs: [], lock: {}, exports: [] };

/** @typedef {{ name: string, message: string, expect?: string[], bytes?: Uint8Array, isSample?: boolean }} Call */

const runtime = new URL(MANIFEST.runtime, import.meta.url);
const DOWNLOAD_SHARE = 0.8;
const STALLED_AFTER_MS = 30_000;
const NOTICEABLE_MS = 150;
/** The record that closes a zip file, which a sign-in page and half a pack both lack. */
const ZIP_END = { mark: "PK\x05\x06", bytes: 22 };
const plainFetch = fetch;

/** @type {{ progress: number, failed?: string, gone?: boolean }} */
const status = { progress: 0 };
let received = 0;
/** @type {Map<string, Promise<ArrayBuffer>>} The packs that have been asked for. */
const packs = new Map();

// Pyodide avoids a fault of iPads, which it tells from Macs by this. A worker lacks it, so it comes as our name.
Object.defineProperty(navigator, "maxTouchPoints", { value: Number(self.name) });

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
  const response = await plainFetch(new URL(path, import.meta.url)).finally(() => clearTimeout(timer));
  if (response.status === 404) throw new GoneError(`${path} is not there`);
  if (!response.ok) throw new Error(`${path} gave status ${response.status}`);
  watch();
  // A clone to count from would hold and copy every byte twice.
  const counted = new TransformStream({
    transform(chunk, onward) {
      watch();
      count(chunk.length);
      onward.enqueue(chunk);
    },
  });
  /** @type {ReadableStream<Uint8Array>} */ (response.body)
    .pipeTo(counted.writable)
    .catch(fail)
    .finally(() => clearTimeout(timer));
  return new Response(counted.readable, { headers: response.headers });
}

/** @param {string} path */
async function downloadZip(path) {
  const content = await (await download(path)).arrayBuffer();
  const ending = new TextDecoder().decode(content.slice(-ZIP_END.bytes));
  if (!ending.startsWith(ZIP_END.mark)) throw new Error(`${path} is not a whole pack`);
  return content;
}

/** @param {Response} response */
async function compile(response) {
  // Streaming insists on the right media type, which not every host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * Start the module, and leave Pyodide little to link: it would link every export, and all of OpenGL.
 * @param {WebAssembly.Module} module
 * @param {any} imports
 */
async function instantiate(module, imports) {
  const imported = WebAssembly.Module.imports(module).map(({ name }) => name);
  // A function with an address counts as linked. A call to this one would trap.
  for (const name of imported) if (name.startsWith("emscripten_gl")) imports["GOT.func"][name].value = -1;
  const { exports } = await WebAssembly.instantiate(module, imports);
  const used = [...MANIFEST.exports, ...imported].filter((name) => name in exports);
  return { exports: Object.fromEntries(used.map((name) => [name, exports[name]])) };
}

/**
 * What the calls need of a Pyodide that has started.
 * @param {any} pyodide
 * @param {import("./snapshot.js").SnapshotGate} [gate] If a snapshot is to be taken.
 */
function connect(pyodide, gate) {
  const { dispatch } = pyodide.pyimport("calculators.browser");
  const { attempt, install, FOLDER } = pyodide.pyimport("finder");
  install();
  /** @type {(call: Call) => string} The only way into Python. */
  const enter = ({ name, message, bytes, isSample }) => {
    const call = () => attempt(dispatch, name, message, bytes);
    return gate ? gate.admit(call, isSample) : call();
  };
  return { files: pyodide.FS, folder: FOLDER, enter, gate };
}

/**
 * @template T
 * @param {Promise<T>} starting Pyodide only logs some failures, and then never settles.
 * @returns {Promise<T>}
 */
function inTime(starting) {
  return new Promise((resolve, reject) => {
    starting.then(resolve, reject);
    setTimeout(reject, STALLED_AFTER_MS, "Python is not starting");
  });
}

async function start() {
  // Pyodide would fetch its files in turn, and only log one that does not come. So they are all fetched
  // here at once, and handed over when it asks.
  const stdLibURL = new URL("../core.zip", import.meta.url).href;
  const snapshots = import("./snapshot.js");
  const [module, library, snapshot, { loadPyodide }] = await Promise.all([
    download(new URL("pyodide.asm.wasm", runtime)).then(compile),
    downloadZip(stdLibURL),
    snapshots.then(({ readSnapshot }) => readSnapshot()),
    import(new URL("pyodide.js", runtime).href),
    import(new URL("pyodide.asm.js", runtime).href),
  ]);
  const { SnapshotGate } = await snapshots;
  const { instantiateStreaming } = WebAssembly;
  const settings = { indexURL: runtime.href, stdLibURL, lockFileContents: MANIFEST.lock };

  /** @param {{ _loadSnapshot?: Uint8Array, _makeSnapshot?: boolean }} how */
  async function startTuned(how) {
    globalThis.fetch = async (url) => new Response(String(url) === stdLibURL ? library : null);
    const starting = new Promise((resolve, reject) => {
      WebAssembly.instantiateStreaming = async (_, imports) => {
        const instance = instantiate(module, imports);
        instance.catch(reject);
        return { module, instance: await instance };
      };
      loadPyodide({ ...settings, ...how }).then(resolve, reject);
    });
    const pyodide = await inTime(starting);
    return connect(pyodide, how._makeSnapshot ? new SnapshotGate(pyodide) : undefined);
  }

  /** @param {unknown} reason Why the tuned start failed. This is the start that the build has proved. */
  async function startStock(reason) {
    console.warn(`Python starts the slow way: ${reason}`);
    WebAssembly.instantiateStreaming = instantiateStreaming;
    // It insists on the media type of WebAssembly, which not every host sends.
    const headers = { "Content-Type": "application/wasm" };
    globalThis.fetch = async (url) => new Response((await plainFetch(url)).body, { headers });
    return connect(await inTime(loadPyodide(settings)));
  }

  const startAfresh = () => startTuned({ _makeSnapshot: true }).catch(startStock);
  const python = await (snapshot
    ? startTuned({ _loadSnapshot: snapshot }).catch(startAfresh)
    : startAfresh());
  report({ progress: 1 });
  return python;
}

const started = start();

/** @param {string} name */
function fetchPack(name) {
  const pack = packs.get(name) ?? downloadZip(`../${name}.zip`);
  packs.set(name, pack);
  pack.catch(() => packs.delete(name));
  return pack;
}

/**
 * While a pack is slow to come, the page must not show its old answer as the new one.
 * @param {string} name
 */
async function waitForPack(name) {
  const notice = setTimeout(report, NOTICEABLE_MS, { progress: DOWNLOAD_SHARE });
  const pack = await fetchPack(name).finally(() => clearTimeout(notice));
  if (status.progress < 1) report({ progress: 1 });
  return pack;
}

/**
 * @param {Call} call
 * @param {typeof fetchPack} getPack
 */
async function run(call, getPack) {
  const { files, folder, enter, gate } = await started;
  // A snapshot is about to be taken. With this page's modules in it, a later visit need not import them.
  for (const pack of gate?.isPending && !call.isSample ? (call.expect ?? []) : []) {
    if (!MANIFEST.packs.includes(pack)) continue;
    await run(
      { name: "finder.preload", message: JSON.stringify(pack), expect: [pack], isSample: true },
      getPack,
    );
  }
  for (;;) {
    let reply;
    try {
      reply = enter(call);
    } catch (error) {
      return { error: String(error) };
    }
    if (!reply.startsWith("?")) return { reply };
    // Python names the smallest pack with the module that it lacks. The page's own is on its way, and may serve.
    const own = call.expect?.[0] ?? "";
    const name = packs.has(own) && !files.analyzePath(`${folder}/${own}.zip`).exists ? own : reply.slice(1);
    files.writeFile(`${folder}/${name}.zip`, new Uint8Array(await getPack(name)));
  }
}

let queue = started.then(() => {}, fail);
let isHeard = false;
onmessage = ({ data }) => {
  // Python would ask for these in turn. A failure is reported if and when it does.
  for (const name of data.expect) if (MANIFEST.packs.includes(name)) fetchPack(name);
  if (data.name === undefined) return;
  // A call with no id is a rehearsal: nothing waits for it, and it may fail.
  if (data.id === undefined) return void run(data, fetchPack).catch(() => {});
  queue = queue.then(async () => postMessage({ id: data.id, ...(await run(data, waitForPack)) })).catch(fail);
  // Nobody may have been listening before the first call.
  if (!isHeard) report({});
  isHeard = true;
};
