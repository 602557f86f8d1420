package org.wythe.host;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Hands addresses and files to the user's own programs. No shell reads them. */
public record Desktop(String system, Map<String, String> environment) {
    public static Desktop of(Map<String, String> environment) {
        return new Desktop(System.getProperty("os.name"), environment);
    }

    /** In the program that BROWSER names, or else the system's. Returns whether one took it. */
    public boolean browse(String address) {
        String browser = environment.getOrDefault("BROWSER", "");
        return (!browser.isEmpty() && start(List.of(browser, address))) || open(address);
    }

    /** As a double click would. */
    public boolean open(String target) {
        return start(
                system.startsWith("Windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler", target)
                        : List.of(system.startsWith("Mac") ? "open" : "xdg-open", target));
    }

    /** A program that is still running after a moment is taken to have succeeded. */
    public boolean start(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            return !process.waitFor(1, TimeUnit.SECONDS) || process.exitValue() == 0;
        } catch (IOException missing) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }
}
