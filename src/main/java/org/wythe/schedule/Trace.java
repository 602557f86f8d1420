package org.wythe.schedule;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;

/** Records what each step of a calculation read, so that every cell can be traced back from a check or an answer. */
final class Trace {
    private final Map<String, Set<String>> reads = new HashMap<>();
    private final Deque<Set<String>> open = new ArrayDeque<>();

    /** What chose the checks themselves. */
    private final Set<String> decisive = new HashSet<>();

    /** Notes what some work reads, under a name. */
    <T> T during(String name, Supplier<T> work) {
        open.push(reads.computeIfAbsent(name, key -> new LinkedHashSet<>()));
        try {
            return work.get();
        } finally {
            open.pop();
        }
    }

    /** A number that is read outside any step may be only for a message or a drawing, so it does not count as used. */
    void read(String key) {
        if (!open.isEmpty()) {
            open.element().add(key);
        }
    }

    void relyOn(String key) {
        (open.isEmpty() ? decisive : open.element()).add(key);
    }

    Set<String> readBy(String name) {
        return reads.getOrDefault(name, Set.of());
    }

    /** A finished calculation's figures still hold its pad, and this is half of the pad. */
    void clear() {
        reads.clear();
        decisive.clear();
    }

    Set<String> decisive() {
        return decisive;
    }

    /** The keys of all that some names lead back to. */
    Set<String> behind(Collection<String> names, Map<String, Step> steps) {
        Set<String> found = new HashSet<>();
        Deque<String> next = new ArrayDeque<>(names);
        while (!next.isEmpty()) {
            String key = next.pop();
            if (found.add(key)) {
                next.addAll(readBy(key));
                Step step = steps.get(key);
                if (step != null && step.origin() == Origin.FORMULA) {
                    step.derivation().expr().operands().forEach(operand -> next.add(operand.key()));
                }
            }
        }
        return found;
    }
}
