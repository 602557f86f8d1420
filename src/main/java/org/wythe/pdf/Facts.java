package org.wythe.pdf;

import java.util.Locale;
import java.util.Optional;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * What a pack records about itself, for those who sign and verify it.
 *
 * @param errors how many calculations gave ERROR, and how many tables or rows of walls were skipped
 */
public record Facts(String version, String status, String fingerprint, long errors) {
    private static final String VERSION = "WytheVersion";
    private static final String STATUS = "WytheStatus";
    private static final String FINGERPRINT = "WytheInputs";
    private static final String ERRORS = "WytheErrors";

    /** Empty for a file that Wythe did not make. */
    public static Optional<Facts> of(PDDocument document) {
        COSDictionary facts = document.getDocumentInformation().getCOSObject();
        String errors = facts.getString(ERRORS, "");
        return !errors.matches("\\d{1,18}")
                ? Optional.empty()
                : Optional.of(new Facts(
                        facts.getString(VERSION, ""),
                        facts.getString(STATUS, ""),
                        facts.getString(FINGERPRINT, ""),
                        Long.parseLong(errors)));
    }

    public void record(PDDocument document) {
        COSDictionary facts = document.getDocumentInformation().getCOSObject();
        facts.setString(VERSION, version);
        facts.setString(STATUS, status);
        facts.setString(FINGERPRINT, fingerprint);
        facts.setString(ERRORS, Long.toString(errors));
    }

    public boolean isPreliminary() {
        String words = status.toUpperCase(Locale.ROOT);
        return words.contains("PRELIM") || words.contains("DRAFT");
    }
}
