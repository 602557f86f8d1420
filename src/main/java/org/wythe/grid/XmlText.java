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
        char[] letters = text.toCharArray();
        space(letters);
        return new String(letters);
    }

    /** The same in place, for a text too long to copy lightly. */
    public static void space(char[] text) {
        for (int i = 0; i < text.length; i++) {
            if (isUnprintable(text[i])) {
                if (i + 1 < text.length && Character.isSurrogatePair(text[i], text[i + 1])) {
                    i++;
                } else {
                    text[i] = ' ';
                }
            }
        }
    }
}
