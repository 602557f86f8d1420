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
        char[] spaced = text.toCharArray();
        for (int i = 0; i < spaced.length; i++) {
            if (isUnprintable(spaced[i])) {
                if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
                    i++;
                } else {
                    spaced[i] = ' ';
                }
            }
        }
        return new String(spaced);
    }
}
