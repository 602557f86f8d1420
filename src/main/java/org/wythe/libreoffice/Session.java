package org.wythe.libreoffice;

import com.sun.star.awt.XWindow;
import com.sun.star.frame.XController;
import com.sun.star.frame.XFrame;
import com.sun.star.lang.EventObject;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XModifyBroadcaster;
import com.sun.star.util.XModifyListener;
import com.sun.star.view.XSelectionChangeListener;
import com.sun.star.view.XSelectionSupplier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wythe.engine.Job;
import org.wythe.engine.Kinds;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.host.Desktop;
import org.wythe.host.Selection;
import org.wythe.host.SheetPlan;
import org.wythe.host.UserFolder;
import org.wythe.host.WrittenPack;
import org.wythe.workbook.read.InputSheet;
import org.wythe.workbook.tabs.BlankJob;

/** Carries out the commands of one workbook's window. It is entered only on Calc's own thread. */
final class Session implements XModifyListener, XSelectionChangeListener {
    static final String CANCELLED = "Cancelled. Nothing was changed.";

    private static final Map<String, Session> OPEN = new HashMap<>();

    private final CalcDocument document;
    private final XWindow window;
    private final Executor mainThread;
    private final Pane pane;
    private final InsertDialog chooser;
    private final Verdicts verdicts;
    private @Nullable Task task;

    /** Whether the task under way may change a sheet or a file, and so must be waited for. */
    private boolean writing;

    /** Whether the user is locked out while sheets are drawn. */
    private boolean drawing;

    private boolean edited;

    private Session(XComponentContext context, XFrame frame) {
        document = new CalcDocument(context, frame.getController());
        window = frame.getContainerWindow();
        mainThread = Threads.main(context);
        pane = new Pane(context, window, this::cancel);
        chooser = new InsertDialog(context, window, this::insert);
        verdicts = new Verdicts(document, pane);
    }

    static Session of(XComponentContext context, XFrame frame) {
        XController view = frame.getController();
        return OPEN.computeIfAbsent(UnoRuntime.generateOid(view), key -> {
            Session session = new Session(context, frame);
            Uno.as(XModifyBroadcaster.class, view.getModel()).addModifyListener(session);
            Uno.as(XSelectionSupplier.class, view).addSelectionChangeListener(session);
            view.addEventListener(session);
            return session;
        });
    }

    void obey(Command command) {
        document.finishTyping();
        switch (command) {
            case INSERT -> chooser.dialog().show();
            case CHECK -> start("Checking", false, this::check);
            case WORKING -> showWorking();
            case WRITE -> start("Checking", true, this::writeResults);
            case PACK -> start("Checking", true, this::makePack);
        }
    }

    @Override
    public void modified(EventObject event) {
        if (!drawing && !edited && !verdicts.isRevealing()) {
            edited = true;
            mainThread.execute(this::forgetIfEdited);
        }
    }

    /** Calc tells of a selection in the middle of its own work, such as an Undo, so that is left to finish first. */
    @Override
    public void selectionChanged(EventObject event) {
        mainThread.execute(() -> {
            if (verdicts.isShown() && !isBusy() && pane.dialog().isShown()) {
                verdicts.follow();
            }
        });
    }

    @Override
    public void disposing(EventObject event) {
        if (OPEN.values().remove(this)) {
            Optional.ofNullable(task).ifPresent(Task::abandon);
            verdicts.forget();
            pane.dialog().dispose();
            chooser.dialog().dispose();
        }
    }

    private Runnable check(Task progress) {
        Job job = Job.of(document.read(), key -> true, progress);
        return () -> conclude(job, "");
    }

