/** Writes Wythe's own sheets. No sheet of the user's is ever changed. */
import { draw } from "./draw-sheet.js";
import { MARK, markOf, survey } from "./read-workbook.js";

/**
 * Sheets of an earlier run are emptied, not deleted, so that the user's references to them survive.
 * @param {Excel.RequestContext} context
 * @param {Plans} results
 */
export async function writeResults(context, results) {
  const own = (await survey(context)).filter((each) => each.own);
  const names = results.sheets.map((sheet) => sheet.name);
  const fresh = names.filter((name) => !own.some((each) => each.name === name));
  const taken = (await survey(context)).find((each) =>
    fresh.some((name) => name.toLowerCase() === each.name.toLowerCase()),
  );
  if (taken) {
    throw new Error(`A sheet called ${taken.name} has just been added. Try again.`);
  }
  try {
    own.forEach(({ sheet }) => empty(sheet));
    // Every sheet is there before any formula names it.
    fresh.forEach((name) => context.workbook.worksheets.add(name).names.add(MARK, markOf(name)));
    await context.sync();
    for (const sheet of results.sheets) {
      await draw(context, sheet, results.looks);
    }
    context.workbook.worksheets.getItem(/** @type {string} */ (names[0])).activate();
    own.filter((each) => !names.includes(each.name)).forEach(({ sheet }) => sheet.delete());
    await context.sync();
  } catch (error) {
    // Half a set of results could pass for the whole.
    await undo(
      context,
      fresh,
      own.map((each) => each.name),
    );
    throw failure("The results", error);
  }
}

/**
 * Adds a blank schedule, and the sheets that it draws on if they are missing.
 * @param {Excel.RequestContext} context
 * @param {Plans} forms
 * @param {string} shown the sheet to end on
 */
export async function insertSheets(context, forms, shown) {
  const before = (await survey(context)).map((each) => each.name);
  const names = forms.sheets.map((sheet) => sheet.name);
  try {
    // Every sheet is there before any drop-down names it.
    names.forEach((name) => context.workbook.worksheets.add(name));
    await context.sync();
    for (const sheet of forms.sheets) {
      await draw(context, sheet, forms.looks);
    }
    context.workbook.worksheets.getItem(shown).activate();
    await context.sync();
  } catch (error) {
    await undo(
      context,
      names.filter((name) => !before.includes(name)),
      [],
    );
    throw failure("The schedule", error);
  }
}

/** @param {Excel.Worksheet} sheet */
function empty(sheet) {
  sheet.protection.unprotect();
  sheet.getRange().conditionalFormats.clearAll();
  sheet.getRange().clear();
}

/**
 * @param {Excel.RequestContext} context
 * @param {string[]} added
 * @param {string[]} rewritten
 */
async function undo(context, added, rewritten) {
  for (const { sheet, name } of await survey(context)) {
    if (added.includes(name)) {
      sheet.delete();
    } else if (rewritten.includes(name)) {
      empty(sheet);
    }
    await context.sync().catch(() => undefined);
  }
}

/**
 * @param {string} what
 * @param {unknown} cause
 */
function failure(what, cause) {
  return new Error(
    `${what} could not be written (${cause instanceof Error ? cause.message : cause}). Your own sheets are as they were. Check that the workbook is not protected.`,
    { cause },
  );
}
