/**
 * Desktop Excel passes a blank cell to a function as 0, which can turn a fail into a pass. So each argument that holds
 * a number is read again from its address, which also gives its formats.
 */

/** @typedef {Map<string, { values: unknown[][], formats: unknown[][] }>} Reread by address */

const UNSURE =
  "Excel gave a 0 that may be a blank cell. Give this function plain ranges of this workbook, not the result of another function.";

/**
 * @param {Call[]} calls
 * @returns {Promise<Reread>}
 */
export async function reread(calls) {
  const addresses = new Set(
    calls.flatMap((call) =>
      (call.addresses ?? []).filter((address, i) => address && [call.values[i]].flat(2).some(isNumber)),
    ),
  );
  /** @type {Reread} */
  const cells = new Map();
  // One address that cannot be read fails its whole batch, so then each is tried alone.
  await load([...addresses], cells).catch(async () => {
    for (const address of addresses) {
      await load([address], cells).catch(() => undefined);
    }
  });
  return cells;
}

/**
 * A call's arguments with their blanks and formats. It throws where a 0 cannot be told from a blank.
 * @param {Call} call
 * @param {Reread} cells
 */
export function restore(call, cells) {
  return call.values.map((value, i) => {
    const address = call.addresses?.[i];
    const read = cells.get(address ?? "");
    /** @type {unknown[][]} */
    const rows = Array.isArray(value) ? value : [[value]];
    if (!read || read.values.length !== rows.length || read.values[0]?.length !== rows[0]?.length) {
      const typedIn = call.addresses && !address && !Array.isArray(value);
      if (!typedIn && rows.flat().includes(0)) {
        throw new Error(UNSURE);
      }
      return value;
    }
    // The values are Excel's own, since the sheet may not yet hold those of this recalculation.
    return rows.map((row, r) =>
      row.map((cell, c) => {
        const format = read.formats[r]?.[c];
        if (cell === 0 && read.values[r]?.[c] === "") {
          return "";
        }
        return isNumber(cell) && format !== "General" ? { value: cell, format } : cell;
      }),
    );
  });
}

/**
 * @param {string[]} addresses
 * @param {Reread} cells
 */
async function load(addresses, cells) {
  if (addresses.length) {
    await Excel.run({ delayForCellEdit: true }, async (context) => {
      const ranges = addresses.map((address) => {
        const split = address.lastIndexOf("!");
        const sheet = address.slice(0, split).replace(/^'(.*)'$/s, (_, name) => name.replaceAll("''", "'"));
        const range = context.workbook.worksheets.getItem(sheet).getRange(address.slice(split + 1));
        return { address, range: range.load("values,numberFormat") };
      });
      await context.sync();
      ranges.forEach(({ address, range }) => cells.set(address, { values: range.values, formats: range.numberFormat }));
    });
  }
}

/** @param {unknown} cell */
function isNumber(cell) {
  return typeof cell === "number";
}