    private void showWorking() {
        Optional<Selection> selected = document.selected();
        Optional<String> fault = selected.flatMap(document::functionFault);
        Predicate<Cell> wanted =
                key -> selected.filter(cell -> cell.isInLineWith(key)).isPresent();
        start("Working", false, progress -> {
            Job job = Job.of(document.read(), wanted, progress);
            return () -> {
                verdicts.show(job.results(), false);
                fault.ifPresent(pane::explain);
                pane.say(fault.orElse(
                        job.results().schedules().isEmpty()
                                ? "Select a wall's row on a schedule, and press Show working."
                                : job.results().tally() + "."));
                forgetIfEdited();
            };
        });
    }

    private Runnable writeResults(Task progress) {
        Job job = Job.of(document.read(), key -> true, progress);
        if (job.results().schedules().isEmpty()) {
            return () -> conclude(job, "");
        }
        List<SheetPlan> plans = SheetPlan.results(
                job,
                document.names().stream().filter(name -> !document.isOwn(name)).toList());
        draw(() -> new SheetWriter(document, progress).writeResults(plans));
        return () -> {
            document.goTo(plans.get(0).name(), "");
            conclude(job, " The results sheets are written.");
        };
    }

    private Runnable makePack(Task progress) {
        Job job = Job.of(document.read(), key -> true, progress);
        if (job.results().schedules().isEmpty()) {
            return () -> conclude(job, "");
        }
        WrittenPack pack =
                WrittenPack.of(job, document.file(), pane.detail(), UserFolder.of(System.getenv()), progress);
        Desktop.of(System.getenv()).open(pack.file().toString());
        return () -> {
            conclude(job, " The pack is saved as " + pack.file());
            pane.explain(String.join("\n", pack.remarks()));
        };
    }

    private void insert(String code, String kind) {
        start("Inserting", true, progress -> {
            List<Grid> existing = new ArrayList<>(
                    document.read().sheets().stream().map(InputSheet::grid).toList());
            document.names().forEach(name -> existing.add(new Grid(name, List.of())));
            List<SheetPlan> plans = SheetPlan.blank(BlankJob.of(Kinds.ALL, code, List.of(kind)), existing);
            draw(() -> new SheetWriter(document, progress).insert(plans));
            String name = plans.stream()
                    .map(SheetPlan::name)
                    .filter(each -> each.startsWith(kind))
                    .findFirst()
                    .orElse(kind);
            return () -> {
                verdicts.clear();
                document.goTo(name, "A2");
                pane.say("The sheet " + name + " is ready. Type over its sample row, and press Check.");
            };
        });
    }

    /** What the user did meanwhile would become part of the same step of Undo. */
    private void draw(Runnable changes) {
        CompletableFuture.runAsync(
                        () -> {
                            document.finishTyping();
                            drawing = true;
                            window.setEnable(false);
                        },
                        mainThread)
                .join();
        changes.run();
    }

    private void start(String doing, boolean writes, Function<Task, Runnable> work) {
        pane.dialog().show();
        if (isBusy() && writing) {
            return;
        }
        Optional.ofNullable(task).ifPresent(Task::abandon);
        verdicts.clear();
        writing = writes;
        edited = false;
        task = new Task(doing, mainThread, pane);
        task.start(work, () -> {
            if (writes && drawing) {
                drawing = false;
                window.setEnable(true);
            }
        });
    }

    private void cancel() {
        if (task != null && writing) {
            task.cancel();
        } else if (task != null) {
            task.abandon();
            pane.say(CANCELLED);
        }
    }

    private void conclude(Job job, String also) {
        verdicts.show(job.results(), true);
        pane.say(
                job.results().schedules().isEmpty()
                        ? "No walls were found. Insert a schedule to begin."
                        : job.results().tally() + "." + also);
        forgetIfEdited();
    }

    /** Stale verdicts must not stand beside new inputs. */
    private void forgetIfEdited() {
        if (edited && verdicts.isShown()) {
            verdicts.clear();
            pane.say("The workbook has changed. Check it again for every wall's verdict.");
        }
    }

    private boolean isBusy() {
        return task != null && task.isRunning();
    }
}
