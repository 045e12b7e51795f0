package dev.haulplan.server.https;

import dev.haulplan.sheets.words.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** The server's certificate for localhost, and the authority that a user trusts for it. */
public record LocalCertificate(Path keyStore, X509Certificate server, X509Certificate authority) {
  /**
   * From here on the user is asked to install again, which renews and trusts in one step. A renewal
   * that nobody has trusted locks Excel out, so the server waits until {@link #LAST_CALL}.
   */
  public static final Duration NOTICE = Duration.ofDays(60);

  public static final Duration LAST_CALL = Duration.ofDays(7);

  public boolean lasts(Instant now, Duration margin) {
    return !now.isBefore(server.getNotBefore().toInstant())
        && now.plus(margin).isBefore(server.getNotAfter().toInstant());
  }

  public LocalDate lastDay() {
    return LocalDate.ofInstant(server.getNotAfter().toInstant(), ZoneId.systemDefault());
  }

  /** Returns the prompt to renew it, once that is due. */
  public Optional<Message> reminder(Instant now) {
    return lasts(now, NOTICE)
        ? Optional.empty()
        : Optional.of(Message.of("https.expiring", lastDay()));
  }

  /** Returns the name under which Windows and macOS keep the authority. */
  public String thumbprint() {
    try {
      return HexFormat.of()
          .withUpperCase()
          .formatHex(MessageDigest.getInstance("SHA-1").digest(authority.getEncoded()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns what a client needs to reach our server and no other. */
  public SSLContext trustingOnlyThis() throws IOException {
    try {
      KeyStore trusted = KeyStore.getInstance("PKCS12");
      trusted.load(null, null);
      trusted.setCertificateEntry("authority", authority);
      TrustManagerFactory managers = TrustManagerFactory.getInstance("PKIX");
      managers.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, managers.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  String authorityAsPem() throws GeneralSecurityException {
    return "-----BEGIN CERTIFICATE-----\n"
        + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(authority.getEncoded())
        + "\n-----END CERTIFICATE-----\n";
  }
}
