package org.wythe.report.view;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What only one of the layouts needs, made when a template first asks for it. */
final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private @Nullable T made;

    Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    @Override
    public T get() {
        if (made == null) {
            made = maker.get();
        }
        return made;
    }
}
