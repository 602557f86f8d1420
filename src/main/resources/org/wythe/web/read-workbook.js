/** Reads the open workbook by ranges, in parts that keep within Excel's limit on one request. */
import { ask } from "./engine.js";
import { readMerges } from "./read-merges.js";

export const MARK = "WytheSheet";

const CELLS_AT_ONCE = 20_000;
const HEADER_ROWS = 10;

/**
 * Every sheet, and whether Wythe marked it. One that was renamed or copied is still marked, but is no longer Wythe's to replace.
 * @param {Excel.RequestContext} context
 */
export async function survey(context) {
  const sheets = context.workbook.worksheets.load("items/name,items/id");
  await context.sync();
  const marks = sheets.items.map((sheet) => sheet.names.getItemOrNullObject(MARK).load("formula"));
  await context.sync();
  return sheets.items.map((sheet, i) => {
    const mark = /** @type {Excel.NamedItem} */ (marks[i]);
    return {
      sheet,
      name: sheet.name,
      id: sheet.id,
      marked: !mark.isNullObject,
      own: !mark.isNullObject && mark.formula === markOf(sheet.name),
    };
  });
}

/** @param {string} name of a sheet */
export function markOf(name) {
  return `="${name.replaceAll('"', '""')}"`;
}

/**
 * @param {Excel.RequestContext} context
 * @param {Map<string, SentSheet>} [unchanged] sheets read earlier, by id; any others are added to it
 */
export async function readWorkbook(context, unchanged = new Map()) {
  const workbook = context.workbook.load("name");
  const excel = context.workbook.application.load("calculationMode,calculationState");
  const sheets = [];
  for (const { sheet, id, name, marked } of await survey(context)) {
    if (!marked) {
      const read = unchanged.get(id) ?? (await readSheet(context, sheet, excel.calculationMode === "Manual"));
      unchanged.set(id, read);
      sheets.push({ ...read, name });
    }
  }
  return { name: workbook.name, pending: excel.calculationState !== "Done", sheets };
}

/**
 * @param {Excel.RequestContext} context
 * @param {Excel.Worksheet} sheet
 * @param {boolean} manual whether Excel calculates only on request
 * @returns {Promise<SentSheet>}
 */
async function readSheet(context, sheet, manual) {
  const used = sheet.getUsedRangeOrNullObject(true).load("rowIndex,columnIndex,rowCount,columnCount");
  await context.sync();
  const read = nothingOf(sheet);
  if (used.isNullObject) {
    return read;
  }
  Object.assign(read, { top: used.rowIndex, left: used.columnIndex });
  const step = Math.max(1, Math.floor(CELLS_AT_ONCE / used.columnCount));
  const bands = [];
  let isInput = false;
  for (let done = 0; done < used.rowCount; done += step) {
    const band = sheet
      .getRangeByIndexes(read.top + done, read.left, Math.min(step, used.rowCount - done), used.columnCount)
      .load("values,numberFormat");
    await context.sync();
    bands.push(band);
    read.values = read.values.concat(band.values);
    read.formats = read.formats.concat(band.numberFormat);
    // Headers may straddle two bands.
    const values = read.values.slice(Math.max(0, done - HEADER_ROWS));
    isInput ||= (await ask("api/inputs", { sheets: [{ name: read.name, values }] })).length > 0;
  }
  if (!isInput) {
    return nothingOf(sheet);
  }
  for (const [i, band] of bands.entries()) {
    await readLooks(context, band, read.top + i * step, read);
    if (manual) {
      await readFormulas(context, band, read.top + i * step, read);
    }
  }
  return { ...read, merged: await readMerges(context, sheet, read) };
}

/**
 * Notes what is hidden or struck through in some rows.
 * @param {Excel.RequestContext} context
 * @param {Excel.Range} band
 * @param {number} top
 * @param {SentSheet} read
 */
async function readLooks(context, band, top, read) {
  const rows = band.getRowProperties({ rowHidden: true });
  const columns = band.getColumnProperties({ columnHidden: true });
  const cells = band.getCellProperties({ format: { font: { strikethrough: true } } });
  await context.sync();
  rows.value.forEach((row, i) => row.rowHidden && read.hidden.push(top + i));
  read.hiddenColumns = columns.value.flatMap((column, i) => (column.columnHidden ? [read.left + i] : []));
  cells.value.forEach((row, r) =>
    row.forEach((cell, c) => {
      // It is null where only some of the characters are.
      const struck = cell.format?.font?.strikethrough;
      if (struck || struck === null) {
        read.struck.push({ row: top + r, column: read.left + c, whole: Boolean(struck) });
      }
    }),
  );
}

/**
 * Notes the cells of some rows that hold formulas, whose values may be old.
 * @param {Excel.RequestContext} context
 * @param {Excel.Range} band
 * @param {number} top
 * @param {SentSheet} read
 */
async function readFormulas(context, band, top, read) {
  band.load("formulas");
  await context.sync();
  // A cell that a formula spills into has a value, and no formula of its own.
  band.formulas.forEach((row, r) =>
    row.forEach(
      (typed, c) => typed !== band.values[r]?.[c] && read.manual.push({ row: top + r, column: read.left + c }),
    ),
  );
}

/**
 * @param {Excel.Worksheet} sheet
 * @returns {SentSheet}
 */
function nothingOf({ name }) {
  return {
    name,
    top: 0,
    left: 0,
    values: [],
    formats: [],
    merged: [],
    hidden: [],
    hiddenColumns: [],
    struck: [],
    manual: [],
  };
}
