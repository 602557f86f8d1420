/**
 * A strict stand-in for Office.js. As in Excel, nothing happens before a sync, a property cannot be read until it has
 * been loaded and synced, and a request or response over 5 MB fails. It has the faults that are reported of Excel: a
 * blank reaches a cell function as 0, and merged areas are limited in number and misreported as a whole. Anything that
 * it does not know throws.
 */
(() => {
  const LIMIT = window.seed.limit ?? 5_000_000;
  const LONGEST_FORMULA = 8192;
  const MOST_MERGED = 512;
  const book = (window.book = {
    ...window.seed,
    active: 0,
    row: 0,
    column: 0,
    selected: "",
    opened: [],
    largest: 0,
    failOn: "",
  });
  const handlers = { onSelectionChanged: [], onActivated: [], onChanged: [] };
  const fresh = (name) => ({
    name,
    id: crypto.randomUUID(),
    cells: [],
    names: {},
    set: {},
    merged: [],
    hidden: [],
    formats: {},
    struck: {},
    notes: [],
    comments: [],
    lists: [],
    folded: [],
  });
  book.sheets = book.sheets.map((sheet) => ({ ...fresh(sheet.name), ...sheet }));
  book.raise = (event, sheet) => handlers[event].forEach((handler) => handler({ worksheetId: sheet.id }));

  const fail = (message) => {
    throw new Error(message);
  };
  const lookUp = (name) => book.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());

  /** Top, left, rows and columns. */
  function boxOf(address) {
    const [[top, left], [bottom, right] = [top, left]] = address
      .split(":")
      .map((cell) => [
        cell.replace(/\D/g, "") - 1,
        [...cell.replace(/[^A-Z]/g, "")].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
      ]);
    return [top, left, bottom - top + 1, right - left + 1];
  }

  function newContext() {
    let queue = [];
    let size = 0;
    const later = (work, ...payload) => {
      size += JSON.stringify(payload).length + 100;
      queue.push(work);
    };

    /** An object with members, properties to load, and properties to set. */
    function proxy(members, readers = {}, writers = {}) {
      const loaded = {};
      const self = new Proxy(members, {
        get(target, key) {
          if (key === "load") {
            return (keys) => {
              for (const name of [...keys.split(",").map((each) => each.split("/")[0]), "isNullObject"]) {
                const read = readers[name] ?? (name === "isNullObject" ? () => false : fail(`No property ${name}`));
                later(() => {
                  loaded[name] = name !== "isNullObject" && readers.isNullObject?.() ? undefined : read();
                  size += name === "items" ? 0 : JSON.stringify(loaded[name] ?? 0).length;
                });
              }
              return self;
            };
          }
          if (key in readers) {
            return key in loaded ? loaded[key] : fail(`PropertyNotLoaded: ${key}`);
          }
          return key in target || key === "then" ? target[key] : fail(`No member ${String(key)}`);
        },
        set(_, key, value) {
          const write = writers[key] ?? fail(`${String(key)} cannot be set`);
          later(() => write(value), value);
          return true;
        },
      });
      return self;
    }

    function result(work) {
      const answer = {};
      later(() => (size += JSON.stringify((answer.value = work())).length));
      return answer;
    }

    const settings = (sheet, keys) =>
      Object.fromEntries(keys.split(" ").map((key) => [key, (value) => (sheet().set[key] = value)]));
    const settable = (sheet, keys, members = {}) => proxy(members, {}, settings(sheet, keys));

    function range(sheet, box, address = "") {
      const read = (field) => {
        const [top, left, rows, columns] = box();
        return Array.from({ length: rows }, (_, r) =>
          Array.from({ length: columns }, (_, c) =>
            field(sheet().cells[top + r]?.[left + c], `${top + r},${left + c}`),
          ),
        );
      };
      const check = (rows) => {
        const [, , height, width] = box();
        if (rows.length !== height || rows.some((row) => row.length !== width)) {
          fail("The array does not match the size of the range.");
        }
        if (sheet().protected || sheet().name === book.failOn) {
          fail("AccessDenied");
        }
      };
      const write = (rows) => {
        check(rows);
        const [top, left] = box();
        rows.forEach((row, r) => row.forEach((cell, c) => ((sheet().cells[top + r] ??= [])[left + c] = typed(cell))));
        book.raise("onChanged", sheet());
      };
      /** Only those that start in the range. */
      const merged = () => {
        const [top, left, rows, columns] = box();
        const areas = sheet().merged.filter((area) => {
          const [row, column] = boxOf(area);
          return row >= top && row < top + rows && column >= left && column < left + columns;
        });
        sheet().askedForMerges = true;
        return areas.length > MOST_MERGED ? fail("GeneralException") : areas.map((area) => `'${sheet().name}'!${area}`);
      };
      const format = settable(sheet, "columnWidth horizontalAlignment verticalAlignment wrapText", {
        font: settable(sheet, "name color bold size"),
        fill: settable(sheet, "color"),
        borders: { getItem: () => settable(sheet, "style color") },
      });
      return proxy(
        {
          format,
          box,
          dataValidation: proxy(
            {},
            {},
            {
              ...settings(sheet, "errorAlert"),
              rule: ({ list }) =>
                list.source.length > 255 ? fail("InvalidArgument") : sheet().lists.push([...box(), list.source]),
            },
          ),
          getEntireColumn: () => ({
            group: () => later(() => sheet().folded.push(box()[1], box()[3])),
            hideGroupDetails: () => later(() => sheet().folded.push("hidden")),
          }),
          conditionalFormats: {
            add: () => ({ dataBar: settable(sheet, "lowerBoundRule upperBoundRule") }),
            clearAll: () => later(sheet),
          },
          clear: () => later(() => (sheet().protected ? fail("AccessDenied") : (sheet().cells = []))),
          select: () => later(() => book.select(sheet().name, address)),
          getMergedAreasOrNullObject: () =>
            proxy(
              { areas: proxy({}, { items: () => merged().map((address) => ({ address })) }) },
              {
                isNullObject: () => !merged().length,
                areaCount: () => merged().length,
                address: () =>
                  merged()
                    .map((area) => area.split(":")[0])
                    .join(", "),
              },
            ),
          getRowProperties: () =>
            result(() => read(() => 0).map((_, r) => ({ rowHidden: sheet().hidden.includes(box()[0] + r) }))),
          getColumnProperties: () =>
            result(() =>
              read(() => 0)[0].map((_, c) => ({ columnHidden: sheet().hiddenColumns?.includes(box()[1] + c) })),
            ),
          getCellProperties: () =>
            result(() =>
              read((_, place) => ({
                format: { font: { strikethrough: place in sheet().struck && sheet().struck[place] } },
              })),
            ),
        },
        {
          isNullObject: () => box()[2] === 0,
          rowIndex: () => box()[0],
          columnIndex: () => box()[1],
          columnHidden: () => sheet().hiddenColumns?.includes(box()[1]) ?? false,
          rowCount: () => box()[2],
          columnCount: () => box()[3],
          values: () => read((cell) => (cell?.formula ? (cell.value ?? 0) : (cell ?? ""))),
          formulas: () => read((cell) => cell?.formula ?? cell ?? ""),
          numberFormat: () => read((_, place) => sheet().formats[place] ?? "General"),
        },
        {
          columnHidden: (hidden) => {
            const others = (sheet().hiddenColumns ?? []).filter((column) => column !== box()[1]);
            sheet().hiddenColumns = sheet().protected
              ? fail("AccessDenied")
              : [...others, ...(hidden ? [box()[1]] : [])];
          },
          values: write,
          formulas: write,
          numberFormat: check,
          ...settings(sheet, "hyperlink"),
        },
      );
    }

    function worksheet(find, listed) {
      const sheet = () => (book.sheets.includes(find()) ? find() : fail("ItemNotFound"));
      const used = () => [
        0,
        0,
        sheet().cells.length,
        sheet().cells.reduce((most, row) => Math.max(most, row.length), 0),
      ];
      return proxy(
        {
          ...listed,
          names: {
            add: (name, formula) => later(() => (sheet().names[name] = formula)),
            getItemOrNullObject: (name) =>
              proxy({}, { isNullObject: () => !(name in sheet().names), formula: () => sheet().names[name] }),
          },
          protection: {
            protect: () => later(() => (sheet().protected = true)),
            unprotect: () => later(() => (sheet().protected = false)),
          },
          notes: {
            add(cell, text) {
              later(() => (book.version < 1.18 ? fail("ApiNotFound") : (sheet().notes[cell.box()[1]] = text)));
              return settable(sheet, "width height");
            },
          },
          comments: { add: (cell, text) => later(() => (sheet().comments[cell.box()[1]] = text)) },
          freezePanes: { freezeAt: () => later(sheet), freezeRows: () => later(sheet) },
          pageLayout: settable(sheet, "orientation zoom"),
          getRange: (address) => range(sheet, address ? () => boxOf(address) : used, address),
          getRangeByIndexes: (...box) => range(sheet, () => (box[2] && box[3] ? box : fail("InvalidArgument"))),
          getUsedRangeOrNullObject: () => range(sheet, used),
          activate: () => later(() => (book.active = book.sheets.indexOf(sheet()))),
          delete: () => later(() => book.sheets.splice(book.sheets.indexOf(sheet()), 1)),
        },
        listed ? {} : { name: () => sheet().name },
        settings(sheet, "showGridlines visibility"),
      );
    }

    const active = () => book.sheets[book.active] ?? book.sheets[0];
    const events = Object.keys(handlers).map((event) => [
      event,
      { add: (handler) => later(() => handlers[event].push(handler)) },
    ]);
    const worksheets = proxy(
      {
        ...Object.fromEntries(events),
        add(name) {
          later(() =>
            lookUp(name) || !/^[^\\/?*[\]:]{1,31}$/.test(name)
              ? fail("InvalidArgument")
              : book.sheets.push(fresh(name)),
          );
          return worksheet(() => lookUp(name));
        },
        getItem: (name) => worksheet(() => lookUp(name)),
        getActiveWorksheet: () => worksheet(active),
      },
      { items: () => book.sheets.map((sheet) => worksheet(() => sheet, { name: sheet.name, id: sheet.id })) },
    );
    return {
      workbook: proxy(
        {
          worksheets,
          getActiveCell: () => range(active, () => [book.row, book.column, 1, 1]),
          application: proxy(
            {},
            { calculationMode: () => book.mode ?? "Automatic", calculationState: () => book.state ?? "Done" },
          ),
        },
        { name: () => book.name },
      ),
      async sync() {
        const batch = queue;
        queue = [];
        await Promise.resolve();
        for (const step of [() => {}, () => batch.forEach((work) => work())]) {
          const before = size;
          size = 0;
          step();
          book.largest = Math.max(book.largest, before, size);
          if (before > LIMIT || size > LIMIT) {
            fail("PayloadSizeLimitExceeded");
          }
        }
        size = 0;
      },
    };
  }

  /** As Excel reads what is typed. */
  function typed(cell) {
    if (typeof cell !== "string") {
      return cell;
    }
    if (cell.startsWith("=") && cell.length > LONGEST_FORMULA) {
      fail("InvalidArgument");
    }
    return cell.startsWith("'") ? cell.slice(1) : /^[=+-]/.test(cell) ? { formula: cell } : cell;
  }

  book.select = (name, address) => {
    Object.assign(book, {
      active: book.sheets.indexOf(lookUp(name)),
      row: boxOf(address)[0],
      column: boxOf(address)[1],
      selected: `${name}!${address}`,
    });
    book.raise("onSelectionChanged", lookUp(name));
  };
  /** Calls a cell function as desktop Excel does. An argument is a value, or { ref: "Sheet!A1:B2" }. */
  book.call = (name, ...given) => {
    const values = given.map((argument) => {
      if (!argument?.ref) {
        return argument;
      }
      const [sheet, address] = argument.ref.split(/!(?=[^!]*$)/);
      const { cells } = lookUp(sheet.replace(/^'|'$/g, "").replaceAll("''", "'"));
      const [top, left, rows, columns] = boxOf(address);
      const block = Array.from({ length: rows }, (_, r) =>
        Array.from({ length: columns }, (_, c) => cells[top + r]?.[left + c] || 0),
      );
      return address.includes(":") ? block : block[0][0];
    });
    const parameterAddresses = given.map((argument) => argument?.ref ?? "");
    return book.functions[name](...values, book.withoutAddresses ? {} : { parameterAddresses });
  };
  book.commands = {};
  book.functions = {};
  window.Excel = { run: (options, batch) => batch(newContext()) };
  window.Office = {
    onReady: (ready) => setTimeout(ready),
    actions: { associate: (name, command) => (book.commands[name] = command) },
    addin: { showAsTaskpane: async () => {} },
    context: {
      requirements: { isSetSupported: (_, version) => !(book.version < Number(version)) },
      ui: { openBrowserWindow: (url) => book.opened.push(url) },
    },
  };
  window.CustomFunctions = {
    associate: (name, call) => (book.functions[name] = call),
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    Error: class {
      constructor(code, message) {
        Object.assign(this, { code, message });
      }
    },
  };
})();
