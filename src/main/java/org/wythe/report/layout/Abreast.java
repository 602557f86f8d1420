package org.wythe.report.layout;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Does independent pieces of a pack on every core. */
final class Abreast {
    private Abreast() {}

    /** The results keep their order, and of several faults the first is thrown, as it would be on one core. */
    static <A, B> List<B> map(List<A> pieces, Function<A, B> work) {
        return pieces.parallelStream().map(piece -> attempt(piece, work)).toList().stream()
                .map(Supplier::get)
                .toList();
    }

    private static <A, B> Supplier<B> attempt(A piece, Function<A, B> work) {
        try {
            B result = work.apply(piece);
            return () -> result;
        } catch (RuntimeException fault) {
            return () -> {
                throw fault;
            };
        }
    }
}
