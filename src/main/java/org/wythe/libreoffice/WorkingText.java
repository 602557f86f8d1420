package org.wythe.libreoffice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Typeset;
import org.wythe.host.Line;
import org.wythe.host.WallWorking;

/** Verdicts and working as plain text, which is all that a window of LibreOffice's can set. */
final class WorkingText {
    private static final String INDENT = "      ";

    private WorkingText() {}

    static String of(Line line) {
        return Stream.concat(
                        Stream.of(
                                line.label() + (line.utilisation().isEmpty() ? "" : " " + line.utilisation()),
                                line.variant().isEmpty() ? line.id() : line.id() + " (" + line.variant() + ")",
                                line.sheet(),
                                line.reason(),
                                line.found()),
                        line.caveats().stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    static String of(WallWorking working) {
        List<String> lines = new ArrayList<>(List.of(of(working.line())));
        section(
                lines,
                "Checks",
                working.checks().stream()
                        .map(check -> check.name() + ": " + check.utilisation() + " (" + check.figures() + ")"));
        section(lines, "Warnings", working.warnings().stream());
        section(lines, "Not used", unused(working, true));
        tables(lines, working, true);
        working.topics()
                .forEach(topic ->
                        section(lines, topic.title(), topic.steps().stream().map(WorkingText::step)));
        tables(lines, working, false);
        section(lines, "Assumed", working.assumed().stream());
        section(lines, "Entered, but not needed", unused(working, false));
        section(lines, "Not checked", working.notChecked().stream());
        return String.join("\n", lines);
    }

    private static Stream<String> unused(WallWorking working, boolean matters) {
        return working.unused().stream()
                .filter(cell -> cell.matters() == matters)
                .map(cell -> cell.entry() + " (" + cell.sheet() + "!" + cell.cell() + "). " + cell.reason());
    }

    /** Columns would not line up in the window's font, so each entry is given with its header. */
    private static void tables(List<String> lines, WallWorking working, boolean answers) {
        for (WallWorking.Table table : working.tables()) {
            if (table.answers() == answers) {
                section(
                        lines,
                        table.caption(),
                        table.rows().stream()
                                .map(row -> IntStream.range(0, row.size())
                                        .filter(i -> !row.get(i).isEmpty())
                                        .mapToObj(i -> (table.headers().get(i).isEmpty()
                                                        ? ""
                                                        : table.headers().get(i) + ": ")
                                                + row.get(i))
                                        .collect(Collectors.joining(" · "))));
            }
        }
    }

    private static void section(List<String> lines, String title, Stream<String> entries) {
        List<String> all = entries.toList();
        if (!all.isEmpty()) {
            lines.add("\n— " + title + " —");
            lines.addAll(all);
        }
    }

    private static String step(WallWorking.Worked step) {
        return step.lines().stream()
                .map(WorkingText::math)
                .collect(Collectors.joining(
                        " = ", step.meaning() + "  [" + step.source() + "]\n" + INDENT + step.symbol() + " = ", ""));
    }

    /** On one line, with the brackets that a fraction's bar and a raised exponent stood for. */
    static String math(Typeset item) {
        if (item instanceof Typeset.Amount amount) {
            return (amount.figures() + " " + amount.unit()).strip();
        } else if (item instanceof Typeset.Symbol symbol) {
            return symbol.letter() + (symbol.subscript().isEmpty() ? "" : "_" + symbol.subscript());
        } else if (item instanceof Typeset.Name name) {
            return name.text() + name.subscript();
        } else if (item instanceof Typeset.UnitMark mark) {
            return " " + mark.text();
        } else if (item instanceof Typeset.Sign sign) {
            return sign.text().isEmpty() ? "·" : sign.equals(Typeset.Sign.COMMA) ? ", " : " " + sign.text() + " ";
        } else if (item instanceof Typeset.Fraction fraction) {
            return whole(fraction.numerator()) + " / " + whole(fraction.denominator());
        } else if (item instanceof Typeset.Power power) {
            return whole(power.base()) + "^" + whole(power.exponent());
        } else if (item instanceof Typeset.Root root) {
            return "√(" + math(root.radicand()) + ")";
        } else if (item instanceof Typeset.Fenced fenced) {
            return fenced.bars() ? "|" + math(fenced.content()) + "|" : "(" + math(fenced.content()) + ")";
        }
        return ((Typeset.Sequence) item)
                .items().stream()
                        .map(part -> part instanceof Typeset.Fraction ? whole(part) : math(part))
                        .collect(Collectors.joining());
    }

    private static String whole(Typeset item) {
        return item instanceof Typeset.Sequence || item instanceof Typeset.Fraction
                ? "(" + math(item) + ")"
                : math(item);
    }
}
