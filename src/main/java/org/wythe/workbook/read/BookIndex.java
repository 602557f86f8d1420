package org.wythe.workbook.read;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.wythe.grid.BadInput;
import org.wythe.grid.Limit;
import org.wythe.grid.Problem;

/** A workbook's list of sheets, and where its other parts are. */
public final class BookIndex {
    private final Parts parts;
    private final String main;
    private final List<Relation> relations;
    public final List<Listed> sheets = new ArrayList<>();
    private final Map<Integer, String> marks = new HashMap<>();
    private boolean since1904;
    private boolean uncalculated;

    /** A sheet, which may be a chart or macros and so hold no cells. */
    public record Listed(String name, String part, boolean hasCells, boolean hidden) {}

    private record Relation(String id, String type, String part) {}

    public BookIndex(String name, Parts parts) throws IOException, XMLStreamException {
        this.parts = parts;
        Relation root = relations("").stream()
                .filter(relation -> relation.type.endsWith("/officeDocument"))
                .findFirst()
                .orElseThrow();
        if (root.type.contains("purl.oclc.org")) {
            throw new BadInput(Problem.ofFile(name
                    + " is a Strict Open XML file. In Excel, choose Save As and the plain Excel Workbook (.xlsx)."));
        }
        main = root.part;
        relations = relations(main);
        Limit.STRUCTURE_MEGABYTES.checkMillions(parts.size(List.of(main, part("styles"))), name);
        try (Xml xml = new Xml(parts, main)) {
            for (String element = xml.next(); !element.isEmpty(); element = xml.next()) {
                read(element, xml);
            }
        }
        if (sheets.isEmpty()) {
            throw new IOException("No sheets");
        }
    }

    public Parts parts() {
        return parts;
    }

    String main() {
        return main;
    }

    /** The workbook's part of a type, such as styles, or "". */
    public String part(String type) {
        return relations.stream()
                .filter(relation ->
                        relation.type.endsWith("/" + type) && parts.names().contains(relation.part))
                .map(Relation::part)
                .findFirst()
                .orElse("");
    }

    public List<Listed> sheets() {
        return sheets;
    }

    /** Whether Wythe wrote the sheet, or one that it is a copy of. */
    boolean isMarked(int sheet) {
        return marks.containsKey(sheet);
    }

    /** Whether the sheet is Wythe's to replace. */
    public boolean isOwn(int sheet) {
        return OwnSheets.formula(sheets.get(sheet).name).equals(marks.get(sheet));
    }

    boolean since1904() {
        return since1904;
    }

    /** Whether its writer left the formulas for the next program to work out, with a 0 in place of each result. */
    boolean isUncalculated() {
        return uncalculated;
    }

    private void read(String element, Xml xml) throws XMLStreamException {
        since1904 |= element.equals("workbookPr") && xml.isSet("date1904");
        uncalculated |= element.equals("calcPr") && xml.isSet("fullCalcOnLoad");
        if (element.equals("sheet")) {
            Relation relation = relations.stream()
                    .filter(each -> each.id.equals(xml.get("id")))
                    .findFirst()
                    .orElseThrow();
            sheets.add(new Listed(
                    xml.get("name"),
                    relation.part,
                    relation.type.endsWith("/worksheet"),
                    xml.get("state").matches("hidden|veryHidden")));
        } else if (element.equals("definedName")
                && xml.get("name").equals(OwnSheets.MARK)
                && !xml.get("localSheetId").isEmpty()) {
            marks.put(Integer.parseInt(xml.get("localSheetId")), xml.text());
        }
    }

    private List<Relation> relations(String part) throws IOException, XMLStreamException {
        List<Relation> found = new ArrayList<>();
        Limit.STRUCTURE_MEGABYTES.checkMillions(parts.size(List.of(Parts.relationsOf(part))), "The workbook");
        try (Xml xml = new Xml(parts, Parts.relationsOf(part))) {
            for (String element = xml.next(); !element.isEmpty(); element = xml.next()) {
                if (element.equals("Relationship") && !xml.get("TargetMode").equals("External")) {
                    found.add(new Relation(
                            xml.get("Id"),
                            xml.get("Type"),
                            Parts.key(URI.create("/" + part)
                                    .resolve(xml.get("Target")
                                            .replace(" ", "%20")
                                            .replace('\\', '/'))
                                    .getPath())));
                }
            }
        }
        return found;
    }
}
