/** @import {Work} from "./types.js" */
import { Refusal, currentLanguage, say } from "./words.js";

/** The server sends four lines a second, but only once it has taken in the whole workbook. */
const LONGEST_SILENCE_MILLIS = 60_000;

/**
 * Calls a route, passes on its lines of progress, and returns its answer. Work that a planner is
 * watching ends if the server falls silent.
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
  work?.signal.throwIfAborted();
  const call = new AbortController();
  const hangUp = () => call.abort();
  const watch = () => work && setTimeout(hangUp, LONGEST_SILENCE_MILLIS);
  let timer = watch();
  work?.signal.addEventListener("abort", hangUp);
  try {
    const response = await fetch(`/api/v1/${route}`, {
      method: "POST",
      body: file ? new Blob([json, "\n", file]) : json,
      signal: call.signal,
    });
    accepted = response.ok;
    for await (const text of linesOf(response)) {
      clearTimeout(timer);
      timer = watch();
      const sent = JSON.parse(text);
      if ("progress" in sent)
        work?.tell(sent.progress, sent.stop ? () => stop(sent.stop) : undefined);
      else answer = sent;
    }
  } catch {
    work?.signal.throwIfAborted();
  } finally {
    clearTimeout(timer);
    work?.signal.removeEventListener("abort", hangUp);
  }
  if (!answer)
    throw new Refusal(say(call.signal.aborted ? "ui.web.serverSilent" : "ui.web.serverGone"));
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
