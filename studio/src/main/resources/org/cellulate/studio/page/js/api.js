import { Problem } from "./problem.js";
import { keepFile, keptFile } from "./storage.js";

const page = Math.random().toString(36).slice(2);

/** @type {Map<string, AbortController>} */
const lanes = new Map();

/**
 * @param {string} route
 * @param {BodyInit} body
 * @param {AbortSignal} [signal]
 * @param {string} [lane]
 */
async function post(route, body, signal, lane) {
  try {
    const headers = lane ? { "Studio-Lane": `${page}/${lane}` } : undefined;
    const response = await fetch(`internal/${route}`, { method: "POST", body, signal, headers });
    return await response.json();
  } catch {
    signal?.throwIfAborted();
    throw new Problem(
      "The studio's server does not answer. Start it again with `cellulate studio`: your design is kept.",
    );
  }
}

/** Sends a file, and keeps it for a server that has since forgotten it. @param {Blob} file */
export async function upload(file) {
  const answer = await post("upload", file);
  if (answer.problem) throw new Problem(answer.problem);
  await keepFile(answer.id, file);
  return /** @type {string} */ (answer.id);
}

/** Abandons the question in a lane, so that its answer is never seen. @param {string} lane */
export function abandon(lane) {
  lanes.get(lane)?.abort();
}

/**
 * Asks the server. A question in a lane replaces the one before it, here and on the server.
 *
 * @param {string} route
 * @param {object} question
 * @param {string} [lane]
 * @returns {Promise<any>}
 */
export async function ask(route, question, lane) {
  const controller = new AbortController();
  if (lane) {
    abandon(lane);
    lanes.set(lane, controller);
  }
  const sent = new Set();
  for (;;) {
    const answer = await post(route, JSON.stringify(question), controller.signal, lane);
    const file = answer.missing && !sent.has(answer.missing) && (await keptFile(answer.missing));
    controller.signal.throwIfAborted();
    if (file) sent.add(await upload(file));
    else if (answer.problem) throw new Problem(answer.problem, answer.choices);
    // A question that is still wanted is "replaced" only if an older one overtook it on the way.
    else if (!answer.replaced) return answer;
  }
}

/** Decodes the base 64 in which the server sends bytes. @param {string} text */
export function bytesOf(text) {
  const { fromBase64 } = /** @type {{fromBase64?: (text: string) => Uint8Array<ArrayBuffer>}} */ (
    /** @type {unknown} */ (Uint8Array)
  );
  if (fromBase64) return fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
