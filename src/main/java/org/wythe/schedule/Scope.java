package org.wythe.schedule;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wythe.calc.Term;
import org.wythe.calc.Topic;

/**
 * A setting in which steps are worked again: a load case, a leaf, a stage. It qualifies their keys and symbols, and the
 * names of checks. A kind lists the {@link #copies} of the columns that a scope repeats. Every other step is shared
 * with the rest of the row.
 *
 * @param suffix of a key, as "_outer"
 * @param mark of a symbol's subscript, or ""
 * @param phrase after a step's meaning, as ", outer leaf"
 * @param qualifier after a check's name
 * @param prefix of a header, where the scope has inputs of its own, or ""
 * @param loadCase the name of the combination that it works, or ""
 * @param sharesGivens whether a value given under a bare key holds here too
 */
public record Scope(
        String suffix,
        String mark,
        String phrase,
        String qualifier,
        String prefix,
        String loadCase,
        UnaryOperator<Topic> topics,
        boolean sharesGivens) {

    public static Scope of(String suffix, String mark, String phrase) {
        return new Scope(suffix, mark, phrase, phrase, "", "", topic -> topic, false);
    }

    /** A scope that repeats nothing, and only names the combination of its checks. */
    public static Scope ofCase(String loadCase) {
        return of("", "", "").working(loadCase);
    }

    /** Gathers its steps under one topic. */
    public Scope under(Topic only) {
        return new Scope(suffix, mark, phrase, qualifier, prefix, loadCase, topic -> only, sharesGivens);
    }

    /** Gives it inputs of its own, whose headers start with a word, and topics of its own. */
    public Scope headed(String word) {
        return new Scope(
                suffix,
                mark,
                phrase,
                qualifier,
                word,
                loadCase,
                topic -> new Topic(topic.part(), topic.title() + phrase),
                sharesGivens);
    }

    public Scope namingChecks(String words) {
        return new Scope(suffix, mark, phrase, words, prefix, loadCase, topics, sharesGivens);
    }

    /** With another word in its phrases, as "water" for "wind". */
    public Scope saying(String word, String inPlaceOf) {
        return new Scope(
                suffix,
                mark,
                phrase.replace(inPlaceOf, word),
                qualifier.replace(inPlaceOf, word),
                prefix,
                loadCase,
                topics,
                sharesGivens);
    }

    public Scope working(String combination) {
        return new Scope(suffix, mark, phrase, qualifier, prefix, combination, topics, sharesGivens);
    }

    /** For another load case or another way of standing, which must not bypass what the engineer gave. */
    public Scope sharingGivens() {
        return new Scope(suffix, mark, phrase, qualifier, prefix, loadCase, topics, true);
    }

    /** For steps that differ so much from case to case that a value given for one says nothing of another. */
    public Scope withOwnGivens() {
        return new Scope(suffix, mark, phrase, qualifier, prefix, loadCase, topics, false);
    }

    /** Some columns, and then their copies in each of some scopes. */
    public static List<Column> each(List<Scope> scopes, List<? extends Column> columns) {
        return Stream.<Column>concat(columns.stream(), scopes.stream().flatMap(scope -> scope.copies(columns).stream()))
                .distinct()
                .toList();
    }

    public List<Column> copies(List<? extends Column> columns) {
        return columns.stream().map(this::copy).toList();
    }

    /** Some columns, and then their copies. */
    public List<Column> beside(List<? extends Column> columns) {
        return each(List.of(this), columns);
    }

    public NumberColumn copy(NumberColumn column) {
        Term term = column.term();
        Declaration declaration = copy(column.declaration());
        String symbol =
                mark.isEmpty() ? term.symbol() : term.symbol() + (term.symbol().contains("_") ? "," : "_") + mark;
        return new NumberColumn(
                declaration,
                new Term(
                        column.isResult() ? term.key() + suffix : declaration.name(),
                        symbol,
                        declaration.meaning(),
                        term.unit(),
                        column.isResult() ? topics.apply(term.topic()) : term.topic(),
                        term.beside()),
                column.range(),
                column.fallback(),
                column.prefix());
    }

    private Column copy(Column column) {
        return column instanceof ChoiceColumn<?> choice ? copy(choice) : copy((NumberColumn) column);
    }

    private <E extends Choice> ChoiceColumn<E> copy(ChoiceColumn<E> column) {
        return new ChoiceColumn<>(copy(column.declaration()), column.choices(), column.fallback());
    }

    private Declaration copy(Declaration declared) {
        return new Declaration(
                header(declared.name()),
                declared.spellings().stream().map(this::header).toList(),
                declared.meaning() + phrase,
                declared.advice(),
                declared.home(),
                false,
                declared.stake());
    }

    String header(String name) {
        return prefix.isEmpty()
                ? name + suffix
                : prefix + " " + (name.contains("_") ? name : name.toLowerCase(Locale.ROOT));
    }
}
