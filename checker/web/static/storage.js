// Keeps designs and their files in the browser, so that a reload or a stopped server loses nothing.

const DAYS_KEPT = 30;

const database = new Promise((resolve, reject) => {
  const request = indexedDB.open("is800", 1);
  request.onupgradeneeded = () => {
    request.result.createObjectStore("designs", { keyPath: "id" });
    request.result.createObjectStore("files");
  };
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

async function transact(store, mode, act) {
  const transaction = (await database).transaction(store, mode);
  const request = act(transaction.objectStore(store));
  // Committed at once, so that it outlives a reload that follows the keystroke.
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export const keepDesign = (design) => transact("designs", "readwrite", (all) => all.put(design));
export const forgetDesign = (id) => transact("designs", "readwrite", (all) => all.delete(id));
export const keepFile = (digest, blob) => transact("files", "readwrite", (all) => all.put(blob, digest));
export const keptFile = (digest) => transact("files", "readonly", (all) => all.get(digest));

/** The latest first. */
export async function keptDesigns() {
  const designs = await transact("designs", "readonly", (all) => all.getAll()).catch(() => []);
  return designs.sort((a, b) => b.updated - a.updated);
}

/** Drops old designs that were only looked at, and then the files that no design needs. */
export async function tidy() {
  const oldest = Date.now() - DAYS_KEPT * 24 * 60 * 60 * 1000;
  const needed = new Set();
  for (const design of await keptDesigns()) {
    if (!design.changed && design.updated < oldest) await forgetDesign(design.id);
    else [design.source, ...Object.values(design.files)].forEach((digest) => needed.add(digest));
  }
  for (const digest of await transact("files", "readonly", (all) => all.getAllKeys())) {
    if (!needed.has(digest)) await transact("files", "readwrite", (all) => all.delete(digest));
  }
}
