/** @import {Work} from "./types.js" */
import { Refusal, currentLanguage, say } from "./words.js";

/**
 * Calls a route, passes on its lines of progress, and returns its answer.
 *
 * @param {string} route
 * @param {object} request
 * @param {Work} [work]
 * @param {Blob} [file] sent after the request
 * @returns {Promise<any>}
 */
export async function ask(route, request, work, file) {
  const json = JSON.stringify({ language: currentLanguage(), ...request });
  let answer;
  let accepted = false;
  try {
    const response = await fetch(`/api/v1/${route}`, {
      method: "POST",
      body: file ? new Blob([json, "\n", file]) : json,
      signal: work?.signal,
    });
    accepted = response.ok;
    for await (const line of linesOf(response)) {
      const sent = JSON.parse(line);
      if ("progress" in sent)
        work?.tell(sent.progress, sent.stop ? () => stop(sent.stop) : undefined);
      else answer = sent;
    }
  } catch {
    work?.signal.throwIfAborted();
  }
  if (!answer) throw new Refusal(say("ui.web.serverGone"));
  if (!accepted) throw new Refusal(answer.message);
  return answer;
}

/**
 * Asks a solve to end with its best plan so far. If this fails, so does the solve, which says why.
 *
 * @param {string} id
 */
const stop = (id) => void ask("cells/stop", { stop: id }).catch(() => {});

/** @param {Response} response */
async function* linesOf(response) {
  const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body).getReader();
  const decoder = new TextDecoder();
  let line = "";
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const [rest, ...next] = decoder.decode(read.value, { stream: true }).split("\n");
    line += rest;
    for (const start of next) {
      yield line;
      line = start;
    }
  }
  if (line) yield line;
}
