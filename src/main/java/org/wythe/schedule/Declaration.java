package org.wythe.schedule;

import java.util.List;

/**
 * What every column declares.
 *
 * @param spellings other headers for it; one may carry its own unit, as "Density (kg/m3)"
 * @param advice sentences that help to fill it, or ""
 * @param offered whether the blank workbook has it
 */
public record Declaration(
        String name, List<String> spellings, String meaning, String advice, Home home, boolean offered, Stake stake) {

    Declaration alsoCalled(String... others) {
        return new Declaration(name, List.of(others), meaning, advice, home, offered, stake);
    }

    Declaration advising(String text) {
        return new Declaration(name, spellings, meaning, text, home, offered, stake);
    }

    Declaration hidden() {
        return new Declaration(name, spellings, meaning, advice, home, false, stake);
    }

    Declaration with(Stake other) {
        return new Declaration(name, spellings, meaning, advice, home, offered, other);
    }

    /** Whether a load is factored, as one of its spellings says: "unfactored" in "Dead load, unfactored". Or "". */
    public String basis() {
        return spellings.stream()
                .map(this::basisIn)
                .filter(basis -> !basis.isEmpty())
                .findFirst()
                .orElse("");
    }

    public String basisIn(String spelling) {
        return spelling.startsWith(name + ", ") ? spelling.substring(name.length() + 2) : "";
    }

    /** The meaning and the advice, as sentences. */
    public String help() {
        return (Character.toUpperCase(meaning.charAt(0)) + meaning.substring(1) + ". " + advice).strip();
    }
}
