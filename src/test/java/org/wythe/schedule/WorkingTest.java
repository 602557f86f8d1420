package org.wythe.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Citation;
import org.wythe.calc.Drawing;
import org.wythe.calc.Figure;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.grid.Cell;
import org.wythe.units.Unit;

class WorkingTest {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Test");
    private static final NumberColumn LOAD = NumberColumn.result(TOPIC, "M_a", "M_a", Unit.RATIO, 0, 9, "load");
    private static final NumberColumn SHARED = NumberColumn.result(TOPIC, "R", "R", Unit.RATIO, 0, 9, "resistance");
    private static final Scope WET = Scope.of("_wet", "w", ", when wet").working("G + F");

    @Test
    void aScopeQualifiesWhatItRepeatsAndSharesTheRest() {
        Calculation calculation = work(w -> List.of(w, w.in(WET))
                .forEach(each -> each.check(
                        "Bending",
                        each.step(LOAD, () -> Citation.STATICS.value(each == w ? 1 : 3, "")),
                        each.step(SHARED, () -> Citation.STATICS.value(2, "")),
                        Citation.STATICS)));
        assertThat(calculation.steps()).extracting(Step::key).containsExactly("M_a", "R", "M_a_wet");
        assertThat(calculation.step("M_a_wet").orElseThrow().term().symbol()).isEqualTo("M_a,w");
        assertThat(calculation.reason()).isEqualTo("Bending, when wet");
        assertThat(calculation.checks()).extracting(Check::loadCase).containsExactly("", "G + F");
        assertThat(calculation.utilisation()).isEqualTo(1.5);
    }

    @Test
    void aSecondDerivationUnderOneKeyIsRefused() {
        assertThatThrownBy(() ->
                        work(w -> List.of(1, 2).forEach(n -> w.step(SHARED, () -> Citation.STATICS.value(n, "")))))
                .hasMessageContaining("R is derived in two ways");
    }

    @Test
    void aStepThatWouldNotBePrintedIsRefused() {
        NumberColumn stray = NumberColumn.result(TOPIC, "x", "x", Unit.RATIO, 0, 9, "stray");
        assertThatThrownBy(() -> work(w -> w.step(stray, () -> Citation.STATICS.value(1, ""))))
                .hasMessageContaining("x is not among the columns");
    }

    @Test
    void aFinishedCalculationCannotChange() {
        List<Working> kept = new ArrayList<>();
        work(kept::add);
        assertThatThrownBy(() -> kept.get(0).warn("late")).hasMessageContaining("finished");
        assertThatThrownBy(() -> kept.get(0).step(LOAD, () -> Citation.STATICS.value(1, "")))
                .hasMessageContaining("finished");
    }

    @Test
    void manyThreadsMayDrawOneFloodWall() {
        for (int round = 0; round < 3; round++) {
            List<Figure> figures = Rows.floodWall().with("Velocity=1").work().figures();
            List<CompletableFuture<List<Drawing>>> drawn = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> figures.stream()
                                    .map(figure -> figure.drawing().get())
                                    .toList(),
                            task -> new Thread(task).start()))
                    .limit(6)
                    .toList();
            assertThat(drawn.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        }
    }

    private static Calculation work(Consumer<Working> method) {
        return Working.work(
                new Probe(method),
                new Row(new Cell("Test", 1, 0, "T"), Map.of(), List.of(), column -> Optional.empty(), List.of()));
    }

    private record Probe(Consumer<Working> work) implements Kind {
        @Override
        public String name() {
            return "Test";
        }

        @Override
        public String title() {
            return "";
        }

        @Override
        public String basis() {
            return "";
        }

        @Override
        public String method() {
            return "";
        }

        @Override
        public List<Column> columns() {
            return List.of(LOAD, SHARED, WET.copy(LOAD));
        }

        @Override
        public List<Column> signature() {
            return List.of();
        }

        @Override
        public List<Column> headline() {
            return List.of();
        }

        @Override
        public void calculate(Working w) {
            work.accept(w);
        }
    }
}
