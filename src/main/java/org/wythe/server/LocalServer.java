package org.wythe.server;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.DetectorConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.host.Desktop;

/** Serves this computer alone. */
public final class LocalServer implements AutoCloseable {
    private final Server jetty = new Server(new QueuedThreadPool(16, 4));
    private final Settings settings;
    private final RunningEngine engine;

    /** Starts it. A port of 0 takes any that is free. */
    public LocalServer(Settings wanted) {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        HttpConnectionFactory plain = new HttpConnectionFactory(http);
        ServerConnector connector;
        if (wanted.secure()) {
            SslContextFactory.Server tls = new SslContextFactory.Server();
            tls.setKeyStore(new LocalCertificate(wanted.home()).keys());
            tls.setKeyStorePassword(LocalCertificate.PASSWORD);
            // The gate checks the host, and explains a refusal.
            http.addCustomizer(new SecureRequestCustomizer(false));
            // One port serves Excel, which needs HTTPS, and a browser that does not yet trust the certificate.
            connector = new ServerConnector(
                    jetty, new DetectorConnectionFactory(new SslConnectionFactory(tls, plain.getProtocol())), plain);
        } else {
            connector = new ServerConnector(jetty, plain);
        }
        connector.setHost("127.0.0.1");
        connector.setPort(wanted.port());
        jetty.addConnector(connector);
        try {
            connector.open();
            settings = new Settings(wanted.home(), connector.getLocalPort(), wanted.secure());
            SetupRoutes setup = new SetupRoutes(
                    settings, Installer.of(settings, System.getenv()), Desktop.of(System.getenv()), this::stopSoon);
            jetty.setHandler(new Gate(settings, new Routes(settings, setup)));
            jetty.start();
        } catch (Exception e) {
            throw new BadInput(Problem.ofFile("Port " + wanted.port()
                    + " cannot be used. Wythe may be running already; if not, choose another with --port."));
        }
        engine = RunningEngine.here(settings.port());
        engine.announce(settings.home());
    }

    public RunningEngine engine() {
        return engine;
    }

    public String origin() {
        return settings.origin();
    }

    public void await() throws InterruptedException {
        jetty.join();
    }

    @Override
    public void close() {
        try {
            jetty.stop();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        } finally {
            engine.withdraw(settings.home());
        }
    }

    /** Once the reply to the request for it has gone. */
    private void stopSoon() {
        CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(this::close);
    }
}
