package org.wythe.libreoffice;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wythe.host.CellFunction;

/** The files that tell LibreOffice of the commands and the cell functions, made from their declarations. */
final class Declarations {
    static final String INTERFACE = "XCellFunctions";

    /** A formula that is saved in a file starts with this name, so it must never change. */
    static final String FUNCTIONS = "org.wythe.Functions";

    static final String COMMANDS = "org.wythe.Commands";

    private static final String CALC = "com.sun.star.sheet.SpreadsheetDocument";

    private Declarations() {}

    static Map<String, String> all() {
        return Map.of("functions.idl", idl(), "Functions.xcu", functions(), "Menu.xcu", menu());
    }

    static String method(CellFunction function) {
        return function.name().toLowerCase(Locale.ROOT);
    }

    private static String idl() {
        return "module org { module wythe { module libreoffice {\ninterface " + INTERFACE + " {\n"
                + each(
                        CellFunction.ALL.stream(),
                        function -> function.parameters().stream()
                                .map(parameter -> "[in] any " + parameter.name())
                                .collect(Collectors.joining(
                                        ", ",
                                        "any " + method(function) + "(",
                                        ") raises (com::sun::star::lang::IllegalArgumentException);\n")))
                + "};\n}; }; };\n";
    }

    private static String functions() {
        String all = each(
                CellFunction.ALL.stream(),
                function -> added(
                        method(function),
                        text("DisplayName", "WYTHE." + function.name())
                                + text("Description", function.description())
                                + value("Category", "Add-In")
                                + node(
                                        "Parameters",
                                        each(
                                                function.parameters().stream(),
                                                parameter -> added(
                                                        parameter.name(),
                                                        text("DisplayName", parameter.name())
                                                                + text("Description", parameter.description()))))));
        return configuration("CalcAddIns", node("AddInInfo", added(FUNCTIONS, node("AddInFunctions", all))));
    }

    private static String menu() {
        String entries = each(
                Stream.of(Command.values()),
                command -> added(
                        "m" + List.of(Command.values()).indexOf(command),
                        value("URL", command.url())
                                + text("Title", command.label())
                                + value("Target", "_self")
                                + value("Context", CALC)));
        String menu = text("Title", "Wythe") + value("Context", CALC) + node("Submenu", entries);
        return configuration(
                "Addons",
                node(
                        "AddonUI",
                        node("OfficeMenuBar", added("org.wythe", menu))
                                + node("OfficeToolBar", added("org.wythe", entries))));
    }

    private static String configuration(String name, String content) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<oor:component-data"
                + " xmlns:oor=\"http://openoffice.org/2001/registry\" oor:package=\"org.openoffice.Office\" oor:name=\""
                + name + "\">\n" + content + "</oor:component-data>\n";
    }

    private static String node(String name, String content) {
        return "<node oor:name=\"" + name + "\">\n" + content + "</node>\n";
    }

    private static String added(String name, String content) {
        return "<node oor:name=\"" + name + "\" oor:op=\"replace\">\n" + content + "</node>\n";
    }

    private static String value(String name, String value) {
        return "<prop oor:name=\"" + name + "\"><value>" + value + "</value></prop>\n";
    }

    /** Every language falls back on this one. */
    private static String text(String name, String text) {
        return "<prop oor:name=\"" + name + "\"><value xml:lang=\"en-US\">"
                + text.replace("&", "&amp;").replace("<", "&lt;") + "</value></prop>\n";
    }

    private static <T> String each(Stream<T> items, Function<T, String> text) {
        return items.map(text).collect(Collectors.joining());
    }
}
