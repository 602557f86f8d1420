package org.wythe.results;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.wythe.grid.Cell;
import org.wythe.grid.Names;

/** The Project sheet, as the cell beside each name, and the Notes and Revisions sheets. */
public record Project(Map<Field, Cell> cells, Preamble preamble) {
    public static final String SHEET = "Project";

    /** The names on the sheet. */
    public enum Field {
        PROJECT("Project", "The title on the cover and on every page."),
        JOB_NUMBER("Job number", "Your firm's number for the job."),
        CLIENT("Client", "Who the work is for."),
        ADDRESS("Address", "Where the walls are."),
        FIRM("Firm", "The firm that issues the pack."),
        LOGO("Logo", "A PNG or JPEG file, by its path from the workbook's folder."),
        CALCULATED_BY("Calculated by", "Printed in the stamp."),
        CHECKED_BY("Checked by", "Printed in the stamp."),
        APPROVED_BY("Approved by", "Printed in the stamp."),
        REGISTRATION("Registration", "The professional registration of the engineer who signs."),
        REVISION("Revision", "Such as A or P01."),
        DATE("Date", "The date of issue. The day of the run if blank."),
        STATUS("Status", "Such as FOR APPROVAL. PRELIMINARY if blank."),
        CODE("Code", "AS 3700 or Eurocode 6, for the sheets that can follow either. A row's own Code wins."),
        IGNORE(
                "Ignore",
                "Headers whose cells every wall leaves out, and sheets that hold no walls, parted by semicolons."),
        PAPER("Paper", "A4 or Letter. A4 if blank."),
        LAYOUT("Layout", "The order of the pack: walls, one at a time, or topics. Walls if blank.");

        private final String label;
        private final String help;

        Field(String label, String help) {
            this.label = label;
            this.help = help;
        }

        public String label() {
            return label;
        }

        public String help() {
            return help;
        }
    }

    /** The field's text, or "". */
    public String get(Field field) {
        Cell cell = cells.get(field);
        return cell == null ? "" : cell.text();
    }

    public String status() {
        return get(Field.STATUS).isEmpty() ? "PRELIMINARY" : get(Field.STATUS);
    }

    public boolean isSelfChecked() {
        String checker = Names.plain(get(Field.CHECKED_BY)).replace(".", "");
        return !checker.isEmpty()
                && checker.equals(Names.plain(get(Field.CALCULATED_BY)).replace(".", ""));
    }

    public String date(LocalDate today) {
        return get(Field.DATE).isEmpty() ? today.toString() : get(Field.DATE);
    }

    public Optional<Layout> layout() {
        return Layout.named(get(Field.LAYOUT));
    }

    public boolean isLetterPaper() {
        return Names.plain(get(Field.PAPER)).endsWith("letter");
    }
}
