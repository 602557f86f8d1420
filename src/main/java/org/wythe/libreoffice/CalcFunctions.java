package org.wythe.libreoffice;

import com.sun.star.lang.IllegalArgumentException;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.uno.Any;
import com.sun.star.uno.Type;
import com.sun.star.uno.XComponentContext;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.wythe.calc.Verdict;
import org.wythe.host.Answer;
import org.wythe.host.Call;
import org.wythe.host.CellFunction;
import org.wythe.units.Numbers;

/** The WYTHE functions in Calc. */
public final class CalcFunctions extends WeakBase implements XCellFunctions {
    private static final String ZERO_HINT =
            " Calc cannot tell a lone 0 from a blank cell, so it was taken as blank. For zero, give \"0\" in quotes.";
    private static final Answers ANSWERS = new Answers();

    /** An error in Calc carries no message, so the latest is kept for Show working. */
    private static final AtomicReference<String> LATEST_FAULT = new AtomicReference<>("");

    private final Executor mainThread;
    private final SlowCells slow;

    public CalcFunctions(XComponentContext context) {
        mainThread = Threads.main(context);
        slow = new SlowCells(context, mainThread);
    }

    /** The message of the function that fails while something is recalculated. */
    static Optional<String> faultDuring(Runnable recalculation) {
        LATEST_FAULT.set("");
        recalculation.run();
        return Optional.ofNullable(LATEST_FAULT.get()).filter(message -> !message.isEmpty());
    }

    @Override
    public Object check(Object headers, Object row, Object sites, Object masonry, Object kind, Object project) {
        return call("CHECK", headers, row, sites, masonry, kind, project);
    }

    @Override
    public Object value(
            Object headers, Object row, Object key, Object sites, Object masonry, Object kind, Object project) {
        return call("VALUE", headers, row, key, sites, masonry, kind, project);
    }

    @Override
    public Object windpressure(
            Object region, Object edition, Object years, Object terrain, Object height, Object length) {
        return call("WINDPRESSURE", region, edition, years, terrain, height, length);
    }

    @Override
    public Object peakpressure(Object speed, Object terrain, Object height) {
        return call("PEAKPRESSURE", speed, terrain, height);
    }

    @Override
    public Object ukpeakpressure(Object speed, Object altitude, Object height, Object shore, Object town) {
        return call("UKPEAKPRESSURE", speed, altitude, height, shore, town);
    }

    @Override
    public Object safedepth(
            Object length, Object height, Object thickness, Object fxk1, Object fxk2, Object density, Object load) {
        return call("SAFEDEPTH", length, height, thickness, fxk1, fxk2, density, load);
    }

    @Override
    public Object lintelwires(Object span) {
        return call("LINTELWIRES", span);
    }

    private Object call(String name, Object... arguments) {
        CompletableFuture<Answer> coming = ANSWERS.soon(
                new Call(name, Stream.of(arguments).map(CalcFunctions::table).toList()));
        if (!coming.isDone()) {
            mainThread.execute(() -> slow.await(coming));
            return new PendingResult(coming, mainThread);
        }
        Answer answer = coming.join();
        if (answer instanceof Answer.Single single) {
            return single.value();
        }
        if (answer instanceof Answer.Row row) {
            return sideBySide(row.values());
        }
        String message = ((Answer.Fault) answer).message()
                + (Stream.of(arguments).anyMatch(CalcFunctions::isLoneZero) ? ZERO_HINT : "");
        if (name.equals(CellFunction.CHECK.name())) {
            return sideBySide(List.of(Verdict.ERROR.label(), "", message));
        }
        // Text in place of a number would compare as greater than any load.
        LATEST_FAULT.set(message);
        throw new IllegalArgumentException(message);
    }

    private static Any sideBySide(List<Object> values) {
        return new Any(new Type("[][]any"), new Object[][] {values.toArray()});
    }

    private static List<List<String>> table(Object argument) {
        if (argument instanceof Object[][] rows) {
            return Stream.of(rows)
                    .map(row -> Stream.of(row).map(CalcFunctions::text).toList())
                    .toList();
        }
        String text = isLoneZero(argument) ? "" : text(argument);
        return text.isEmpty() || Any.VOID.equals(argument) ? List.of() : List.of(List.of(text));
    }

    /** Calc passes a blank as "" within a range, but as 0 on its own. */
    private static boolean isLoneZero(Object argument) {
        return argument instanceof Number number && number.doubleValue() == 0;
    }

    /** Whatever is neither a number nor text must not pass for a blank. */
    private static String text(Object cell) {
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            return Numbers.exact(number.doubleValue());
        }
        return cell instanceof String text ? text : "#VALUE!";
    }
}
