package org.wythe.workbook.tabs;

import java.util.List;
import org.wythe.results.Preamble;

/** The blank Notes and Revisions sheets. */
public final class PreambleForms {
    private static final Form.Field TEXT = text("Text", "A paragraph for the pack's basis of design.");

    private static final Form.Field CHANGE = text("Description", "What changed, or why it was issued.");

    private PreambleForms() {}

    public static List<Form> forms() {
        return List.of(
                new Form(Preamble.NOTES, List.of(text("Heading", "Optional."), TEXT)),
                new Form(
                        Preamble.REVISIONS,
                        List.of(
                                text("Revision", "Such as A or P01."),
                                text("Date", "The date of issue."),
                                CHANGE,
                                text("By", "Who calculated it."),
                                text("Checked", "Who checked it."),
                                text("Approved", "Who approved it."))));
    }

    static String purpose(Form form) {
        return form.sheet().equals(Preamble.NOTES)
                ? "Optional: your own paragraphs, for the pack's basis of design."
                : "Optional: the pack's history of issues.";
    }

    static boolean isProse(Form.Field field) {
        return field.equals(TEXT) || field.equals(CHANGE);
    }

    private static Form.Field text(String header, String help) {
        return new Form.Field(header, help, List.of(), true);
    }
}
