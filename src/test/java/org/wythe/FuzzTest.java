package org.wythe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.Test;
import org.wythe.engine.Job;
import org.wythe.grid.BadInput;
import org.wythe.grid.Formatting;
import org.wythe.grid.Grid;
import org.wythe.grid.Progress;
import org.wythe.report.layout.Element;
import org.wythe.report.layout.Exhibits;
import org.wythe.report.layout.Fonts;
import org.wythe.report.layout.MarkupException;
import org.wythe.report.layout.Printer;
import org.wythe.units.Quantity;
import org.wythe.units.QuantityText;
import org.wythe.units.Unit;
import org.wythe.workbook.Books;

/** Seeded. Set the property fuzz to multiply the number of cases. */
class FuzzTest {
    private static final int SCALE = Integer.getInteger("fuzz", 1);
    private static final List<String> PIECES = Stream.of(
                    "0|1|7|12|230|000|.|,|;| |\u00a0|\n|-|+|e|E9|'|\"|/|½|%|(|)|[|]",
                    "m|mm|ft|in|kN/m²|#|=|ID|Height|Opening 1|\u200b|\ud83e|٣|Total")
            .flatMap(pieces -> Stream.of(pieces.split("\\|")))
            .toList();

    private final Random random = new Random(8);

    @Test
    void aQuantityIsReadAsFiniteOrNotAtAll() {
        int read = 0;
        for (int i = 0; i < 50_000 * SCALE; i++) {
            String text = noise();
            read += QuantityText.readings(text, Unit.M, false).size();
            assertThat(QuantityText.readings(text, pick(List.of(Unit.M, Unit.KPA, Unit.RATIO)), random.nextBoolean()))
                    .as(text)
                    .hasSizeLessThan(3)
                    .allMatch(quantity -> Double.isFinite(quantity.si()));
        }
        assertThat(read).isGreaterThan(1000);
    }

    @Test
    void aNumberFormattedForAnyCountryIsAmongItsReadings() {
        for (int i = 0; i < 5000 * SCALE; i++) {
            int decimals = random.nextInt(5);
            BigDecimal number = BigDecimal.valueOf(random.nextInt(1 << random.nextInt(30)), decimals);
            Locale country = pick(List.of(Locale.UK, Locale.GERMANY, Locale.FRANCE));
            String text = String.format(
                            country, random.nextBoolean() ? "%,." + decimals + "f" : "%." + decimals + "f", number)
                    .replace('\u202f', ' ');
            assertThat(QuantityText.readings(text, Unit.M, country != Locale.UK))
                    .as(text)
                    .extracting(Quantity::si)
                    .contains(number.doubleValue());
        }
    }

    @Test
    void noHeaderOrCellGivesAFaultOfWythesOwn() {
        for (int i = 0; i < 2000 * SCALE; i++) {
            List<List<String>> clean = Rows.gardenWall().grid().rows();
            List<List<String>> rows = Stream.of(0, 1, 1, 1)
                    .<List<String>>map(row -> new ArrayList<>(clean.get(row)))
                    .toList();
            for (int change = random.nextInt(12); change >= 0; change--) {
                List<String> row = pick(rows);
                int column = random.nextInt(row.size());
                row.set(column, pick(List.of("", noise(), row.get(column) + noise(), pick(PIECES))));
            }
            int top = random.nextInt(3);
            int left = random.nextInt(8);
            Formatting merged = Formatting.of(
                    List.of(new Formatting.Area(top, left, top + random.nextInt(3), left + random.nextInt(3))),
                    Set.of(),
                    rows.size());
            assertThat(Rows.calculate(new Grid("Walls", rows, merged)).problems())
                    .as("%s", rows)
                    .noneMatch(problem -> problem.message().contains("of its own"));
        }
    }

    @Test
    void aDamagedWorkbookIsReadOrRefused() throws IOException {
        Map<String, String> clean = Books.parts(Books.bytes(Books.of("Lintels", "ID|Span", "L1|1.2", "L2|=B2")));
        int refused = 0;
        for (int i = 0; i < 300 * SCALE; i++) {
            Map<String, String> parts = new LinkedHashMap<>(clean);
            parts.compute(pick(List.copyOf(parts.keySet())), (name, text) -> {
                int at = random.nextInt(text.length());
                return text.substring(0, at)
                        + noise()
                        + text.substring(Math.min(text.length(), at + random.nextInt(3)));
            });
            try {
                Examples.workbook(Job.of("damaged.xlsx", Books.zip(parts), "", Progress.NONE));
            } catch (BadInput explained) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 300 * SCALE - 1);
    }

    @Test
    void markupIsPrintedOrRefused() throws IOException {
        List<String> printable = new ArrayList<>();
        try (PDDocument document = new PDDocument()) {
            Fonts fonts = new Fonts(document);
            Supplier<Printer> printer = () -> new Printer(
                    document,
                    PDRectangle.A4,
                    fonts,
                    new Exhibits(Optional.empty()),
                    Element.parse(""),
                    Element.parse(""));
            for (int i = 0; i < 3000 * SCALE; i++) {
                String markup = markup(0, "");
                try {
                    printer.get().layOut(Element.parse(markup + "<h>x</h><contents/>"));
                    printable.add(markup);
                } catch (MarkupException explained) {
                    assertThat(explained.getMessage()).isNotBlank();
                } catch (RuntimeException bug) {
                    throw new AssertionError(markup, bug);
                }
            }
            Printer all = printer.get();
            all.layOut(Element.parse(printable.stream()
                    .filter(markup -> !markup.contains("<contents"))
                    .collect(Collectors.joining("", "<contents/>", ""))));
            all.draw(Progress.NONE);
        }
        assertThat(printable).hasSizeGreaterThan(300);
    }

    private String markup(int depth, String parent) {
        if (depth > 4 || (depth > 0 && random.nextInt(4) == 0)) {
            return noise();
        }
        String names = random.nextInt(20) == 0
                ? "x tr td p b"
                : switch (parent) {
                    case "", "cited" -> "p h table table cited math figure contents break";
                    case "table" -> "tr";
                    case "tr" -> "td";
                    default -> "b i span a br sym bar sheet sheet-of section logo signature";
                };
        String name = pick(List.of(names.split(" ")));
        String attribute = random.nextBoolean()
                ? ""
                : " "
                        + pick(List.of(
                                "size span widths height width level value align ref id to symbol above head role"
                                        .split(" ")))
                        + "=\"" + pick(List.of("0", "1", "2 0", "999999999", "0.0001", "", "right", "-1")) + "\"";
        return "<" + name + attribute + ">"
                + Stream.generate(() -> markup(depth + 1, name))
                        .limit(random.nextInt(4))
                        .collect(Collectors.joining()) + "</" + name + ">";
    }

    private String noise() {
        return Stream.generate(() -> pick(PIECES)).limit(random.nextInt(7)).collect(Collectors.joining());
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
