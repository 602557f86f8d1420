package org.wythe.server;

import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;

/** Serves this computer alone. */
public final class LocalServer implements AutoCloseable {
    private final Server jetty = new Server(new QueuedThreadPool(16, 4));
    private final Settings settings;

    /** Starts it. A port of 0 takes any that is free. */
    public LocalServer(Settings wanted) {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        SslContextFactory.Server tls = null;
        if (wanted.secure()) {
            tls = new SslContextFactory.Server();
            tls.setKeyStore(new LocalCertificate(wanted.home()).keys());
            tls.setKeyStorePassword(LocalCertificate.PASSWORD);
            // The gate checks the host, and explains a refusal.
            http.addCustomizer(new SecureRequestCustomizer(false));
        }
        ServerConnector connector = new ServerConnector(jetty, tls, new HttpConnectionFactory(http));
        connector.setHost("127.0.0.1");
        connector.setPort(wanted.port());
        jetty.addConnector(connector);
        try {
            connector.open();
            settings = new Settings(wanted.home(), connector.getLocalPort(), wanted.secure());
            jetty.setHandler(new Gate(settings, new Routes(settings)));
            jetty.start();
        } catch (Exception e) {
            throw new BadInput(Problem.ofFile("Port " + wanted.port()
                    + " cannot be used. Wythe may be running already; if not, choose another with --port."));
        }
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
        }
    }
}
