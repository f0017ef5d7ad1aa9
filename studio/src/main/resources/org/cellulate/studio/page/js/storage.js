// What survives a reload and a restart of the server. A browser may refuse to store anything, and
// the page then works without it.

/** @param {string} key @returns {any} */
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(`cellulate.${key}`) ?? "null");
  } catch {
    return null;
  }
}

/** Says whether the value was stored. @param {string} key @param {unknown} value */
export function remember(key, value) {
  try {
    localStorage.setItem(`cellulate.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

const shelf = async () => caches.open("cellulate.files");

/** @param {string} id @param {Blob} file */
export async function keepFile(id, file) {
  await shelf()
    .then((files) => files.put(`/${id}`, new Response(file)))
    .catch(() => undefined);
}

/** @param {string} id */
export async function keptFile(id) {
  return shelf()
    .then(async (files) => (await files.match(`/${id}`))?.blob())
    .catch(() => undefined);
}

/** Drops the files that no design needs any more. @param {string[]} ids */
export async function keepOnlyFiles(ids) {
  await shelf()
    .then(async (files) => {
      for (const key of await files.keys()) {
        if (!ids.some((id) => key.url.endsWith(id))) await files.delete(key);
      }
    })
    .catch(() => undefined);
}
