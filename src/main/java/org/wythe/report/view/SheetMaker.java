package org.wythe.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Expr;
import org.wythe.calc.Figure;
import org.wythe.calc.Input;
import org.wythe.calc.Note;
import org.wythe.calc.Origin;
import org.wythe.calc.Part;
import org.wythe.calc.Passage;
import org.wythe.calc.Step;
import org.wythe.calc.Tabulation;
import org.wythe.calc.Term;
import org.wythe.calc.Typesetter;
import org.wythe.grid.Names;
import org.wythe.report.layout.Exhibits;
import org.wythe.report.view.PassageView.Repeat;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;
import org.wythe.units.Unit;

/** Makes the sheets of one annex. */
final class SheetMaker {
    /** A formula of more terms than this is written out once for a wall, and after that only its numbers are. */
    private static final int LONG_FORMULA = 6;

    private final Map<String, Integer> order = new HashMap<>();
    private final Detail detail;
    private final Map<String, Term> terms = new HashMap<>();
    private final Exhibits exhibits;
    private final SharedWorking shared;
    private final List<SheetView.Assumption> common;

    SheetMaker(Kind kind, Detail detail, Exhibits exhibits, SharedWorking shared, List<SheetView.Assumption> common) {
        Stream.concat(Stream.of(Column.SITE, Column.MASONRY), kind.columns().stream())
                .forEach(column -> order.putIfAbsent(column.name(), order.size()));
        this.detail = detail;
        for (Column column : kind.columns()) {
            if (column instanceof NumberColumn number) {
                terms.put(column.name(), number.term());
            }
        }
        this.exhibits = exhibits;
        this.shared = shared;
        this.common = common;
    }

    SheetView sheet(Member wall, Outcome outcome, List<Passage> passages) {
        Calculation calculation = outcome.calculation();
        boolean stopped = calculation.verdict().isStop();
        List<Figure> figures = stopped ? List.of() : calculation.figures();
        List<Tabulation> tables = stopped ? List.of() : calculation.tables();
        List<Figure> sketches = figures.stream()
                .filter(Figure::coversSketch)
                .findFirst()
                .map(List::of)
                .orElse(figures.stream()
                        .filter(figure -> figure.part() == Part.INTRODUCTION)
                        .toList());
        boolean worked = !passages.isEmpty();
        return new SheetView(
                ResultView.of(outcome),
                Stream.of(Note.Type.ERROR, Note.Type.OUTSIDE_METHOD)
                        .flatMap(type -> calculation.texts(type).stream())
                        .toList(),
                sketches.stream().map(this::view).toList(),
                stopped ? List.of() : LeafView.of(calculation),
                tables.stream().filter(SheetMaker::isOnSheet).map(this::view).toList(),
                inputs(calculation, stopped ? wall.entered() : List.of()),
                warnings(wall, outcome),
                stopped ? List.of() : toConfirm(calculation),
                stopped ? List.of() : calculation.texts(Note.Type.NOT_CHECKED),
                stopped
                        ? List.of()
                        : SheetView.Assumption.all(calculation).stream()
                                .filter(each -> !common.contains(each))
                                .toList(),
                recalled(calculation, passages),
                working(calculation, passages),
                new PartView(
                        List.of(),
                        figures.stream()
                                .filter(figure ->
                                        worked && figure.part() != Part.INTRODUCTION && !sketches.contains(figure))
                                .map(this::view)
                                .toList(),
                        tables.stream()
                                .filter(table -> worked && !isOnSheet(table))
                                .map(this::view)
                                .toList()),
                worked && detail == Detail.STANDARD ? Comparison.ofVariants(wall, passages) : List.of());
    }

    /** What a wall needs, such as its remedies, padstones or cutting list, stands with its verdict. */
    private static boolean isOnSheet(Tabulation table) {
        return table.part() == Part.INTRODUCTION || table.part() == Part.RESULTS;
    }

    private PartView.FigureView view(Figure figure) {
        return new PartView.FigureView(exhibits.drawing(figure.drawing().get()), "", figure.caption());
    }

    private PartView.TableView view(Tabulation table) {
        return PartView.TableView.of("", table, detail);
    }

    private List<PassageView> working(Calculation calculation, List<Passage> passages) {
        List<PassageView> views = new ArrayList<>();
        // A wall with nothing to check is worked in full for its findings instead.
        List<Step> behindFindings =
                calculation.leadingTo(calculation.checks().isEmpty() ? calculation.findings() : List.of());
        Set<List<String>> checked = new HashSet<>();
        Set<List<Object>> formulas = new HashSet<>();
        Set<List<Object>> proofs = new HashSet<>();
        for (Passage passage : passages) {
            List<PassageView.Line> lines = new ArrayList<>();
            Check check = passage.check();
            boolean decides = check != null || passage.steps().stream().anyMatch(behindFindings::contains);
            for (Step step : passage.steps()) {
                if (!shared.isLifted(calculation, step)) {
                    Term term = step.term();
                    List<String> name = List.of(term.symbol(), term.meaning());
                    if (decides) {
                        checked.add(name);
                    }
                    boolean further = !decides
                            && (calculation.answers().contains(step)
                                    ? step.origin() == Origin.FORMULA
                                            && !proofs.add(List.of(name, Typesetter.symbols(step)))
                                    : checked.contains(name));
                    Repeat repeat =
                            detail == Detail.FULL ? Repeat.NONE : further ? Repeat.CASE : repeat(step, formulas);
                    lines.add(PassageView.Line.of(step, repeat, exhibits));
                }
            }
            if (!lines.isEmpty() || check != null) {
                views.add(
                        new PassageView(passage.title(), lines, check == null ? null : ResultView.CheckView.of(check)));
            }
        }
        return views;
    }

