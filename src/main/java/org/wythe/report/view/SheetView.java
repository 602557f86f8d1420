package org.wythe.report.view;

import java.util.List;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;

/**
 * One calculation's sheet, and the working that follows it.
 *
 * @param causes why it is an ERROR or OUTSIDE METHOD, or none
 * @param sketches the sheet's drawings
 * @param schedules the sheet's tables, such as the reactions
 * @param warnings its own, and those of the wall's other variants
 * @param toConfirm values that no public source confirms
 * @param assumptions those that the annex's introduction does not give
 * @param recalled the shared values that its working uses
 * @param exhibits the figures and tables that follow its working
 * @param differences the values in which the wall's variants differ
 */
public record SheetView(
        ResultView result,
        List<String> causes,
        List<PartView.FigureView> sketches,
        List<LeafView> leaves,
        List<PartView.TableView> schedules,
        List<Echo> inputs,
        List<String> warnings,
        List<String> toConfirm,
        List<String> notChecked,
        List<Assumption> assumptions,
        List<PassageView.Recall> recalled,
        List<PassageView> working,
        PartView exhibits,
        List<Comparison> differences) {

    /**
     * An input.
     *
     * @param name its column, or "" where the symbol says as much
     * @param symbol or ""
     * @param used its value in the working's unit, where it was typed in another; or else ""
     * @param origin input, default, given or search
     * @param place its cell, or ""
     */
    public record Echo(String name, String symbol, String typed, String used, String origin, String place) {}

    /** An assumption, which may be the program's own and no source's. */
    public record Assumption(String text, boolean own) {
        static List<Assumption> all(Calculation calculation) {
            return calculation.notes().stream()
                    .filter(note -> note.type() == Note.Type.ASSUMPTION || note.type() == Note.Type.OWN_RULE)
                    .filter(note -> note.brief().isEmpty())
                    .map(note -> new Assumption(note.text(), note.type() == Note.Type.OWN_RULE))
                    .toList();
        }
    }
}
