package org.wythe.archive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wythe.archive.Recorded.Entry;
import org.wythe.archive.Recorded.Figure;
import org.wythe.calc.Calculation;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.results.Changes;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;

/** Accounts for each way in which one wall's results, from an earlier release, differ from today's. */
final class WallHistory {
    private final Entry was;
    private final Entry now;
    private final Calculation today;
    private final Kind kind;
    private final List<Correction> applying;
    private final Set<String> misread;
    private final Replay replay;
    private final Map<String, Set<Correction>> causes = new HashMap<>();

    /** With no causes, the recorded value never followed from the inputs. */
    record Difference(String what, String before, String after, Set<Correction> causes) {}

    WallHistory(Entry was, Entry now, Revision.Worked wall, List<Correction> applying, Set<String> misread) {
        this.misread = misread;
        this.was = was;
        this.now = now;
        this.today = wall.calculation();
        this.kind = wall.kind();
        this.applying = applying;
        this.replay = new Replay(was.values());
    }

    /** Values and checks that only one side has are not among them. */
    List<Difference> differences() {
        List<Difference> differences = new ArrayList<>();
        boolean sound = was.addsUp();
        if (!was.verdict().equals(now.verdict())) {
            differences.add(new Difference(
                    Changes.VERDICT, was.verdict(), now.verdict(), sound ? causesOfOutcome() : Set.of()));
        } else if (!Recorded.agree(was.utilisation(), now.utilisation())) {
            differences.add(new Difference(
                    Recorded.UTILISATION,
                    new Figure(was.utilisation(), "").toString(),
                    new Figure(now.utilisation(), "").toString(),
                    sound ? causesOfOutcome() : Set.of()));
        } else if (!sound) {
            differences.add(new Difference("Checks", "at odds with the values beside them", "sound", Set.of()));
        }
        for (Step step : today.steps()) {
            Figure before = was.values().get(step.key());
            Figure after = now.values().get(step.key());
            if (before != null && after != null && !before.isLike(after)) {
                differences.add(new Difference(step.key(), before.toString(), after.toString(), causes(step)));
            } else if (before != null && isLeftBehind(step, before)) {
                differences.add(new Difference(
                        step.key(), before + ", at odds with the values that it uses", before.toString(), Set.of()));
            }
        }
        return differences;
    }

    /** A value that is as today's although its operands are not betrays an altered operand. */
    private boolean isLeftBehind(Step step, Figure recorded) {
        return step.origin() == Origin.FORMULA
                && !replay.gives(step, recorded)
                && those(each -> each.changesKey(step.key())).isEmpty()
                && step.derivation().expr().operands().stream()
                        .anyMatch(operand -> was.values().containsKey(operand.key())
                                && !causes(operand).isEmpty());
    }

    /** Empty for a step that is as recorded, and for one whose difference nothing explains. */
    private Set<Correction> causes(Step step) {
        Set<Correction> found = causes.get(step.key());
        if (found == null) {
            Figure before = was.values().get(step.key());
            Figure after = now.values().get(step.key());
            if (before != null && after != null && before.isLike(after)) {
                found = Set.of();
            } else {
                found = after != null && after.entered()
                        ? causesOfReading(step, before)
                        : causesOfWorking(step, before);
            }
            causes.put(step.key(), found);
        }
        return found;
    }

    /** The corrections that reach a step through those that it needs, and any that changed its own rule. */
    private Set<Correction> causesOfWorking(Step step, @Nullable Figure before) {
        Set<Correction> inherited = new LinkedHashSet<>();
        step.needs().forEach(need -> inherited.addAll(causes(need)));
        if (before == null || (step.origin() == Origin.FORMULA && replay.gives(step, before) && !inherited.isEmpty())) {
            return inherited;
        }
        Set<Correction> named = those(each -> each.changesKey(step.key()));
        List<Step> operands = step.derivation().expr().operands();
        // A changed step that was only consulted may have chosen another branch, which cannot be replayed.
        boolean branched = step.needs().stream()
                .anyMatch(need -> !operands.contains(need) && !causes(need).isEmpty());
        if (branched || !named.isEmpty()) {
            named.addAll(inherited);
        }
        return named;
    }

    /** Only the reader can have changed an entered value: by taking up a cell, or by reading one otherwise. */
    private Set<Correction> causesOfReading(Step step, @Nullable Figure before) {
        if (today.inputs().stream()
                .anyMatch(input -> input.name().equals(step.key()) && misread.contains(input.place()))) {
            return those(each -> each.changesKey(Correction.MISREAD));
        }
        boolean unread = before != null && !before.entered() && mayBeDefault(step, before);
        return those(
                each -> unread ? each.changesKey(Correction.UNREAD) : before == null && each.changesKey(step.key()));
    }

    private boolean mayBeDefault(Step step, Figure figure) {
        return kind.columns().stream()
                .noneMatch(column -> column instanceof NumberColumn number
                        && number.term().key().equals(step.key())
                        && number.fallback() != null
                        && !Recorded.agree(number.fallback(), figure.value()));
    }

    /** The worse side's governing check must have been added, dropped or moved by a correction in that direction. */
    private Set<Correction> causesOfOutcome() {
        boolean worse = now.isWorseThan(was);
        Entry higher = worse ? now : was;
        Entry lower = worse ? was : now;
        Optional<Recorded.Check> governing = higher.governing();
        if (governing.isEmpty()) {
            Set<Correction> named =
                    those(each -> each.mayMove(worse) && each.changesCheck(higher.label() + ": " + higher.reason()));
            return named.isEmpty() ? those(each -> each.mayMove(worse) && each.changesCheck(higher.label())) : named;
        }
        Recorded.Check check = governing.get();
        Set<Correction> found = new LinkedHashSet<>();
        for (String key : List.of(check.action(), check.capacity())) {
            today.step(key).ifPresent(step -> found.addAll(causes(step)));
        }
        if (lower.checks().stream().noneMatch(check::compares)) {
            found.addAll(those(each -> each.changesCheck(check.name())));
        }
        found.removeIf(each -> !each.mayMove(worse));
        return found;
    }

    private Set<Correction> those(Predicate<Correction> test) {
        return new LinkedHashSet<>(applying.stream().filter(test).toList());
    }
}
