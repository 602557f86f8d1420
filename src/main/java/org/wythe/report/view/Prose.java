package org.wythe.report.view;

import freemarker.core.TemplateXMLOutputModel;
import freemarker.core.XMLOutputFormat;
import freemarker.template.TemplateModelException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;

/** Prints a method's words with a symbol wherever it wrote a key. */
public final class Prose {
    private static final Set<String> GREEK = Set.of("alpha", "beta", "delta", "lambda", "mu", "phi", "theta");
    /** Quoted text is the user's own, or a header to type, so it is matched only to be passed over. */
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[\\p{L}\\d_'′]+(,[\\p{L}\\d]+)*");

    private final Map<String, String> symbols = new HashMap<>();

    Prose(List<Kind> kinds) {
        List<NumberColumn> columns = kinds.stream()
                .flatMap(kind -> kind.columns().stream())
                .filter(NumberColumn.class::isInstance)
                .map(NumberColumn.class::cast)
                .toList();
        columns.forEach(column -> Stream.of(column.term().key(), column.name())
                .filter(Prose::isKey)
                .forEach(name -> symbols.putIfAbsent(name, column.term().symbol())));
        columns.stream()
                .map(column -> column.term().symbol())
                .filter(Prose::isKey)
                .forEach(symbol -> symbols.putIfAbsent(symbol, symbol));
    }

    static boolean isKey(String name) {
        return name.contains("_") || GREEK.contains(name);
    }

    /** The text as markup: escaped, and with each key as a {@code <sym>}. */
    public TemplateXMLOutputModel of(String text) throws TemplateModelException {
        return markup(text, false);
    }

    /** The same, starting with a capital unless it starts with a symbol. */
    public TemplateXMLOutputModel sentence(String text) throws TemplateModelException {
        return markup(text, true);
    }

    private TemplateXMLOutputModel markup(String text, boolean capital) throws TemplateModelException {
        XMLOutputFormat xml = XMLOutputFormat.INSTANCE;
        StringBuilder markup = new StringBuilder();
        int done = 0;
        Matcher word = WORD.matcher(text);
        while (word.find()) {
            String symbol = symbols.get(word.group());
            if (symbol != null) {
                markup.append(xml.escapePlainText(text.substring(done, word.start())));
                markup.append("<sym>").append(xml.escapePlainText(symbol)).append("</sym>");
                done = word.end();
            }
        }
        markup.append(xml.escapePlainText(text.substring(done)));
        if (capital && !markup.isEmpty() && markup.charAt(0) < 128) {
            markup.setCharAt(0, Character.toUpperCase(markup.charAt(0)));
        }
        return xml.fromMarkup(markup.toString());
    }
}
