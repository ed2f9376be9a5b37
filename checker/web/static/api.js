// Requests to the server.

import { keepFile, keptFile } from "./storage.js";

const KEPT = "What you type is kept in this browser.";
const STOPPED = `The checker has stopped. ${KEPT} Start it again to go on.`;
const RESTARTED = `The checker was started again. ${KEPT} Open the address that it printed.`;

/** Sends "restored" when a restarted server can be reached again. */
export const connection = new EventTarget();

let token = new URLSearchParams(location.search).get("token");
// A tab that a restarted server opens passes its token to the older tabs.
const tokens = new BroadcastChannel("token");
tokens.postMessage(token);
tokens.onmessage = ({ data }) => {
  if (data === token) return;
  token = data;
  history.replaceState(null, "", `?token=${encodeURIComponent(token)}`);
  connection.dispatchEvent(new Event("restored"));
};

// The files of this tab, in case the browser has no room to keep them.
const uploaded = new Map();

export class RequestError extends Error {
  constructor(lines, status = 0) {
    super(lines.join("\n"));
    this.status = status;
  }
}

async function send(task, body, signal) {
  const options = { method: body ? "POST" : "GET", headers: { "X-Token": token }, body, signal };
  const response = await fetch(`/api/${task}`, options).catch((error) => {
    throw signal?.aborted ? error : new RequestError([STOPPED]);
  });
  if (response.ok) return response;
  if (response.status === 403) throw new RequestError([RESTARTED], 403);
  const { errors, missing } = await response.json();
  // The server forgets its files when it is restarted, or a task is cancelled.
  const lost = missing && (uploaded.get(missing[0]) ?? (await keptFile(missing[0])));
  if (missing && !lost) throw new RequestError(["The browser no longer has a file of this design. Open it again."]);
  if (!lost) throw new RequestError(errors, response.status);
  await send("upload", lost, signal);
  return send(task, body, signal);
}

/** The task's answer: a Blob where it is a file, and otherwise its JSON. */
export async function ask(task, body = {}, signal = undefined) {
  const response = await send(task, JSON.stringify(body), signal);
  return response.headers.get("Content-Type").includes("json") ? response.json() : response.blob();
}

/** How much of the running task is done, and its total. */
export async function askProgress() {
  return (await send("progress")).json();
}

/** Gives a file to the server, keeps a copy, and returns the digest that stands for it. */
export async function upload(file, signal) {
  const digest = await (await send("upload", file, signal)).json();
  // A File reads from the disk at each use, and fails once Excel has saved over it.
  const copy = new Blob([await file.arrayBuffer()]);
  uploaded.set(digest, copy);
  await keepFile(digest, copy).catch(() => {});
  return digest;
}

/** A file that the server sent inside JSON. */
export function fileFrom({ name, base64 }) {
  return new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name);
}
