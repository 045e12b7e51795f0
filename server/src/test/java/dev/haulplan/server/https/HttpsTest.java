package dev.haulplan.server.https;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.haulplan.server.LocalServer;
import dev.haulplan.server.guards.BodyLimit;
import dev.haulplan.server.home.Home;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpsTest {
  private final Instant now = Instant.now();

  @TempDir Path folder;
  private Certificates certificates;

  @BeforeEach
  void useOwnHome() {
    certificates = new Certificates(new Home(folder));
  }

  @Test
  void theCertificateIsForLocalhostAloneAndOnlyItsOwnKeyIsKept() throws Exception {
    LocalCertificate made = certificates.lasting(now, Duration.ZERO);

    assertThat(made.server().getSubjectAlternativeNames())
        .containsExactly(List.of(2, "localhost"), List.of(7, "127.0.0.1"));
    assertThat(made.server().getExtendedKeyUsage()).containsExactly("1.3.6.1.5.5.7.3.1");
    assertThat(made.server().getBasicConstraints()).as("may sign others").isEqualTo(-1);
    assertThat(made.authority().getExtensionValue("2.5.29.30")).as("name constraints").isNotNull();
    assertThat(made.lasts(now, Duration.ofDays(824))).isFalse();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(made.keyStore())))
        .isEqualTo("rw-------");
    KeyStore store =
        KeyStore.getInstance(made.keyStore().toFile(), Certificates.PASSWORD.toCharArray());
    assertThat(Collections.list(store.aliases())).containsExactly("localhost");
    try (Stream<Path> files = Files.list(folder);
        InputStream pem = Files.newInputStream(certificates.authorityFile())) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder("ca.pem", "localhost.p12", "localhost.lock");
      assertThat(CertificateFactory.getInstance("X.509").generateCertificate(pem))
          .isEqualTo(made.authority());
    }
  }

  @Test
  void itIsKeptThenRemindedOfThenRenewedBeforeItExpires() throws IOException {
    LocalCertificate first = certificates.lasting(now, LocalCertificate.LAST_CALL);
    String pem = Files.readString(certificates.authorityFile());
    Instant end = first.server().getNotAfter().toInstant();
    Files.delete(certificates.authorityFile());

    assertThat(first.reminder(end.minus(Duration.ofDays(61)))).isEmpty();
    assertThat(first.reminder(end.minus(Duration.ofDays(59)))).isPresent();
    assertThat(certificates.lasting(end.minus(Duration.ofDays(8)), LocalCertificate.LAST_CALL))
        .isEqualTo(first);
    assertThat(certificates.authorityFile()).hasContent(pem);
    assertThat(certificates.lasting(end.minus(Duration.ofDays(6)), LocalCertificate.LAST_CALL))
        .isNotEqualTo(first);
    assertThat(certificates.authorityFile()).content().isNotEqualTo(pem);
  }

  @Test
  void aDamagedOneIsReplacedAndAnUnusableHomeIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("localhost.p12"), "half a file");

    assertThat(certificates.existing()).isEmpty();
    assertThat(certificates.lasting(now, Duration.ZERO)).isEqualTo(certificates.existing().get());
    assertThatThrownBy(() -> new Certificates(new Home(file)).lasting(now, Duration.ZERO))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(file.toString());
  }

  @Test
  void theServerAnswersThoseWhoTrustItAndTakesUpARenewal() throws Exception {
    LocalCertificate old = certificates.lasting(now.minus(Duration.ofDays(800)), Duration.ZERO);
    try (LocalServer server = LocalServer.startSecure(0, new Home(folder), BodyLimit.USUAL, old)) {
      String own = "https://localhost:" + server.port();
      assertThat(notices(own, own, old.trustingOnlyThis()).body()).contains("install excel");
      assertThat(notices(own, "https://example.invalid", old.trustingOnlyThis()).statusCode())
          .isEqualTo(403);
      assertThatThrownBy(() -> notices(own, own, SSLContext.getDefault()))
          .isInstanceOf(SSLHandshakeException.class);

      SSLContext renewed = certificates.lasting(now, LocalCertificate.NOTICE).trustingOnlyThis();

      assertThat(onceTrusted(own, renewed)).isEqualTo("[]");
    }
  }

  private static String onceTrusted(String address, SSLContext trust) throws Exception {
    for (int tries = 0; tries < 120; tries++) {
      try {
        return notices(address, address, trust).body();
      } catch (SSLHandshakeException e) {
        Thread.sleep(500);
      }
    }
    throw new AssertionError("The server kept its old certificate.");
  }

  private static HttpResponse<String> notices(String address, String origin, SSLContext trust)
      throws Exception {
    return HttpClient.newBuilder()
        .sslContext(trust)
        .build()
        .send(
            HttpRequest.newBuilder(URI.create(address + "/api/v1/notices"))
                .header("Origin", origin)
                .build(),
            HttpResponse.BodyHandlers.ofString());
  }
}
