package org.wythe.schedule;

/**
 * A column of names or free text.
 *
 * @param prefix for a column that names a second row of Masonry, the word that heads the columns which that row fills;
 * or ""
 */
public record TextColumn(Declaration declaration, String prefix) implements Column {
    public TextColumn namingMasonryFor(String word) {
        return new TextColumn(declaration, word);
    }

    /** Whether it names a row of Sites or Masonry. */
    public boolean isReference() {
        return !prefix.isEmpty() || equals(SITE) || equals(MASONRY);
    }

    @Override
    public String accepts() {
        return "text";
    }

    @Override
    public String defaultText() {
        return "";
    }
}
