package org.wythe.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Figure;
import org.wythe.calc.Note;
import org.wythe.calc.Tabulation;
import org.wythe.calc.Term;
import org.wythe.calc.Topic;
import org.wythe.grid.Cell;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;

/** The walls of one kind. */
public record Schedule(Kind kind, List<Member> members) {

    /** Walls that share their variants, to be shown as rows against those variants. */
    public record Matrix(List<String> variants, List<Member> members) {}

    /** A note, and the calculations that make it: "all walls", or a list of them. */
    public record Remark(String text, List<String> makers) {
        private static final List<String> ALL = List.of("all walls");

        public boolean isOfAll() {
            return makers.equals(ALL);
        }

        public String scope() {
            return String.join(", ", makers);
        }
    }

    /** One matrix for each list of variants, in order of first use. Walls without variants have none. */
    public List<Matrix> matrices() {
        Map<List<String>, List<Member>> groups = new LinkedHashMap<>();
        for (Member wall : members) {
            if (wall.outcomes().size() > 1) {
                List<String> variants =
                        wall.outcomes().stream().map(Outcome::variant).toList();
                groups.computeIfAbsent(variants, key -> new ArrayList<>()).add(wall);
            }
        }
        return groups.entrySet().stream()
                .map(group -> new Matrix(group.getKey(), List.copyOf(group.getValue())))
                .toList();
    }

    public Stream<Outcome> outcomes() {
        return members.stream().flatMap(wall -> wall.outcomes().stream());
    }

    public Stream<Calculation> calculations() {
        return outcomes().map(Outcome::calculation);
    }

    /** The names of the checks made on any wall, in order of first use. */
    public List<String> checkNames() {
        return calculations()
                .flatMap(calculation -> calculation.checks().stream())
                .map(Check::name)
                .distinct()
                .toList();
    }

    /** The topics of the kind's results, in the order in which they are printed. */
    public List<Topic> topics() {
        return kind.columns().stream()
                .flatMap(column -> column instanceof NumberColumn number && number.isResult()
                        ? Stream.of(number.term().topic())
                        : Stream.empty())
                .distinct()
                .sorted(Comparator.comparing(Topic::part))
                .toList();
    }

    /** The terms of all its steps: inputs as declared, then results by topic. */
    public List<Term> terms() {
        Map<String, Integer> declared = new HashMap<>();
        kind.columns().forEach(column -> declared.put(column.name(), declared.size()));
        List<Topic> topics = topics();
        return Term.merged(calculations().map(Calculation::steps)).stream()
                .sorted(Comparator.<Term>comparingInt(term -> topics.indexOf(term.topic()))
                        .thenComparingInt(
                                term -> term.topic().equals(Topic.INPUTS) ? declared.getOrDefault(term.key(), 0) : 0))
                .toList();
    }

    /** Each note of a type once, however many calculations make it. */
    public List<Remark> remarks(Note.Type type) {
        return type == Note.Type.WARNING
                ? remarksOn(outcome -> outcome.gist().warnings())
                : remarks(calculation -> calculation.texts(type));
    }

    public List<Remark> remarks(Function<Calculation, List<String>> texts) {
        return remarksOn(texts.compose(Outcome::calculation));
    }

    private List<Remark> remarksOn(Function<Outcome, List<String>> texts) {
        Map<String, Map<Cell, List<Outcome>>> makers = new LinkedHashMap<>();
        Map<Cell, Member> byKey = new HashMap<>();
        for (Member wall : members) {
            byKey.put(wall.key(), wall);
            for (Outcome outcome : wall.outcomes()) {
                for (String text : texts.apply(outcome)) {
                    makers.computeIfAbsent(text, key -> new LinkedHashMap<>())
                            .computeIfAbsent(wall.key(), key -> new ArrayList<>())
                            .add(outcome);
                }
            }
        }
        List<Remark> remarks = new ArrayList<>();
        makers.forEach((text, outcomes) -> {
            List<String> labels = new ArrayList<>();
            outcomes.forEach((key, some) ->
                    labels.add(Objects.requireNonNull(byKey.get(key)).label(some)));
            boolean all = members.size() > 1
                    && outcomes.size() == members.size()
                    && members.stream().allMatch(wall -> wall.outcomes().equals(outcomes.get(wall.key())));
            remarks.add(new Remark(text, all ? Remark.ALL : labels));
        });
        return remarks;
    }

    public List<Figure> figures() {
        return kind.figures(calculations().toList());
    }

    public List<Tabulation> tables() {
        return kind.tables(
                members.stream().map(member -> member.governing().calculation()).toList());
    }
}
