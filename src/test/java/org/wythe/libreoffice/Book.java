package org.wythe.libreoffice;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.accessibility.AccessibleRole;
import com.sun.star.accessibility.XAccessible;
import com.sun.star.accessibility.XAccessibleAction;
import com.sun.star.accessibility.XAccessibleContext;
import com.sun.star.awt.XButton;
import com.sun.star.awt.XDialog;
import com.sun.star.awt.XExtendedToolkit;
import com.sun.star.awt.XFixedText;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import com.sun.star.awt.XToolkitExperimental;
import com.sun.star.awt.XVclContainer;
import com.sun.star.awt.XWindow2;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.util.XCloseable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A workbook that is open in Calc, worked as its user would: by its cells, its commands and its windows. */
record Book(CalcDocument document) implements AutoCloseable {
    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(3);

    /** Returns what the Wythe window says once it is done. */
    String run(Command command) {
        press(command);
        return outcome();
    }

    void press(Command command) {
        Uno.create(document.context(), XDispatchHelper.class, "com.sun.star.frame.DispatchHelper")
                .executeDispatch(
                        Uno.as(XDispatchProvider.class, document.view().getFrame()),
                        command.url(),
                        "",
                        0,
                        Uno.options(Map.of()));
        settle();
    }

    String outcome() {
        settle();
        return await(this::status, said -> !said.endsWith("…"));
    }

    /** Waits for Calc's own thread to do all that it has been asked so far. */
    void settle() {
        CompletableFuture.runAsync(() -> {}, Threads.main(document.context()))
                .orTimeout(PATIENCE, TimeUnit.NANOSECONDS)
                .join();
    }

    String status() {
        return controls("Wythe", XFixedText.class).get(0).getText();
    }

    List<String> lines() {
        return List.of(controls("Wythe", XListBox.class).get(1).getItems());
    }

    String working() {
        return controls("Wythe", XTextComponent.class).get(0).getText();
    }

    /** Clicks the entry of a window's list that has some text. */
    void choose(String window, int list, String text) {
        XListBox box = controls(window, XListBox.class).get(list);
        List<String> entries = List.of(box.getItems());
        box.selectItem(
                entries.stream()
                        .filter(entry -> entry.contains(text))
                        .findFirst()
                        .orElseThrow(),
                true);
        settle();
    }

    /** Presses a window's first button. */
    void click(String window) {
        Object button = Uno.as(
                        XAccessible.class, controls(window, XButton.class).get(0))
                .getAccessibleContext();
        Uno.make(() -> Uno.as(XAccessibleAction.class, button).doAccessibleAction(0));
        settle();
    }

    /** By an address such as Walls!A1:B2. */
    XCellRange range(String place) {
        String[] parts = place.split("!", 2);
        return document.sheet(parts[0]).getCellRangeByName(parts[1]);
    }

    XCell cell(String place) {
        return Uno.as(XCell.class, range(place));
    }

    /** As a user would, in Calc's own syntax. */
    void type(String place, String text) {
        Uno.set(cell(place), Map.of("FormulaLocal", text));
    }

    /** With functions under their names in files. */
    void fill(String place, List<List<String>> rows) {
        Uno.as(XCellRangeFormula.class, range(place))
                .setFormulaArray(
                        rows.stream().map(row -> row.toArray(String[]::new)).toArray(String[][]::new));
    }

    /** Spreads the formula of a range's first cell over it, as Ctrl+Shift+Enter does. */
    void typeArray(String place, String formula) {
        String first = place.split(":")[0];
        type(first, formula);
        Uno.as(XArrayFormulaRange.class, range(place))
                .setArrayFormula(cell(first).getFormula());
    }

    /** Once no function in the range is still being worked. An error is a null. */
    List<Object> values(String place) {
        return await(
                () -> Stream.of(Uno.as(XCellRangeData.class, range(place)).getDataArray())
                        .flatMap(Stream::of)
                        .map(value -> value instanceof com.sun.star.uno.Any ? null : value)
                        .toList(),
                values -> !values.contains(null));
    }

    /** All that is typed on a sheet. */
    List<List<String>> formulas(String sheet) {
        XSheetCellCursor cursor = document.sheet(sheet).createCursor();
        Uno.as(XUsedAreaCursor.class, cursor).gotoEndOfUsedArea(true);
        return Stream.of(Uno.as(XCellRangeFormula.class, cursor).getFormulaArray())
                .map(List::of)
                .toList();
    }

    void addSheet(String name) {
        document.sheets().insertNewByName(name, (short) document.names().size());
    }

    XUndoManager undo() {
        return Uno.as(XUndoManagerSupplier.class, document.model()).getUndoManager();
    }

    Path saveCopy(Path file) {
        String filter = file.toString().endsWith(".ods") ? "calc8" : "Calc MS Excel 2007 XML";
        Uno.make(() -> Uno.as(XStorable.class, document.model())
                .storeToURL(file.toUri().toString(), Uno.options(Map.of("FilterName", filter))));
        return file;
    }

    @Override
    public void close() {
        Uno.make(() -> Uno.as(XCloseable.class, document.model()).close(true));
    }

    static <T> T await(Supplier<T> reading, Predicate<T> ready) {
        long start = System.nanoTime();
        T value = reading.get();
        while (!ready.test(value)) {
            assertThat(System.nanoTime() - start).as("Still %s", value).isLessThan(PATIENCE);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(30));
            value = reading.get();
        }
        return value;
    }

    /** A control with a border is the one child of that border. */
    private static Object unframed(Object window) {
        XAccessibleContext part = Uno.as(XAccessible.class, window).getAccessibleContext();
        return part.getAccessibleRole() == AccessibleRole.PANEL ? Uno.ask(() -> part.getAccessibleChild(0)) : window;
    }

    private <T> List<T> controls(String title, Class<T> type) {
        XExtendedToolkit toolkit =
                Uno.create(document.context(), XToolkitExperimental.class, "com.sun.star.awt.Toolkit");
        Object window = IntStream.range(0, toolkit.getTopWindowCount())
                .mapToObj(index -> UnoRuntime.queryInterface(XDialog.class, Uno.ask(() -> toolkit.getTopWindow(index))))
                .filter(dialog -> dialog != null && dialog.getTitle().equals(title))
                .filter(dialog -> Uno.as(XWindow2.class, dialog).isVisible())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No window is called " + title + ": see target/soffice.log"));
        return Stream.of(Uno.as(XVclContainer.class, window).getWindows())
                .map(Book::unframed)
                .map(control -> UnoRuntime.queryInterface(type, control))
                .filter(Objects::nonNull)
                .toList();
    }
}
