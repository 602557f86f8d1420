package org.wythe.calc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run of steps under one heading, as a hand calculation has it. No step needs one in a later passage.
 *
 * @param check the check that closes it, or null
 */
public record Passage(
        String title, List<Step> steps, @Nullable Check check) {
    /**
     * A calculation's working: its actions, then each check, then its answers. Inputs are left out.
     *
     * @param whole whether to work every load case and step, or only what leads to a governing check or an answer
     */
    public static List<Passage> of(Calculation calculation, boolean whole) {
        List<Check> checks = calculation.governing().isEmpty()
                ? List.of()
                : whole ? calculation.checks() : worstOfEachSubject(calculation.checks());
        List<Step> answers = whole ? calculation.steps() : calculation.answers();
        // The actions of every load case are shown, or a checker could not see why one governs.
        List<Step> first = checks.isEmpty()
                ? answers
                : calculation.checks().stream()
                        .filter(check -> check.subject().equals(checks.get(0).subject()))
                        .map(Check::action)
                        .toList();

        List<Passage> passages = new ArrayList<>();
        Set<String> done = new HashSet<>();
        List<Step> actions = calculation.leadingTo(first).stream()
                .filter(step -> step.term().topic().part() == Part.ACTIONS)
                .toList();
        extend(passages, "Actions", fresh(calculation, actions, done));
        for (Check check : checks) {
            List<Step> steps = new ArrayList<>(fresh(calculation, List.of(check.action()), done));
            steps.addAll(fresh(calculation, List.of(check.capacity()), done));
            passages.add(new Passage(check.name(), List.copyOf(steps), check));
        }
        // What decides a finding comes before what is only reported.
        List<Topic> topics = Stream.concat(
                        calculation.leadingTo(calculation.findings()).stream().filter(answers::contains),
                        answers.stream())
                .map(step -> step.term().topic())
                .distinct()
                .toList();
        for (Step answer : answers.stream()
                .sorted(Comparator.comparingInt(
                        step -> topics.indexOf(step.term().topic())))
                .toList()) {
            extend(passages, answer.term().topic().title(), fresh(calculation, List.of(answer), done));
        }
        return List.copyOf(passages);
    }

    private static List<Check> worstOfEachSubject(List<Check> checks) {
        Map<String, Check> worst = new LinkedHashMap<>();
        checks.forEach(check -> worst.merge(
                check.subject(), check, BinaryOperator.maxBy(Comparator.comparingDouble(Check::utilisation))));
        return List.copyOf(worst.values());
    }

    private static List<Step> fresh(Calculation calculation, Collection<Step> ends, Set<String> done) {
        return ends.stream().allMatch(step -> done.contains(step.key()))
                ? List.of()
                : calculation.leadingTo(ends).stream()
                        .filter(step ->
                                done.add(step.key()) && !step.term().topic().equals(Topic.INPUTS))
                        .toList();
    }

    /** Carries on under the last heading, if that is the same. */
    private static void extend(List<Passage> passages, String title, List<Step> steps) {
        if (steps.isEmpty()) {
            return;
        }
        List<Step> all = new ArrayList<>(steps);
        int last = passages.size() - 1;
        if (last >= 0
                && passages.get(last).check == null
                && passages.get(last).title.equals(title)) {
            all.addAll(0, passages.remove(last).steps);
        }
        passages.add(new Passage(title, List.copyOf(all), null));
    }
}
