package org.wythe.libreoffice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wythe.calc.Typeset;
import org.wythe.host.CellFunction;

/** The parts of the extension that need no LibreOffice. */
class DeclarationsTest {
    @Test
    void calcHasAMethodForEachCellFunctionInItsOrder() throws NoSuchMethodException {
        assertThat(Stream.of(XCellFunctions.UNOTYPEINFO).map(method -> method.getName()))
                .containsExactlyElementsOf(
                        CellFunction.ALL.stream().map(Declarations::method).toList());
        for (CellFunction function : CellFunction.ALL) {
            Class<?>[] types = Collections.nCopies(function.parameters().size(), Object.class)
                    .toArray(Class[]::new);
            assertThat(XCellFunctions.class.getMethod(Declarations.method(function), types))
                    .isNotNull();
        }
    }

    @Test
    void aFormulaChangesItsSyntaxButNotItsText() {
        assertThat(CalcFormula.of("IF('Bob''s, \"A\"!'!A1>0,\"it's, \"\"so\"\"!\",MAX(B2,1.5))"))
                .isEqualTo("IF($'Bob''s, \"A\"!'.A1>0;\"it's, \"\"so\"\"!\";MAX(B2;1.5))");
    }

    @Test
    void aFormulaOnOneLineKeepsItsMeaning() {
        Typeset a = Typeset.Symbol.of("a");
        Typeset product = new Typeset.Sequence(List.of(Typeset.Symbol.of("f_d"), Typeset.Sign.BESIDE, a));
        Typeset over = new Typeset.Fraction(a, product);
        assertThat(WorkingText.math(
                        new Typeset.Sequence(List.of(over, new Typeset.Sign("×"), new Typeset.Power(a, over)))))
                .isEqualTo("(a / (f_d·a)) × a^(a / (f_d·a))");
    }
}
