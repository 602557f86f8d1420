package org.wythe.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.LogManager;
import org.wythe.engine.Resources;
import org.wythe.grid.BadInput;
import org.wythe.grid.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code wythe} command. */
@Command(
        name = "wythe",
        description = "Checks the masonry walls listed in a workbook, and prints a calculation pack.",
        footer = {
            "",
            "To begin:  wythe open",
            "Or:        wythe new walls.xlsx --example example",
            "Then:      wythe run walls.xlsx"
        },
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    static final int OK = 0;
    static final int ADVERSE = 1;
    static final int BAD_INPUT = 2;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Wythe " + Resources.VERSION};
        }
    }

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // The libraries' log lines mean nothing to an engineer.
        LogManager.getLogManager().reset();
        List<String> meant = Arguments.ofDesktop(
                Arguments.unnarrowed(List.of(args)), System.getProperty("jpackage.app-path") != null);
        Terminal terminal = Terminal.system();
        // A server or a watch outlives a job that is too large for it.
        if (!meant.isEmpty() && List.of("run", "check", "diff", "verify").contains(meant.get(0))) {
            MemoryWatch.start(() -> System.exit(outOfMemory(terminal)));
        }
        System.exit(execute(terminal, meant.toArray(String[]::new)));
    }

    static int execute(Terminal terminal, String... args) {
        CommandLine commands = new CommandLine(new Main())
                .addSubcommand(new RunCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new NewCommand(terminal))
                .addSubcommand(new SignCommand(terminal))
                .addSubcommand(new PreserveCommand(terminal))
                .addSubcommand(new VerifyCommand(terminal))
                .addSubcommand(new DiffCommand(terminal))
                .addSubcommand(new WatchCommand(terminal))
                .addSubcommand(new OpenCommand(terminal))
                .addSubcommand(new ServeCommand(terminal))
                .addSubcommand(new AddinCommand(terminal))
                .registerConverter(Path.class, Main::path)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((fault, typed) -> misused(terminal, fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> fail(terminal, fault));
        try {
            return commands.execute(args);
        } catch (OutOfMemoryError full) {
            return outOfMemory(terminal);
        } finally {
            terminal.out().flush();
        }
    }

    private static int outOfMemory(Terminal terminal) {
        terminal.say("Wythe ran out of memory. Split the schedule, or set WYTHE_JAVA_OPTS to -Xmx4g.");
        return BAD_INPUT;
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException odd) {
            throw new CommandLine.TypeConversionException(Names.quoted(text)
                    + " has a character that cannot be used in a file's name here. Rename the file or its folder.");
        }
    }

    private static int misused(Terminal terminal, CommandLine.ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        // A stray argument to sign may be a password, which must not reach a log.
        boolean secret =
                fault instanceof CommandLine.UnmatchedArgumentException && command.getCommand() instanceof SignCommand;
        terminal.say(
                secret
                        ? "An argument is not known. A password is never one: type it at the prompt, or set "
                                + SignCommand.PASSWORD + "."
                        : String.valueOf(fault.getMessage()));
        command.usage(terminal.err());
        return BAD_INPUT;
    }

    private static int fail(Terminal terminal, Exception fault) {
        if (fault instanceof BadInput bad) {
            terminal.report(bad.problems());
        } else if (!String.valueOf(fault.getMessage())
                .matches(".*(Broken pipe|pipe is being closed|pipe has been ended).*")) {
            // A reader that stops early, as head does, is no fault.
            terminal.say("Wythe failed through a fault of its own (" + fault + "). Please report it, with the file.");
        }
        return BAD_INPUT;
    }
}
