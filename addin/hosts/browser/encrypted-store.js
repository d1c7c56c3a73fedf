/**
 * Values in the browser's own database, each encrypted with a key that is not stored there. Whoever
 * reads the browser's profile, or later serves this address, finds no text.
 */

const FORMAT = 1;
const DAY = 24 * 60 * 60 * 1000;

/**
 * @param {BufferSource} bytes
 * @returns {Promise<string>} Their SHA-256 in hexadecimal, which serves as a key.
 */
export async function digest(bytes) {
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return [...hash].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * Returns a name that stands for a key without giving it away.
 * @param {string} key
 */
export function publicName(key) {
  return digest(new TextEncoder().encode(key));
}

/**
 * @param {string} kind
 * @param {string} key
 * @param {unknown} value Stored as JSON.
 * @param {number} days After these, `removeExpired` deletes it.
 */
export async function put(kind, key, value, days) {
  const iv = crypto.getRandomValues(new Uint8Array(12));
  const plain = new TextEncoder().encode(JSON.stringify(value));
  const secret = await crypto.subtle.encrypt({ name: "AES-GCM", iv }, await aesKey(key), plain);
  const id = [kind, await publicName(key)];
  await transact((store) => store.put({ iv, secret, expires: Date.now() + days * DAY }, id));
}

/**
 * @param {string} kind
 * @param {string} key
 * @returns {Promise<any>} Undefined if there is no such value.
 */
export async function get(kind, key) {
  const id = [kind, await publicName(key)];
  const record = await transact((store) => store.get(id));
  if (!record) return undefined;
  const { iv, secret } = record;
  const plain = await crypto.subtle.decrypt({ name: "AES-GCM", iv }, await aesKey(key), secret);
  return JSON.parse(new TextDecoder().decode(plain));
}

/**
 * @param {string} kind
 * @param {string} key
 */
export async function remove(kind, key) {
  const id = [kind, await publicName(key)];
  await transact((store) => store.delete(id));
}

export async function removeAll() {
  await transact((store) => store.clear());
}

export async function removeExpired() {
  await transact((store) => {
    const request = store.index("expires").getAllKeys(IDBKeyRange.upperBound(Date.now()));
    request.onsuccess = () => request.result.map((id) => store.delete(id));
    return request;
  });
}

/** @param {string} key */
function aesKey(key) {
  const bytes = Uint8Array.from(key.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  return crypto.subtle.importKey("raw", bytes, "AES-GCM", false, ["encrypt", "decrypt"]);
}

/**
 * Resolves with the request's result once it is stored. It fails on a newer Hausstil's database.
 * @param {(store: IDBObjectStore) => IDBRequest} act
 * @returns {Promise<any>}
 */
async function transact(act) {
  /** @type {IDBDatabase} */
  const database = await new Promise((resolve, reject) => {
    const opening = indexedDB.open("hausstil", FORMAT);
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore("values").createIndex("expires", "expires");
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise((resolve, reject) => {
    const transaction = database.transaction("values", "readwrite");
    const request = act(transaction.objectStore("values"));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}
