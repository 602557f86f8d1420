/** The cell functions. Calls are gathered and sent in batches, each naming a shared range once. */
import { ask, NotRunning } from "./engine.js";
import { reread, restore } from "./read-arguments.js";

const NAMES = ["CHECK", "VALUE", "WINDPRESSURE", "PEAKPRESSURE", "UKPEAKPRESSURE", "SAFEDEPTH", "LINTELWIRES"];
const GATHERING_MS = 30;
const BATCH = 500;
const LONGEST_MESSAGE = 255;

/** @type {Call[]} */
const waiting = [];

async function sendAll() {
  const calls = waiting.splice(0);
  for (let i = 0; i < calls.length; i += BATCH) {
    const batch = calls.slice(i, i + BATCH);
    await send(batch).catch((error) => batch.forEach((call) => call.reject(cellError(error))));
  }
}

/** @param {Call[]} batch */
async function send(batch) {
  const cells = await reread(batch);
  /** @type {Map<string, number>} */
  const ranges = new Map();
  const shared = (/** @type {unknown} */ value) => {
    if (!Array.isArray(value)) {
      return value;
    }
    const key = JSON.stringify(value);
    ranges.set(key, ranges.get(key) ?? ranges.size);
    return { range: ranges.get(key) };
  };
  const sound = batch.flatMap((call) => {
    try {
      return [{ call, sent: { name: call.name, arguments: restore(call, cells).map(shared) } }];
    } catch (error) {
      call.reject(cellError(/** @type {Error} */ (error)));
      return [];
    }
  });
  const { results } = await ask("api/functions", {
    calls: sound.map(({ sent }) => sent),
    ranges: [...ranges.keys()].map((key) => JSON.parse(key)),
  });
  sound.forEach(({ call }, i) => {
    const { error, value } = results[i];
    return error === undefined
      ? call.resolve(Array.isArray(value) ? value : [[value]])
      : call.reject(cellError(new Error(error)));
  });
}

/**
 * Only #N/A and #VALUE! can carry a message.
 * @param {Error} error
 */
function cellError(error) {
  const code =
    error instanceof NotRunning ? CustomFunctions.ErrorCode.notAvailable : CustomFunctions.ErrorCode.invalidValue;
  return new CustomFunctions.Error(code, error.message.slice(0, LONGEST_MESSAGE));
}

for (const name of NAMES) {
  CustomFunctions.associate(
    name,
    (/** @type {unknown[]} */ ...values) =>
      new Promise((resolve, reject) => {
        // Excel adds an object that describes the call.
        const { parameterAddresses } = /** @type {CustomFunctions.Invocation} */ (values.pop());
        if (waiting.push({ name, values, addresses: parameterAddresses, resolve, reject }) === 1) {
          setTimeout(sendAll, GATHERING_MS);
        }
      }),
  );
}
