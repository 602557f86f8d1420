package org.wythe.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;

/** The printed and the spreadsheet forms of a formula come to the value that was computed. */
class WrittenOnceTest {
    private static final Map<String, Double> SYMBOLS = Map.of("A", 2.5, "B", -1.75, "C", 0.4, "D", 7.0);
    private static final List<String> LETTERS = List.of("A", "B", "C", "D");

    @Test
    void randomFormulasKeepEveryBracket() throws IOException {
        Random random = new Random(20_261_221);
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            XSSFRow row = workbook.createSheet().createRow(0);
            LETTERS.forEach(letter -> row.createCell(LETTERS.indexOf(letter)).setCellValue(SYMBOLS.get(letter)));
            int tried = 0;
            while (tried < 1500) {
                Step step = step("x", Unit.RATIO, Citation.STATICS.formula(expression(random, 4)));
                if (isTame(step.derivation().expr())) {
                    tried++;
                    var close = within(1e-9 * (1 + Math.abs(step.value())));
                    String formula = ExcelFormula.of(step, operand -> operand.key() + "1");
                    assertThat(PrintedLine.evaluate(Typesetter.symbols(step), SYMBOLS))
                            .as(formula)
                            .isCloseTo(step.value(), close);
                    assertThat(PrintedLine.evaluate(Typesetter.numbers(step), Map.of()))
                            .as(formula)
                            .isCloseTo(step.value(), close);
                    XSSFCell cell = row.createCell(9);
                    cell.setCellFormula(formula);
                    assertThat(workbook.getCreationHelper()
                                    .createFormulaEvaluator()
                                    .evaluate(cell)
                                    .getNumberValue())
                            .as(formula)
                            .isCloseTo(step.value(), close);
                }
            }
        }
    }

    @Test
    void aForceCannotBeAddedToALength() {
        Expr mixed = Expr.of(1, Unit.KN_PER_M).plus(Expr.of(1, Unit.M));
        assertThatThrownBy(() -> step("x", Unit.M, Citation.STATICS.formula(mixed)))
                .hasMessageContaining("Dimensions differ");
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "0, 0", "1, -2", "-1, 2", "NaN, 2", "1, NaN", "1, Infinity", "1.0000001, 1"})
    void anUnsoundCheckNeverPasses(double action, double capacity) {
        Check check = new Check("Bending", constant("a", action), constant("c", capacity), Citation.STATICS);
        assertThat(check.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @ParameterizedTest
    @CsvSource({"1.004, 1.004", "1.00004, 1.00004", "0.996, 1.00", "1.2, 1.20"})
    void aFailingUtilisationNeverPrintsAsOne(double utilisation, String printed) {
        assertThat(Numbers.utilisation(utilisation)).isEqualTo(printed);
    }

    private static boolean isTame(Expr expr) {
        return Math.abs(expr.value()) < 1e5
                && Math.abs(expr.value()) > 1e-5
                && expr.children().stream().allMatch(WrittenOnceTest::isTame);
    }

    private static Expr expression(Random random, int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            String letter = LETTERS.get(random.nextInt(LETTERS.size()));
            return random.nextBoolean()
                    ? constant(letter, SYMBOLS.get(letter))
                    : Expr.of((random.nextInt(40) - 12) / 4.0);
        }
        Expr left = expression(random, depth - 1);
        Expr right = expression(random, depth - 1);
        return switch (random.nextInt(16)) {
            case 0, 1 -> left.plus(right);
            case 2, 3 -> left.minus(right);
            case 4, 5 -> left.times(right);
            case 6 -> left.over(right);
            case 7 -> left.pow(random.nextInt(6) - 2);
            case 8 -> left.sqrt();
            case 9 -> left.abs();
            case 10 -> left.log10();
            case 11 -> Expr.min(left, right);
            case 12 ->
                List.of(left.sin(), left.cos(), left.atan(), left.asin(), left.acos())
                        .get(random.nextInt(5));
            case 13 ->
                List.of(left.ln(), left.exp(), left.cubeRoot(), left.roundUp()).get(random.nextInt(4));
            case 14 -> Expr.pi().times(left);
            default -> Expr.max(left, right);
        };
    }

    private static Step constant(String name, double value) {
        return step(name, Unit.RATIO, Citation.STATICS.value(value, ""));
    }

    private static Step step(String name, Unit unit, Derivation derivation) {
        return new Step(new Term(name, name, name, unit, Topic.INPUTS), derivation);
    }
}
