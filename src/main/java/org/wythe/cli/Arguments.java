package org.wythe.cli;

import com.sun.jna.NativeLibrary;
import com.sun.jna.platform.win32.Shell32Util;
import java.io.File;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The command line as it was meant. */
final class Arguments {
    private Arguments() {}

    /**
     * A double click on the packaged application gives no argument, and files that are dropped on it give their paths.
     */
    static List<String> ofDesktop(List<String> args, boolean packaged) {
        boolean dropped = args.stream().map(File::new).allMatch(file -> file.isAbsolute() && file.isFile());
        return packaged && dropped
                ? Stream.concat(Stream.of("open", "--run"), args.stream()).toList()
                : args;
    }

    /** On Windows, Java narrows its arguments to the ANSI code page, so that Łódź becomes Lódz or ?ód?. */
    static List<String> unnarrowed(List<String> args) {
        // Only a path can matter, and asking Windows takes a moment.
        if (File.separatorChar != '\\' || args.stream().noneMatch(arg -> arg.contains("."))) {
            return args;
        }
        try {
            return restored(
                    args,
                    List.of(Shell32Util.CommandLineToArgv(NativeLibrary.getInstance("kernel32")
                            .getFunction("GetCommandLineW")
                            .invokeString(new Object[0], true))));
        } catch (LinkageError | RuntimeException unavailable) {
            return args;
        }
    }

    /** The end of the whole command line, unless Java has expanded a wildcard in it. */
    static List<String> restored(List<String> narrow, List<String> wide) {
        List<String> own = wide.subList(Math.max(0, wide.size() - narrow.size()), wide.size());
        boolean same = own.size() == narrow.size()
                && IntStream.range(0, own.size()).allMatch(i -> mayNarrowTo(own.get(i), narrow.get(i)));
        return same ? own : narrow;
    }

    private static boolean mayNarrowTo(String wide, String narrow) {
        return wide.length() == narrow.length()
                && IntStream.range(0, wide.length())
                        .allMatch(i -> wide.charAt(i) > '~' || wide.charAt(i) == narrow.charAt(i));
    }
}
