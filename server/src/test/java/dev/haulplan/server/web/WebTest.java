package dev.haulplan.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.server.LocalServer;
import dev.haulplan.server.guards.BodyLimit;
import dev.haulplan.server.home.Home;
import dev.haulplan.sheets.words.Words;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class WebTest {
  private static final Path ROOT = Path.of(System.getProperty("haulplan.root"));
  private static final String ADDRESS = "https://localhost:" + LocalServer.USUAL_HTTPS_PORT;
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  @TempDir static Path folder;
  private static LocalServer server;
  private static Node manifest;

  @BeforeAll
  static void start() throws Exception {
    server = LocalServer.start(0, new Home(folder), BodyLimit.USUAL);
    manifest = parse(Files.readString(ROOT.resolve("addin-manifest/excel/manifest.xml")));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void thePageMayLoadOnlyItsOwnFilesAndThePaneOfficeJsToo() throws Exception {
    assertThat(policyOf("/"))
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .doesNotContain("unsafe", "http");
    assertThat(policyOf("/excel/pane.html"))
        .contains("default-src 'none'", "script-src 'self' https://appsforoffice.microsoft.com")
        .doesNotContain("unsafe");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/page/", "/page/none.js", "/excel/icons", "/excel/manifest.xml"})
  void nothingElseIsServed(String path) throws Exception {
    assertThat(get(path).statusCode()).isEqualTo(404);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "no line end",
        "not json\nPK",
        "{\"choices\": 3}\nPK",
        "{\"together\": [{\"name\": \"a\", \"size\": 3}]}\nPK",
        "{\"together\": [{\"name\": \"a\", \"size\": 1}]}\nPK",
        "{\"together\": [{\"size\": 2}]}\nPK"
      })
  void aMalformedUploadIsRefused(String body) throws Exception {
    HttpRequest request =
        to("/api/v1/page/solve").POST(HttpRequest.BodyPublishers.ofString(body)).build();

    assertThat(CLIENT.send(request, HttpResponse.BodyHandlers.discarding()).statusCode())
        .isEqualTo(400);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /excel/functions.json, 200, *",
    "POST, /excel/functions.json, 403,",
    "GET, /excel/functions.js, 403,",
    "GET, /api/v1/health, 403,"
  })
  void onlyTheListOfFunctionsIsGivenToAnotherOrigin(
      String method, String path, int status, String allowed) throws Exception {
    HttpRequest request =
        to(path)
            .header("Origin", "https://excel.example")
            .method(method, HttpRequest.BodyPublishers.noBody())
            .build();

    HttpResponse<Void> response = CLIENT.send(request, HttpResponse.BodyHandlers.discarding());

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Access-Control-Allow-Origin").orElse(null))
        .isEqualTo(allowed);
  }

  @Test
  void theScriptsAndTheirWordsAgree() throws Exception {
    StringBuilder scripts = new StringBuilder();
    try (Stream<Path> files = Files.walk(ROOT.resolve("server/src/main/resources/web"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        scripts.append(Files.readString(file));
      }
    }
    List<String> used =
        Pattern.compile("\"(ui\\.[\\w.]+)\"")
            .matcher(scripts)
            .results()
            .map(m -> m.group(1))
            .toList();

    assertThat(Words.english().startingWith("ui.").keySet())
        .containsAll(used)
        .filteredOn(key -> key.matches("ui\\.(web|pane|page)\\.\\w+"))
        .isSubsetOf(used);
  }

  /** The orders are those of Microsoft's "How to find the proper order of manifest elements". */
  @ParameterizedTest
  @CsvSource({
    "/OfficeApp, Id Version ProviderName DefaultLocale DisplayName Description IconUrl"
        + " HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions"
        + " VersionOverrides",
    "//VersionOverrides, Hosts Resources",
    "//VersionOverrides//Host, Runtimes AllFormFactors DesktopFormFactor",
    "//AllFormFactors/ExtensionPoint, Script Page Metadata Namespace",
    "//DesktopFormFactor, FunctionFile ExtensionPoint",
    "//Group, Label Icon Control Control",
    "//Control, Label Supertip Icon Action",
    "//Supertip, Title Description",
    "//Resources, bt:Images bt:Urls bt:ShortStrings bt:LongStrings"
  })
  void theManifestsElementsAreInOrder(String parent, String children) throws Exception {
    assertThat(nodes(manifest, parent)).isNotEmpty();
    for (Node node : nodes(manifest, parent)) {
      assertThat(nodes(node, "*"))
          .extracting(Node::getNodeName)
          .containsExactly(children.split(" "));
    }
  }

  @Test
  void eachReferenceInTheManifestNamesAResourceOfItsKind() throws Exception {
    Map<String, String> users =
        Map.of(
            "Images", "//Icon/*",
            "Urls", "(//Runtime | //FunctionFile | //SourceLocation)",
            "ShortStrings", "(//Label | //Title | //Namespace)",
            "LongStrings", "//Supertip/Description");
    for (var kind : users.entrySet()) {
      assertThat(texts(manifest, "//" + kind.getKey() + "/*/@id"))
          .hasSameElementsAs(texts(manifest, kind.getValue() + "/@resid"));
    }
    assertThat(texts(manifest, "//@id")).doesNotHaveDuplicates().allMatch(id -> id.length() <= 32);
    assertThat(UUID.fromString(ExcelManifest.id())).hasToString(texts(manifest, "//Id").get(0));
    assertThat(texts(manifest, "(//Runtime | //FunctionFile | //Page/* | //Action/*)/@resid"))
        .as("the one page of a shared runtime")
        .containsExactly("pane", "pane", "pane", "pane");
  }

  @Test
  void eachAddressInTheManifestIsServedAndEachIconHasItsSize() throws Exception {
    List<String> addresses = texts(manifest, "//@DefaultValue[contains(., '://')]");
    assertThat(addresses).isNotEmpty().allMatch(address -> address.startsWith(ADDRESS + "/"));
    for (String address : addresses) {
      assertThat(get(address.replace(ADDRESS, "")).statusCode()).as(address).isEqualTo(200);
    }
    for (Node image : nodes(manifest, "//Icon/*")) {
      String id = texts(image, "@resid").get(0);
      HttpResponse<byte[]> icon =
          get(texts(manifest, "//*[@id='" + id + "']/@DefaultValue").get(0).replace(ADDRESS, ""));
      assertThat(ImageIO.read(new ByteArrayInputStream(icon.body())).getWidth())
          .hasToString(texts(image, "@size").get(0));
      assertThat(icon.headers().firstValue("Cache-Control")).contains("max-age=86400");
    }
    assertThat(new String(get("/excel/start.js").body(), StandardCharsets.UTF_8))
        .contains("associate(\"" + texts(manifest, "//FunctionName").get(0) + "\"");
  }

  @Test
  void theInstalledManifestHasItsPortAndTheRibbonInEachLanguage() throws Exception {
    Node installed = parse(ExcelManifest.forPort(5000, List.of(Words.english())));

    assertThat(texts(installed, "//@DefaultValue[contains(., '://')]"))
        .allMatch(address -> address.startsWith("https://localhost:5000/"));
    assertThat(texts(installed, "//String/Override[@Locale='en-US']/@Value"))
        .hasSize(4)
        .isEqualTo(texts(installed, "//String[Override]/@DefaultValue"));
    assertThat(texts(parse(ExcelManifest.forPort(5000)), "//@Locale"))
        .allMatch(locale -> locale.matches("[a-z]{2}-[A-Z]{2}") && !locale.equals("en-US"));
  }

  private static Node parse(String xml) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  private static List<Node> nodes(Node from, String path) throws Exception {
    NodeList found =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, from, XPathConstants.NODESET);
    return IntStream.range(0, found.getLength()).mapToObj(found::item).toList();
  }

  private static List<String> texts(Node from, String path) throws Exception {
    return nodes(from, path).stream().map(Node::getTextContent).toList();
  }

  private static String policyOf(String path) throws Exception {
    return get(path).headers().firstValue("Content-Security-Policy").orElseThrow();
  }

  private static HttpResponse<byte[]> get(String path) throws Exception {
    return CLIENT.send(to(path).build(), HttpResponse.BodyHandlers.ofByteArray());
  }

  private static HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path));
  }
}
