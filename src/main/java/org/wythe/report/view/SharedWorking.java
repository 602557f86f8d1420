package org.wythe.report.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wythe.calc.Calculation;
import org.wythe.calc.Input;
import org.wythe.calc.Origin;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.grid.Cell;
import org.wythe.grid.Names;
import org.wythe.results.Schedule;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;

/**
 * Lifts the actions and the materials out of the walls' working, to be printed once. An action is lifted as far as it
 * follows from the site alone or from defaults alone, and whole where several walls have the same.
 */
final class SharedWorking {
    private static final String OUTER = ", outer leaf";

    private final StepBook book;
    private final Set<String> siteColumns;
    private final Map<List<Integer>, Set<Cell>> usersOfRuns = new HashMap<>();
    private final IdentityHashMap<Calculation, Set<String>> lifted = new IdentityHashMap<>();
    private final List<Group> groups = new ArrayList<>();
    private final Map<Integer, Integer> homes = new HashMap<>();
    private final List<ByWall.Shared> sections = new ArrayList<>();
    private final int actions;

    /** Steps that some walls share, by key. Its rank is its place among the groups. */
    private record Group(
            String title,
            boolean outer,
            int rank,
            Map<String, Step> steps,
            Set<String> walls,
            Map<String, Set<String>> users) {}

    /** @param printed the steps of each calculation's working, in the order in which they were taken */
    SharedWorking(String letter, Schedule schedule, List<Map.Entry<Worked, List<Step>>> printed, StepBook book) {
        this.book = book;
        this.siteColumns = schedule.kind().columns().stream()
                .filter(column -> column.declaration().home() == Home.SITES)
                .map(Column::key)
                .collect(Collectors.toSet());
        printed.forEach(each -> actionRuns(each.getValue())
                .forEach(run -> usersOfRuns
                        .computeIfAbsent(identities(run), key -> new HashSet<>())
                        .add(each.getKey().wall().key())));
        List<Topic> topics = schedule.topics();
        printed.forEach(each -> lift(each.getKey(), each.getValue(), topics));
        groups.sort(Comparator.comparingInt(Group::rank));
        this.actions = (int)
                groups.stream().filter(group -> group.rank < topics.size()).count();
        for (Group group : groups) {
            int index = sections.size();
            print(group, index < actions ? letter + "2." + (index + 1) : letter + "3." + (index - actions + 1));
        }
    }

    List<ByWall.Shared> actions() {
        return sections.subList(0, actions);
    }

    List<ByWall.Shared> materials() {
        return sections.subList(actions, sections.size());
    }

    boolean isLifted(Calculation calculation, Step step) {
        return lifted.getOrDefault(calculation, Set.of()).contains(step.key());
    }

    /** Where each of some lifted steps is worked. */
    List<PassageView.Recall> recall(Collection<Step> steps) {
        Map<Integer, List<ResultView.Value>> byHome = new TreeMap<>();
        steps.forEach(step -> byHome.computeIfAbsent(
                        Objects.requireNonNull(homes.get(book.identity(step))), home -> new ArrayList<>())
                .add(ResultView.Value.of(step)));
        return byHome.entrySet().stream()
                .map(home -> new PassageView.Recall(sections.get(home.getKey()).number(), home.getValue()))
                .toList();
    }

    static boolean isMaterial(Step step) {
        String title = step.term().topic().title();
        return title.startsWith("Materials") || title.startsWith("Partial factors");
    }

    static boolean isOuter(Step step) {
        return step.term().topic().title().endsWith(OUTER);
    }

    private void lift(Worked worked, List<Step> steps, List<Topic> topics) {
        Calculation calculation = worked.calculation();
        Set<Step> wanted = liftableActions(steps);
        Set<String> actionKeys = new HashSet<>();
        Set<String> keys = new HashSet<>();
        Map<Integer, List<Step>> byRank = new TreeMap<>();
        for (Step step : steps) {
            boolean material = isMaterial(step);
            Set<String> earlier = material ? keys : actionKeys;
            if ((material || wanted.contains(step))
                    && step.needs().stream().allMatch(need -> isInput(need) || earlier.contains(need.key()))) {
                keys.add(step.key());
                earlier.add(step.key());
                int rank = material
                        ? topics.size() + (isOuter(step) ? 1 : 0)
                        : topics.indexOf(step.term().topic());
                byRank.computeIfAbsent(rank, key -> new ArrayList<>()).add(step);
            }
        }
        lifted.put(calculation, keys);
        byRank.forEach((rank, own) -> {
            boolean outer = rank > topics.size();
            String title = rank < topics.size() ? topics.get(rank).title() : masonry(calculation, outer);
            join(
                    new Group(
                            title,
                            outer,
                            Math.min(rank, topics.size()),
                            new LinkedHashMap<>(),
                            new LinkedHashSet<>(),
                            new HashMap<>()),
                    calculation.leadingTo(own).stream()
                            .filter(step -> !isInput(step))
                            .toList(),
                    worked.wall().label());
        });
    }

