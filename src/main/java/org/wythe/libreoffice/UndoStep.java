package org.wythe.libreoffice;

import com.sun.star.document.XUndoManager;

/**
 * One step of Undo, of any number of changes. Calc cuts an open list of changes down to its limit on steps, so that
 * Undo would stop part of the way. They are therefore kept in short lists within lists.
 */
final class UndoStep implements AutoCloseable {
    private static final int BRANCHES = 10;
    private static final int DEPTH = 5;

    private final XUndoManager manager;
    private final String title;
    private int changes;

    UndoStep(XUndoManager manager, String title) {
        this.manager = manager;
        this.title = title;
        enter(DEPTH + 1);
    }

    /** Makes a change that Calc records as no more than two. */
    void make(Runnable change) {
        int full = 0;
        for (int count = changes; count > 0 && count % BRANCHES == 0 && full < DEPTH; count /= BRANCHES) {
            full++;
        }
        leave(full);
        enter(full);
        change.run();
        changes++;
    }

    /** Takes it back, once it is closed. With no change in it, Undo would take back the user's own last step. */
    void revert() {
        if (changes > 0 && manager.isUndoPossible()) {
            Uno.make(manager::undo);
            Uno.make(manager::clearRedo);
        }
    }

    @Override
    public void close() {
        leave(DEPTH + 1);
    }

    private void enter(int lists) {
        for (int i = 0; i < lists; i++) {
            manager.enterUndoContext(title);
        }
    }

    private void leave(int lists) {
        for (int i = 0; i < lists; i++) {
            Uno.make(manager::leaveUndoContext);
        }
    }
}
