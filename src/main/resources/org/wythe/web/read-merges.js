/** Finds merged cells. A load that is merged down several rows belongs to each of them. */

/** Excel fails on a range with more merged areas than this, so it is never asked about more cells. */
const MOST_AREAS = 512;
const BANDS_AT_ONCE = 100;

/**
 * @param {Excel.RequestContext} context
 * @param {Excel.Worksheet} sheet
 * @param {SentSheet} read its cells
 * @returns {Promise<string[]>} addresses such as B2:B4
 */
export async function readMerges(context, sheet, read) {
  const height = read.values.length;
  const width = read.values[0]?.length ?? 0;
  const step = Math.max(1, Math.floor(MOST_AREAS / width));
  /** @type {[number, number, number, number][]} */
  const bands = [];
  for (let row = 0; row < height; row += step) {
    for (let column = 0; column < width; column += MOST_AREAS) {
      bands.push([
        read.top + row,
        read.left + column,
        Math.min(step, height - row),
        Math.min(MOST_AREAS, width - column),
      ]);
    }
  }
  const addresses = new Set();
  for (let first = 0; first < bands.length; first += BANDS_AT_ONCE) {
    const found = bands.slice(first, first + BANDS_AT_ONCE).map((band) =>
      sheet
        .getRangeByIndexes(...band)
        .getMergedAreasOrNullObject()
        .load("areaCount"),
    );
    await context.sync();
    // The address of the whole names only the first cell of each area.
    const areas = found.filter((each) => !each.isNullObject).map((each) => each.areas.load("items/address"));
    await context.sync();
    areas.forEach(({ items }) => items.forEach(({ address }) => addresses.add(address.replace(/.*!|\$/gs, ""))));
  }
  const partial = [...addresses].find((address) => !/^[A-Z]+\d+:[A-Z]+\d+$/.test(address));
  if (partial) {
    throw new Error(
      `${read.name}!${partial} is merged, but Excel does not say how far, so nothing was checked. Unmerge it, or save the workbook and drop it on the Wythe page.`,
    );
  }
  return [...addresses];
}
