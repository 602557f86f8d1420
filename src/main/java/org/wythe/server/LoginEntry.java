package org.wythe.server;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What starts the engine at login. An update of Java moves its folder, so the entry falls back on JAVA_HOME and the
 * PATH.
 *
 * @param serve the command, whose first word is the program
 */
record LoginEntry(Path home, List<String> serve) {
    /** The command that started this program, with serve in place of its arguments. */
    static List<String> serving(int port) {
        String packaged = System.getProperty("jpackage.app-path");
        String java = Path.of(System.getProperty("java.home"), "bin", File.separatorChar == '\\' ? "javaw.exe" : "java")
                .toString();
        String classes = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        return Stream.concat(
                        packaged == null ? Stream.of(java, "-cp", classes, "org.wythe.cli.Main") : Stream.of(packaged),
                        Stream.of("serve", "--port", Integer.toString(port)))
                .toList();
    }

    String batchFile() {
        Stream<String> elsewhere = Stream.of("%JAVA_HOME%\\bin\\javaw.exe", "javaw.exe")
                .filter(any -> isJava())
                .map(java -> "@if not exist \"%WYTHE_PROGRAM%\" set \"WYTHE_PROGRAM=" + java + "\"");
        return Stream.of(
                        Stream.of(
                                "@chcp 65001 >nul",
                                "@set " + quoted("WYTHE_HOME=" + home),
                                "@set " + quoted("WYTHE_PROGRAM=" + serve.get(0))),
                        elsewhere,
                        Stream.of(serve.stream()
                                .skip(1)
                                .map(LoginEntry::quoted)
                                .collect(Collectors.joining(" ", "@start \"\" \"%WYTHE_PROGRAM%\" ", ""))))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }

    String launchAgent() {
        Stream<String> finder = isJava()
                ? Stream.of("/bin/sh", "-c", "if [ -x \"$0\" ]; then exec \"$0\" \"$@\"; else exec java \"$@\"; fi")
                : Stream.empty();
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <plist version="1.0"><dict>
                <key>Label</key><string>org.wythe.serve</string>
                <key>RunAtLoad</key><true/>
                <key>EnvironmentVariables</key><dict><key>WYTHE_HOME</key>%s</dict>
                <key>ProgramArguments</key><array>%s</array>
                </dict></plist>
                """.formatted(
                string(home.toString()),
                Stream.concat(finder, serve.stream()).map(LoginEntry::string).collect(Collectors.joining()));
    }

    private boolean isJava() {
        return serve.contains("-cp");
    }

    private static String quoted(String word) {
        return "\"" + word.replace("%", "%%") + "\"";
    }

    private static String string(String word) {
        return "<string>" + word.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</string>";
    }
}
