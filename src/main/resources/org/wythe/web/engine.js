/** Requests to the engine, which does all the engineering. */

export const NOT_RUNNING = 'The Wythe engine is not running. Open Wythe, or run "wythe serve", and try again.';

/** The engine could not be reached. */
export class NotRunning extends Error {}

/**
 * @param {string} path
 * @param {Blob | object} [body] sent with POST: a file as it is, and anything else as JSON
 * @returns {Promise<Response>}
 */
export async function request(path, body) {
  const sent = body instanceof Blob ? body : JSON.stringify(body);
  const response = await fetch(path, body ? { method: "POST", body: sent } : {}).catch(() => {
    throw new NotRunning(NOT_RUNNING);
  });
  if (!response.ok) {
    throw new Error((await response.json().catch(() => ({}))).error ?? `The engine answered ${response.status}.`);
  }
  return response;
}

/**
 * @param {string} path
 * @param {Blob | object} [body]
 * @returns {Promise<any>}
 */
export async function ask(path, body) {
  return (await request(path, body)).json();
}
