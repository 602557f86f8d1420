package org.wythe.libreoffice;

import com.sun.star.beans.NamedValue;
import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.deployment.ExtensionManager;
import com.sun.star.deployment.XExtensionManager;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XModel;
import com.sun.star.lang.DisposedException;
import com.sun.star.task.XInteractionApprove;
import com.sun.star.task.XInteractionHandler;
import com.sun.star.ucb.XCommandEnvironment;
import com.sun.star.ucb.XProgressHandler;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.wythe.Tools;

/** A LibreOffice of a test's own, with a private profile in which target/wythe.oxt is installed. */
final class Office implements AutoCloseable {
    private final Process process;
    private final XComponentContext context;

    private Office(Path folder) throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String connection = "socket,host=127.0.0.1,tcpNoDelay=1,port=" + port + ";urp;";
        ProcessBuilder soffice = new ProcessBuilder(
                        Tools.require("soffice"),
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--norestore",
                        "--accept=" + connection)
                .redirectErrorStream(true)
                .redirectOutput(new File("target", "soffice.log"));
        soffice.environment().put("WYTHE_HOME", folder.resolve("home").toString());
        soffice.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
        process = soffice.start();
        context = connect("uno:" + connection + "StarOffice.ComponentContext");
    }

    /** Whatever it is asked to open is only noted, in the folder's file "opened". */
    static Office withExtension(Path folder) throws Exception {
        Path program = Path.of(Tools.require("soffice")).toRealPath().getParent();
        Tools.need(
                Files.exists(program.resolve("classes/java_uno.jar")),
                "LibreOffice has no Java: install libreoffice-java-common");
        Files.writeString(folder.resolve("xdg-open"), "#!/bin/sh\necho \"$1\" >\"$(dirname \"$0\")/opened\"\n")
                .toFile()
                .setExecutable(true);
        try (Office first = new Office(folder)) {
            XExtensionManager manager = ExtensionManager.get(first.context);
            manager.addExtension(
                    Path.of("target", "wythe.oxt").toUri().toString(),
                    new NamedValue[0],
                    "user",
                    manager.createAbortChannel(),
                    new Approving());
        }
        return new Office(folder);
    }

    Book open(Path file) {
        return load(file.toUri().toString());
    }

    Book blank() {
        return load("private:factory/scalc");
    }

    @Override
    public void close() throws InterruptedException {
        try {
            desktop().terminate();
        } catch (DisposedException gone) {
            // It closed the connection before it answered.
        } finally {
            if (!process.waitFor(20, TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
        }
    }

    private Book load(String url) {
        Object document = Uno.ask(() -> Uno.as(XComponentLoader.class, desktop())
                .loadComponentFromURL(url, "_blank", 0, Uno.options(Map.of())));
        return new Book(new CalcDocument(context, Uno.as(XModel.class, document).getCurrentController()));
    }

    private XDesktop desktop() {
        return Uno.create(context, XDesktop.class, "com.sun.star.frame.Desktop");
    }

    private XComponentContext connect(String url) throws Exception {
        XComponentContext local = Bootstrap.createInitialComponentContext((Map<String, Object>) null);
        while (true) {
            try {
                return Uno.as(
                        XComponentContext.class, UnoUrlResolver.create(local).resolve(url));
            } catch (NoConnectException | DisposedException early) {
                if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
                    throw new IllegalStateException("LibreOffice did not start: see target/soffice.log", early);
                }
            }
        }
    }

    /** Agrees to the installation, as its user would. */
    private static final class Approving implements XCommandEnvironment {
        @Override
        public XInteractionHandler getInteractionHandler() {
            return request -> Stream.of(request.getContinuations())
                    .map(choice -> UnoRuntime.queryInterface(XInteractionApprove.class, choice))
                    .filter(Objects::nonNull)
                    .forEach(XInteractionApprove::select);
        }

        @Override
        public XProgressHandler getProgressHandler() {
            return null;
        }
    }
}
