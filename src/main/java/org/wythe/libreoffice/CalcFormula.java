package org.wythe.libreoffice;

/** Formulas and references, from Excel's syntax into Calc's. */
final class CalcFormula {
    private CalcFormula() {}

    /** Text and sheets' names, which are in quotes, stay as they are. */
    static String of(String excel) {
        StringBuilder calc = new StringBuilder(excel.length());
        char quote = 0;
        for (int i = 0; i < excel.length(); i++) {
            char c = excel.charAt(i);
            if (quote == 0 && c == '\'' && (i == 0 || excel.charAt(i - 1) != '\'')) {
                calc.append('$');
            }
            calc.append(quote != 0 ? c : c == ',' ? ';' : c == '!' ? '.' : c);
            if (quote == c) {
                quote = 0;
            } else if (quote == 0 && (c == '"' || c == '\'')) {
                quote = c;
            }
        }
        return calc.toString();
    }
}
