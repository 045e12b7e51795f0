package dev.haulplan.server.https;

import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.KeyStoreScanner;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/** HTTPS for Jetty. A renewed certificate is taken up without a restart. */
public final class SecureConnector {
  private static final int SCAN_SECONDS = 2;

  private SecureConnector() {}

  public static ServerConnector of(
      Server server, HttpConfiguration plain, LocalCertificate certificate) {
    SslContextFactory.Server keys = new SslContextFactory.Server();
    keys.setKeyStorePath(certificate.keyStore().toString());
    keys.setKeyStorePassword(Certificates.PASSWORD);
    KeyStoreScanner scanner = new KeyStoreScanner(keys);
    scanner.setScanInterval(SCAN_SECONDS);
    server.addBean(scanner);

    // A foreign Host is left to our own guard, which answers it as it does over HTTP.
    SecureRequestCustomizer secure = new SecureRequestCustomizer();
    secure.setSniHostCheck(false);
    HttpConfiguration configuration = new HttpConfiguration(plain);
    configuration.addCustomizer(secure);
    return new ServerConnector(server, keys, new HttpConnectionFactory(configuration));
  }
}