    /** How much of a step has been printed already, among the formulas and results that it is then added to. */
    private static Repeat repeat(Step step, Set<List<Object>> printed) {
        Expr formula = step.derivation().expr();
        if (formula.operands().isEmpty() || terms(formula) <= LONG_FORMULA) {
            return Repeat.NONE;
        }
        boolean newFormula = printed.add(List.of(step.term().symbol(), Typesetter.symbols(step)));
        boolean newLine = printed.add(List.of(step.term().symbol(), Typesetter.working(step), step.value()));
        return newFormula ? Repeat.NONE : newLine ? Repeat.FORMULA : Repeat.WHOLE;
    }

    private static int terms(Expr formula) {
        return Math.max(
                1, formula.children().stream().mapToInt(SheetMaker::terms).sum());
    }

    private List<PassageView.Recall> recalled(Calculation calculation, List<Passage> passages) {
        Set<Step> named = new HashSet<>(passages.isEmpty() ? List.of() : calculation.answers());
        for (Passage passage : passages) {
            passage.steps().stream()
                    .filter(step -> !shared.isLifted(calculation, step))
                    .forEach(step -> named.addAll(step.needs()));
            Check check = passage.check();
            if (check != null) {
                named.addAll(List.of(check.action(), check.capacity()));
            }
        }
        return shared.recall(calculation.steps().stream()
                .filter(step -> named.contains(step) && shared.isLifted(calculation, step))
                .toList());
    }

    private List<SheetView.Echo> inputs(Calculation calculation, List<Input> entered) {
        Set<String> listed = new HashSet<>();
        calculation.unused().forEach(cell -> listed.add(cell.column()));
        return Stream.concat(calculation.inputs().stream(), entered.stream())
                .filter(input -> listed.add(input.name()))
                .sorted(Comparator.comparingInt(input -> order.getOrDefault(input.name(), order.size())))
                .map(input -> echo(calculation, input))
                .toList();
    }

    private SheetView.Echo echo(Calculation calculation, Input input) {
        Optional<Term> term = Optional.ofNullable(terms.get(input.name()));
        Optional<Step> step = term.flatMap(known -> calculation.step(known.key()));
        String amount = step.map(known -> ResultView.Value.of(known).amount()).orElse("");
        boolean typed = step.isEmpty() || !input.place().isEmpty();
        return new SheetView.Echo(
                term.isPresent() && Prose.isKey(input.name()) ? "" : input.name(),
                term.map(Term::symbol)
                        .filter(symbol -> !symbol.matches("\\p{Ll}{5,}(_.*)?") || Prose.isKey(input.name()))
                        .orElse(""),
                typed ? input.typed() : amount,
                typed
                                && step.filter(known -> isConverted(
                                                input.typed(), known.term().unit()))
                                        .isPresent()
                        ? amount
                        : "",
                input.origin().label(),
                input.place());
    }

    private static boolean isConverted(String typed, Unit unit) {
        return unit == Unit.RATIO
                ? typed.endsWith("%")
                : unit.alternative(typed.replaceFirst("^[-+\\d.,\\s]+", ""))
                        .filter(unit::equals)
                        .isEmpty();
    }

    /** Where only one variant has a sheet, it carries what the others warn of too. */
    private List<String> warnings(Member wall, Outcome shown) {
        List<String> warnings = new ArrayList<>(warnings(shown.calculation()));
        Set<String> said = warnings.stream().map(SheetMaker::gist).collect(Collectors.toSet());
        Map<String, List<String>> others = new LinkedHashMap<>();
        for (Outcome outcome : detail == Detail.FULL ? List.<Outcome>of() : wall.outcomes()) {
            warnings(outcome.calculation()).stream()
                    .filter(text -> !said.contains(gist(text)))
                    .forEach(text -> others.computeIfAbsent(text, key -> new ArrayList<>())
                            .add(outcome.variant()));
        }
        others.entrySet().stream()
                .limit(Comparison.MOST_COLUMNS)
                .forEach(other -> warnings.add("With " + Names.brief(other.getValue()) + ": " + other.getKey()));
        if (others.size() > Comparison.MOST_COLUMNS) {
            warnings.add("The warnings of the remaining variants are in the results workbook.");
        }
        return warnings;
    }

    /** A warning without its figures, which each variant has its own of. */
    private static String gist(String warning) {
        return warning.replaceAll("[\\d.]+", "");
    }

    private static List<String> warnings(Calculation calculation) {
        return calculation.notes().stream()
                .filter(note ->
                        note.type() == Note.Type.WARNING || !note.brief().isEmpty())
                .map(Note::text)
                .toList();
    }

    private static List<String> toConfirm(Calculation calculation) {
        Map<String, List<String>> byPlace = new LinkedHashMap<>();
        List<Step> ends = new ArrayList<>(calculation.answers());
        calculation.checks().forEach(check -> ends.addAll(List.of(check.action(), check.capacity())));
        calculation.leadingTo(ends).stream()
                .filter(step -> step.derivation().citation().unconfirmed())
                .forEach(step -> byPlace.computeIfAbsent(
                                step.derivation().citation().toString(), key -> new ArrayList<>())
                        .add(
                                Prose.isKey(step.key())
                                        ? step.key()
                                        : "the " + step.term().meaning()));
        return byPlace.entrySet().stream()
                .map(place -> String.join(", ", place.getValue()) + " (" + place.getKey() + ")")
                .toList();
    }
}
