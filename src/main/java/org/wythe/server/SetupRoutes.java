package org.wythe.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wythe.engine.Kinds;
import org.wythe.engine.Resources;
import org.wythe.engine.SafeFiles;
import org.wythe.host.Desktop;
import org.wythe.host.Example;
import org.wythe.host.Firm;
import org.wythe.host.Offer;
import org.wythe.libreoffice.Oxt;
import org.wythe.schedule.Kind;
import org.wythe.workbook.tabs.BlankJob;
import org.wythe.workbook.xlsx.InputBook;

/** The routes that take the place of a terminal: blank workbooks, the add-ins, the firm's files, and stopping. */
record SetupRoutes(Settings settings, Installer installer, Desktop desktop, Runnable stop) {
    Optional<Reply> answer(String request, UnaryOperator<String> query, byte[] body) throws IOException {
        Firm firm = settings.user().firm();
        return Optional.ofNullable(
                switch (request) {
                    case "GET /api/about" -> Reply.json(about());
                    case "GET /api/blank" -> blank(query.apply("code"), query.apply("kinds"));
                    case "GET /api/examples" ->
                        Reply.of(Reply.XLSX, Resources.example(query.apply("name")))
                                .named("attachment", query.apply("name") + ".xlsx");
                    case "GET /api/firm" -> Reply.json(firm.files());
                    case "POST /api/firm" -> {
                        firm.keep(query.apply("name"), body);
                        yield Reply.json(firm.files());
                    }
                    case "POST /api/firm/remove" -> {
                        firm.remove(query.apply("name"));
                        yield Reply.json(firm.files());
                    }
                    case "POST /api/install/excel" -> installInExcel();
                    case "POST /api/install/calc" -> installInCalc();
                    case "POST /api/stop" -> {
                        stop.run();
                        yield told("The engine has stopped. Open Wythe again to start it.", List.of());
                    }
                    default -> null;
                });
    }

    private Map<String, Object> about() {
        return Map.of(
                "version",
                Resources.VERSION,
                "kinds",
                Kinds.ALL.stream().map(Kind::name).toList(),
                "examples",
                Resources.EXAMPLES,
                "titles",
                Example.ALL,
                "offers",
                Offer.all());
    }

    private static Reply blank(String code, String kinds) throws IOException {
        List<String> names =
                Stream.of(kinds.split(",")).filter(name -> !name.isBlank()).toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputBook.blank(BlankJob.of(Kinds.ALL, code, names)).write(out);
        return Reply.of(Reply.XLSX, out.toByteArray()).named("attachment", "walls.xlsx");
    }

    private Reply installInExcel() {
        if (!settings.secure()) {
            return Reply.refusal(
                    409,
                    "Excel cannot use an engine that was started with --http. Stop it, open Wythe"
                            + " again, and then install.");
        }
        if (!installer.isAutomatic()) {
            return told("Desktop Excel does not run on this system. For Excel on the web:", installer.byHand(true));
        }
        List<Installer.Change> changes = installer.install(true);
        for (Installer.Change change : changes) {
            try {
                change.action().run();
            } catch (IOException failed) {
                return Reply.refusal(500, change.description() + ". " + Installer.failure(failed));
            }
        }
        return told(
                "Restart Excel. If there is no Wythe tab yet, choose Home, Add-ins, Wythe. These changes were made:",
                changes.stream().map(Installer.Change::description).toList());
    }

    /** LibreOffice installs an extension that it is asked to open, once the user agrees. */
    private Reply installInCalc() {
        Path file = settings.home().resolve("wythe.oxt");
        SafeFiles.replace(file, Oxt::write);
        boolean opened = desktop.start(List.of("soffice", file.toString())) || desktop.open(file.toString());
        return told(
                opened
                        ? "LibreOffice asks whether to install Wythe. Agree, and restart it."
                        : "LibreOffice could not be started from here.",
                List.of(
                        "To install it by hand, choose Tools, Extension Manager, Add in LibreOffice, and give it "
                                + file + ".",
                        "LibreOffice needs Java 17 or later: choose it under Tools, Options, Advanced. On Debian and"
                                + " Ubuntu, install the package libreoffice-java-common too."));
    }

    private static Reply told(String message, List<String> steps) {
        return Reply.json(Map.of("message", message, "steps", steps));
    }
}
