// What survives a reload and a restart of the server. A browser may refuse to store anything, and
// the page then works without it.

/** @typedef {"localStorage" | "sessionStorage"} Store The first is for every tab, and the second for this one. */

/** @param {string} key @param {Store} store @returns {any} */
export function recall(key, store = "localStorage") {
  try {
    return JSON.parse(window[store].getItem(`cellulate.${key}`) ?? "null");
  } catch {
    return null;
  }
}

/** Says whether the value was stored. @param {string} key @param {unknown} value @param {Store} store */
export function remember(key, value, store = "localStorage") {
  try {
    window[store].setItem(`cellulate.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** @param {string} key @param {() => void} listener hears when another tab stores under it */
export function onChangeElsewhere(key, listener) {
  addEventListener("storage", (event) => event.key === `cellulate.${key}` && listener());
}

/**
 * Gives some fields the values that they last had, and stores them together when one is changed.
 *
 * @param {string[]} ids
 */
export function rememberFields(ids) {
  const fields = ids.map((id) => /** @type {HTMLInputElement} */ (document.getElementById(id)));
  const property = (/** @type {HTMLInputElement} */ { type }) =>
    type === "checkbox" ? "checked" : "value";
  const store = () => fields.forEach((field) => remember(field.id, field[property(field)]));
  for (const field of fields) {
    const value = recall(field.id);
    if (value !== null) Object.assign(field, { [property(field)]: value });
    field.addEventListener("change", store);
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
