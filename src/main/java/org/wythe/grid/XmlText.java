package org.wythe.grid;

/** A cell may hold characters that XML forbids, and both outputs pass through XML. */
public final class XmlText {
    private XmlText() {}

    /** Control characters, halves of pairs and non-characters. */
    public static boolean isUnprintable(int c) {
        return c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
    }

    /** With a space for each of those. */
    public static String spaced(String text) {
        StringBuilder spaced = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            spaced.appendCodePoint(isUnprintable(c) ? ' ' : c);
        }
        return spaced.toString();
    }
}
