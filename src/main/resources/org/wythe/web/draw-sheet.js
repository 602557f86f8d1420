/** Draws one sheet as the engine planned it. */

/** A formula can be a few hundred bytes, and Excel on the web takes 5 MB at once. */
const CELLS_AT_ONCE = 5000;
const RANGES_AT_ONCE = 200;
const POINTS_PER_LETTER = 5.6;
const RULES = /** @type {const} */ ([
  "EdgeTop",
  "EdgeBottom",
  "EdgeLeft",
  "EdgeRight",
  "InsideHorizontal",
  "InsideVertical",
]);

/**
 * @param {Excel.RequestContext} context
 * @param {SheetPlan} tab
 * @param {Record<string, Look>} looks
 */
export async function draw(context, tab, looks) {
  const sheet = context.workbook.worksheets.getItem(tab.name);
  // A link sets its cell's text and font, so links go first.
  await inParts(context, tab.links, RANGES_AT_ONCE, (links) =>
    links.forEach(
      (link) => (sheet.getRangeByIndexes(link.row, link.column, 1, 1).hyperlink = { documentReference: link.target }),
    ),
  );
  const width = tab.cells[0]?.length ?? 0;
  await inParts(context, width ? tab.cells : [], Math.ceil(CELLS_AT_ONCE / width), (rows, first) => {
    const range = sheet.getRangeByIndexes(first, 0, rows.length, width);
    range.numberFormat = tab.formats.slice(first, first + rows.length);
    range.formulas = rows;
  });
  await inParts(context, tab.blocks, RANGES_AT_ONCE, (blocks) =>
    blocks.forEach((block) =>
      dress(
        sheet.getRangeByIndexes(block.row, block.column, block.rows, block.columns),
        /** @type {Look} */ (looks[block.look]),
      ),
    ),
  );
  tab.widths.forEach(
    (letters, column) => (sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = letters * POINTS_PER_LETTER),
  );
  sheet.showGridlines = tab.entry.rows > 0;
  await prepareForEntry(context, sheet, tab);
  if (tab.keyColumns) {
    sheet.freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, tab.headerRows, tab.keyColumns));
  } else if (tab.headerRows) {
    sheet.freezePanes.freezeRows(tab.headerRows);
  }
  if (tab.bars) {
    const bars = sheet.getRange(tab.bars).conditionalFormats.add("DataBar").dataBar;
    bars.lowerBoundRule = { type: "Number", formula: "0" };
    bars.upperBoundRule = { type: "Number", formula: "1" };
  }
  sheet.pageLayout.orientation = "Landscape";
  if (tab.use === "RESULTS") {
    sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  } else {
    sheet.protection.protect({ allowFormatColumns: true, allowFormatRows: true });
  }
  sheet.visibility = tab.use === "HIDDEN" ? "Hidden" : "Visible";
  await context.sync();
}

/**
 * @param {Excel.RequestContext} context
 * @param {Excel.Worksheet} sheet
 * @param {SheetPlan} tab
 */
async function prepareForEntry(context, sheet, { entry, widths }) {
  // A cell's own prompt holds only 255 characters, and an older Excel lets an add-in write comments but not notes.
  const hasNotes = Office.context.requirements.isSetSupported("ExcelApi", "1.18");
  entry.helps.forEach((help, column) => {
    const header = sheet.getRangeByIndexes(0, column, 1, 1);
    if (hasNotes) {
      Object.assign(sheet.notes.add(header, help), { width: 260, height: 30 + help.length / 3 });
    } else {
      sheet.comments.add(header, help);
    }
  });
  entry.textColumns.forEach(
    (column) => (sheet.getRangeByIndexes(1, column, entry.rows, 1).numberFormat = Array(entry.rows).fill(["@"])),
  );
  for (const { row, column, rows, choices, source } of entry.dropDowns) {
    const { dataValidation } = sheet.getRangeByIndexes(row, column, rows, 1);
    dataValidation.rule = { list: { inCellDropDown: true, source: source ? `=${source}` : choices.join(",") } };
    // A cell may hold a list of variants.
    dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
  if (entry.folded) {
    const folded = sheet.getRangeByIndexes(0, widths.length - entry.folded, 1, entry.folded).getEntireColumn();
    folded.group("ByColumns");
    folded.hideGroupDetails("ByColumns");
  }
  await context.sync();
}

/**
 * @param {Excel.Range} range
 * @param {Look} look
 */
function dress(range, look) {
  Object.assign(range.format.font, { name: look.font, color: look.ink, bold: look.bold, size: look.size });
  Object.assign(range.format, {
    horizontalAlignment: look.align,
    verticalAlignment: "Center",
    wrapText: Boolean(look.rule),
  });
  if (look.fill) {
    range.format.fill.color = look.fill;
  }
  if (look.rule) {
    RULES.forEach((side) =>
      Object.assign(range.format.borders.getItem(side), { style: "Continuous", color: look.rule }),
    );
  }
}

/**
 * @template T
 * @param {Excel.RequestContext} context
 * @param {T[]} items
 * @param {number} size
 * @param {(part: T[], first: number) => void} queue
 */
async function inParts(context, items, size, queue) {
  for (let first = 0; first < items.length; first += size) {
    queue(items.slice(first, first + size), first);
    await context.sync();
  }
}
