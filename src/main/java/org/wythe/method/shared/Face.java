package org.wythe.method.shared;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;

import java.util.ArrayList;
import java.util.List;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** A rectangle of wall between supports: a whole panel, or a bay between piers or posts. */
public record Face(Step length, Step height, Edges edges, List<Opening> openings) {

    /** The row's own, as high as its highest point. */
    public static Face of(Working w) {
        w.require(List.of(LENGTH, HEIGHT));
        Edges.warnOfBlanks(w);
        return new Face(w.input(LENGTH), Gable.tallest(w), Edges.of(w), Opening.of(w));
    }

    public Face with(Edges other) {
        return new Face(length, height, other, openings);
    }

    public List<Gap> gaps() {
        return Gap.of(openings);
    }

    /** The widths of the masonry that runs the full height beside and between the openings. */
    public List<Expr> piers() {
        return lengths().stream().map(Pier::width).toList();
    }

    /** The length that loads each metre of the worst of those: a pier takes half of each opening next to it. */
    public Derivation concentration() {
        return STATICS.formula(max(lengths().stream()
                        .map(pier -> Expr.of(1)
                                .plus(Expr.sum(pier.beside).over(Expr.of(2).times(pier.width))))
                        .toArray(Expr[]::new)))
                .because("a pier takes half of each opening next to it"
                        + (gaps().stream().anyMatch(this::reachesFreeEnd) ? ", and all of one at a free end" : ""));
    }

    private record Pier(Expr width, List<Expr> beside) {}

    private List<Pier> lengths() {
        List<Gap> gaps = gaps();
        List<Pier> piers = new ArrayList<>();
        for (int i = 0; i <= gaps.size(); i++) {
            Expr end = i == gaps.size() ? length : gaps.get(i).left();
            Expr width = i == 0 ? end : end.minus(gaps.get(i - 1).right());
            if (width.value() > 1e-6) {
                piers.add(new Pier(
                        width,
                        gaps.subList(Math.max(0, i - 1), Math.min(gaps.size(), i + 1)).stream()
                                .map(gap -> reachesFreeEnd(gap) ? Expr.of(2).times(gap.width()) : gap.width())
                                .toList()));
            }
        }
        if (piers.isEmpty()) {
            throw new OutsideMethod("The openings leave no pier that runs the wall's full height to carry its load.");
        }
        return piers;
    }

    /** Nothing stands beyond such an opening, so its one pier takes both halves of it. */
    private boolean reachesFreeEnd(Gap gap) {
        return (!edges.left().isHeld() && gap.left().value() <= 1e-6)
                || (!edges.right().isHeld() && length.value() - gap.right().value() <= 1e-6);
    }

    public boolean isAllOpening() {
        return openings.size() == 1
                && !length.exceeds(openings.get(0).width())
                && !height.exceeds(openings.get(0).height());
    }
}