    private Set<Step> liftableActions(List<Step> steps) {
        Set<Step> ofSite = new HashSet<>();
        for (Step step : steps) {
            if (step.term().topic().part() == Part.ACTIONS
                    && (isOfDefaults(step)
                            || step.derivation().expr().operands().stream()
                                    .allMatch(operand -> ofSite.contains(operand)
                                            || (isInput(operand) && siteColumns.contains(operand.key()))))) {
                ofSite.add(step);
            }
        }
        Set<Step> liftable = new HashSet<>();
        for (List<Step> run : actionRuns(steps)) {
            List<Step> general = run.stream().filter(ofSite::contains).toList();
            if (general.stream().anyMatch(step -> step.origin() == Origin.FORMULA)) {
                liftable.addAll(general);
            }
            if (usersOfRuns.getOrDefault(identities(run), Set.of()).size() > 1) {
                liftable.addAll(run);
            }
        }
        return liftable;
    }

    /** Adds a wall's steps to the first group like this one that has no other value for any of them. */
    private void join(Group like, List<Step> steps, String wall) {
        Group group = groups.stream()
                .filter(other -> other.title.equals(like.title) && other.outer == like.outer && other.rank == like.rank)
                .filter(other -> steps.stream()
                        .allMatch(step ->
                                book.identity(other.steps.getOrDefault(step.key(), step)) == book.identity(step)))
                .findFirst()
                .orElse(like);
        if (group.walls.isEmpty()) {
            groups.add(group);
        }
        for (Step step : steps) {
            group.steps.putIfAbsent(step.key(), step);
            group.users
                    .computeIfAbsent(step.key(), key -> new LinkedHashSet<>())
                    .add(wall);
        }
        group.walls.add(wall);
    }

    private void print(Group group, String number) {
        List<Step> fresh = group.steps.values().stream()
                .filter(step -> !homes.containsKey(book.identity(step)))
                .toList();
        Set<String> named = fresh.stream()
                .flatMap(step -> step.derivation().expr().operands().stream())
                .map(Step::key)
                .collect(Collectors.toSet());
        List<PassageView.Recall> recalled = recall(group.steps.values().stream()
                .filter(step ->
                        !fresh.contains(step) && (fresh.isEmpty() || isMaterial(step) || named.contains(step.key())))
                .toList());
        fresh.forEach(step -> homes.put(book.identity(step), sections.size()));
        sections.add(new ByWall.Shared(
                number,
                group.title + (group.outer ? OUTER : ""),
                Names.brief(List.copyOf(group.walls)),
                recalled,
                fresh.stream()
                        .map(step -> PassageView.Line.of(step, PassageView.Repeat.NONE, book.exhibits()))
                        .toList(),
                fresh.stream().map(step -> only(group, step)).toList()));
    }

    /** A wall that does not take an action's step may have its own value. A material's step it simply never needs. */
    private static String only(Group group, Step step) {
        Set<String> users = group.users.getOrDefault(step.key(), Set.of());
        return isMaterial(step) || users.equals(group.walls) ? "" : Names.brief(List.copyOf(users));
    }

    private List<Integer> identities(List<Step> run) {
        return run.stream().map(book::identity).toList();
    }

    private static Collection<List<Step>> actionRuns(List<Step> steps) {
        return steps.stream()
                .filter(step -> step.term().topic().part() == Part.ACTIONS)
                .collect(Collectors.groupingBy(step -> step.term().topic()))
                .values();
    }

    /** As the weight of water is. A load that is nil by default belongs with its wall. */
    private static boolean isOfDefaults(Step step) {
        return step.derivation().expr().operands().stream()
                .allMatch(operand -> operand.origin() == Origin.DEFAULT && operand.value() != 0);
    }

    private static boolean isInput(Step step) {
        return step.term().topic().equals(Topic.INPUTS);
    }

    private static String masonry(Calculation calculation, boolean outer) {
        return LeafView.masonry(calculation, outer).map(Input::typed).orElse("Masonry described in the schedule");
    }
}
