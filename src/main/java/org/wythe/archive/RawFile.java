package org.wythe.archive;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What only a PDF's bytes can tell. A PDF library mends a damaged file in silence, by dropping what it cannot read. */
final class RawFile {
    private static final String END = "startxref";
    private static final Pattern WHOLE_END = Pattern.compile(END + "\\s++\\d++\\s++%%EOF\\s*+");

    /** An update starts with an object's number, or with a table of objects. */
    private static final Pattern UPDATE = Pattern.compile("\\A\\d++(\\s++\\d*+\\s*+(ob?)?)?\\z|\\d\\s*+obj|xref|%%EOF");

    /** A signature's value is never compressed or encrypted. */
    private static final Pattern VALUE = Pattern.compile("/Contents\\s*+<((?:30)[0-9A-Fa-f]{200,}+)");

    private final String text;
    private final int length;

    RawFile(byte[] pdf) {
        text = new String(pdf, StandardCharsets.ISO_8859_1);
        Matcher end = WHOLE_END.matcher(text);
        int at = text.lastIndexOf(END);
        while (at >= 0 && !end.region(at, text.length()).lookingAt()) {
            at = text.lastIndexOf(END, at - 1);
        }
        length = at < 0 ? 0 : end.end();
    }

    /** Up to the end of the last whole revision, or all of a file that has none. */
    int readableLength() {
        return length == 0 ? text.length() : length;
    }

    boolean mayBeSigned() {
        return text.contains("/ByteRange");
    }

    /** What follows the last whole revision, if anything does. */
    Optional<Finding> tail() {
        int extra = text.length() - length;
        if (extra == 0) {
            return Optional.empty();
        }
        return Optional.of(
                length == 0 || UPDATE.matcher(text.substring(length)).find()
                        ? Finding.fail("The file is cut short or damaged inside its last revision, whose " + extra
                                + " bytes cannot be read. A signature may have been lost. Use a whole copy.")
                        : Finding.note(extra + (extra == 1 ? " byte was" : " bytes were")
                                + " appended after the end of the file. No signature covers them, and they were not"
                                + " read. Archive a copy without them."));
    }

    /** The signers whose signatures are in the bytes, but are no longer part of the document. */
    List<String> signersBesides(List<PdfSignature> found) {
        List<String> lost = new ArrayList<>();
        for (Matcher value = VALUE.matcher(text); value.find(); ) {
            int start = value.start(1) - 1;
            if (found.stream().noneMatch(signature -> signature.start() == start)) {
                String digits = value.group(1);
                PdfSignature.signerOf(HexFormat.of().parseHex(digits, 0, digits.length() & ~1))
                        .map(Certificates::name)
                        .ifPresent(lost::add);
            }
        }
        return lost;
    }
}
