package org.wythe.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;

/**
 * Where a command writes.
 *
 * @param bytes standard output, for formats that are always UTF-8
 * @param interactive whether somebody is watching, so that progress is worth showing
 */
record Terminal(
        OutputStream bytes, PrintWriter out, PrintWriter err, boolean interactive, Map<String, String> environment) {
    @SuppressWarnings("SystemConsoleNull") // null is how Java 17 says that there is no terminal
    static Terminal system() {
        var console = System.console();
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return of(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                new FileOutputStream(FileDescriptor.err),
                charset,
                console != null);
    }

    static Terminal of(OutputStream out, OutputStream err, Charset charset, boolean interactive) {
        return new Terminal(
                out,
                new PrintWriter(out, false, charset),
                new PrintWriter(err, true, charset),
                interactive,
                System.getenv());
    }

    /** A user's text, without the control characters that a terminal would obey. */
    static String inert(String text) {
        StringBuilder inert = new StringBuilder(text.length());
        text.codePoints()
                .forEach(c -> inert.appendCodePoint(
                        Character.isISOControl(c) || Character.getType(c) == Character.FORMAT ? ' ' : c));
        return inert.toString();
    }

    Terminal with(Map<String, String> variables) {
        return new Terminal(bytes, out, err, interactive, variables);
    }

    /** From a variable, or else typed unseen. */
    char[] secret(String variable, String prompt) {
        String set = environment.get(variable);
        var console = interactive ? System.console() : null;
        char[] secret = set != null ? set.toCharArray() : console != null ? console.readPassword("%s: ", prompt) : null;
        if (secret == null) {
            throw new BadInput(Problem.ofFile(
                    "There is no password. Run at a terminal to be asked for it, or set " + variable + "."));
        }
        return secret;
    }

    void print(String line) {
        out.println(inert(line));
    }

    void say(String message) {
        out.flush();
        err.println(inert(message));
    }

    void report(List<Problem> problems) {
        problems.forEach(problem -> say((problem.isError() ? "Error: " : "Warning: ") + problem));
    }
}
