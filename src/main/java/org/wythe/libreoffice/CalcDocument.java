package org.wythe.libreoffice;

import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XNameAccess;
import com.sun.star.frame.XController;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.frame.XTitle;
import com.sun.star.lib.uno.adapter.OutputStreamToXOutputStreamAdapter;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.sheet.XSpreadsheets;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XProtectable;
import com.sun.star.view.XSelectionSupplier;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wythe.grid.BadInput;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.host.InputSheets;
import org.wythe.host.Selection;
import org.wythe.workbook.read.InputFile;
import org.wythe.workbook.read.InputSheet;
import org.wythe.workbook.read.OwnSheets;
import org.wythe.workbook.read.WorkbookReader;

/** An open workbook, as one window shows it. */
record CalcDocument(XComponentContext context, XController view) {
    XModel model() {
        return view.getModel();
    }

    XSpreadsheets sheets() {
        return Uno.as(XSpreadsheetDocument.class, model()).getSheets();
    }

    List<String> names() {
        return List.of(sheets().getElementNames());
    }

    XSpreadsheet sheet(String name) {
        return Uno.as(XSpreadsheet.class, Uno.ask(() -> sheets().getByName(name)));
    }

    /** Empty if it is not saved, or not on this computer. */
    Optional<Path> file() {
        String url = model().getURL();
        return url.startsWith("file:") ? Optional.of(Path.of(URI.create(url))) : Optional.empty();
    }

    /** Whether Wythe wrote a sheet, and may replace it. One that was renamed or copied no longer matches its mark. */
    boolean isOwn(String name) {
        XNameAccess marks = Uno.as(XNameAccess.class, Uno.get(sheet(name), "NamedRanges"));
        return marks.hasByName(OwnSheets.MARK)
                && Uno.as(XNamedRange.class, Uno.ask(() -> marks.getByName(OwnSheets.MARK)))
                        .getContent()
                        .equals(OwnSheets.formula(name));
    }

    /** What is half typed in a cell would otherwise be on the screen, but not in the check. */
    void finishTyping() {
        dispatch(".uno:AcceptFormula");
    }

    private void dispatch(String command) {
        Uno.create(context, XDispatchHelper.class, "com.sun.star.frame.DispatchHelper")
                .executeDispatch(Uno.as(XDispatchProvider.class, view), command, "", 0, Uno.options(Map.of()));
    }

    /** Calc exports it to memory, so that its formats, merges and errors are read exactly as a saved file's are. */
    InputFile read() {
        ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
        Uno.make(() -> Uno.as(XStorable.class, model())
                .storeToURL(
                        "private:stream",
                        Uno.options(Map.of(
                                "FilterName",
                                "Calc MS Excel 2007 XML",
                                "OutputStream",
                                new OutputStreamToXOutputStreamAdapter(xlsx)))));
        String name = file().map(path -> String.valueOf(path.getFileName()))
                .orElseGet(() -> Uno.as(XTitle.class, model()).getTitle());
        // The export does not say whether its formulas are kept up to date.
        boolean manual = !Uno.as(XCalculatable.class, model()).isAutomaticCalculationEnabled();
        List<InputSheet> sheets = WorkbookReader.readOpen(name, xlsx.toByteArray(), InputSheets::isInput, manual);
        for (InputSheet sheet : sheets) {
            if (!sheets().hasByName(sheet.name()) && InputSheets.isInput(sheet.grid())) {
                throw new BadInput(Problem.ofFile("The name of the sheet " + Names.quoted(sheet.name())
                        + " is too long. Shorten it to 31 characters."));
            }
        }
        return InputFile.ofSheets(name, sheets);
    }

    /** The first selected cell. It is empty where a drawing is selected. */
    Optional<Selection> selected() {
        Object selection = Uno.as(XSelectionSupplier.class, view).getSelection();
        XCellRangeAddressable one = UnoRuntime.queryInterface(XCellRangeAddressable.class, selection);
        XSheetCellRanges several = UnoRuntime.queryInterface(XSheetCellRanges.class, selection);
        List<CellRangeAddress> ranges = one != null
                ? List.of(one.getRangeAddress())
                : several != null ? List.of(several.getRangeAddresses()) : List.of();
        return ranges.stream()
                .findFirst()
                .map(range -> new Selection(names().get(range.Sheet), range.StartRow, range.StartColumn));
    }

    /** Why a cell's WYTHE function fails. Calc keeps no message, so the function is called again. */
    Optional<String> functionFault(Selection place) {
        XCell cell = Uno.ask(() -> sheet(place.sheet()).getCellByPosition(place.column(), place.row()));
        if (cell.getError() == 0 || !cell.getFormula().toUpperCase(Locale.ROOT).contains("WYTHE")) {
            return Optional.empty();
        }
        return CalcFunctions.faultDuring(() -> {
            dispatch(".uno:Calculate");
            cell.getError();
        });
    }

    void goTo(String sheet, String address) {
        if (sheets().hasByName(sheet)) {
            Uno.as(XSpreadsheetView.class, view).setActiveSheet(sheet(sheet));
            Uno.as(XSelectionSupplier.class, view)
                    .select(sheet(sheet).getCellRangeByName(address.isEmpty() ? "A1" : address));
        }
    }

    /** Brings a cell's column into view if it is folded away, unless its sheet is protected. */
    void reveal(String sheet, String address) {
        if (sheets().hasByName(sheet)
                && !address.isEmpty()
                && !Uno.as(XProtectable.class, sheet(sheet)).isProtected()) {
            XPropertySet column = Uno.as(
                    XPropertySet.class,
                    Uno.as(XColumnRowRange.class, sheet(sheet).getCellRangeByName(address))
                            .getColumns());
            if (Uno.ask(() -> column.getPropertyValue("IsVisible")).equals(false)) {
                Uno.set(column, Map.of("IsVisible", true));
            }
        }
    }
}
