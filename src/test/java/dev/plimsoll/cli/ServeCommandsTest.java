package dev.plimsoll.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plimsoll.support.Product;
import dev.plimsoll.web.access.Caller;
import dev.plimsoll.web.access.Exposure;
import dev.plimsoll.web.access.Role;
import dev.plimsoll.web.access.SignIns;
import dev.plimsoll.web.access.UsersFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which {@code serve} refuses to start, and {@code users}. */
class ServeCommandsTest {
  @TempDir Path workspace;
  @TempDir Path elsewhere;

  @Test
  void itWillNotServeOthersWithoutSignIn() {
    assertThat(refusal("serve", "--host", "0.0.0.0"))
        .contains("without signing in", "--users", "--oidc");
    assertThat(refusal("serve", "--url", "https://advice.example.org")).contains("Behind a proxy");
    assertThat(refusal("serve", "--oidc", "http://login.example.org")).contains("not HTTPS");
  }

  @Test
  void aUsersFileMustHaveUsersAndLieOutsideTheWorkspace() {
    assertThat(refusal("serve", "--users", Product.write(workspace, "users", "").toString()))
        .contains("inside the workspace");
    assertThat(
            refusal(
                "serve",
                "--port",
                "0",
                "--users",
                Product.write(elsewhere, "none", "# none\n").toString()))
        .contains("no users");
    assertThat(
            refusal(
                "serve",
                "--port",
                "0",
                "--users",
                Product.write(elsewhere, "plain", "ana:manager:secret\n").toString()))
        .contains("plain:1")
        .doesNotContain("secret");
  }

  @Test
  void aPortThatIsTakenIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(refusal("serve", "--port", String.valueOf(taken.getLocalPort())))
          .contains("Port " + taken.getLocalPort(), "choose another");
    }
  }

  @Test
  void usersAreAddedWithHashedPasswordsListedAndRemoved() throws IOException {
    Path file = elsewhere.resolve("users");
    assertThat(add("ana", "viewer", "a long password", file).exit()).isZero();
    assertThat(add("reza", "analyst", "a long password", file).exit()).isZero();
    assertThat(add("ana", "manager", "another password", file).exit()).isZero();
    assertThat(add("sam", "manager", "short", file).err()).contains("at least 10 characters");
    assertThat(add("sam:manager", "viewer", "a long password", file).err()).contains("no colon");
    assertThat(Files.readString(file)).doesNotContain("password");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");

    SignIns signIns = new SignIns(new UsersFile(file), InstantSource.system());
    assertThat(signIns.byPassword("ana", "another password", "here"))
        .hasValue(new Caller("ana", Role.MANAGER));
    assertThat(signIns.byPassword("ana", "a long password", "here")).isEmpty();

    assertThat(Product.run(workspace, "users", "remove", "reza", "--users", file.toString()).exit())
        .isZero();
    assertThat(Product.run(workspace, "users", "list", "--users", file.toString()).words())
        .contains("ana manager")
        .doesNotContain("reza");
  }

  @Test
  void addingAUserKeepsTheFilesOwnerModeAndLink() throws IOException {
    Path file = Product.write(elsewhere, "users", "# Staff\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 4321);
      Files.setAttribute(file, "unix:gid", 4322);
    }
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
    Path link = Files.createSymbolicLink(elsewhere.resolve("link"), file);
    assertThat(add("ana", "viewer", "a long password", link).exit()).isZero();
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    assertThat(link).isSymbolicLink();
    assertThat(file).content().contains("ana:viewer:");
  }

  @Test
  void anAddressWithItsUsualPortIsTheOneThatBrowsersSendWithout() {
    for (String url :
        List.of(
            "http://advice.example.org:80",
            "https://advice.example.org:443",
            "https://advice.example.org")) {
      Exposure exposure =
          new Exposure(
              "127.0.0.1",
              0,
              Optional.of(URI.create(url)),
              Optional.of(new UsersFile(elsewhere)),
              Optional.empty());
      String host = "advice.example.org";
      assertThat(exposure.allowsHost(host)).as(url).isTrue();
      assertThat(exposure.allowsHost(host + (exposure.secure() ? ":443" : ":80"))).as(url).isTrue();
      assertThat(exposure.allowsHost(host + ":8080")).as(url).isFalse();
      assertThat(exposure.allowsOrigin(url.replaceFirst(":\\d+$", ""), host)).as(url).isTrue();
      assertThat(exposure.allowsOrigin((exposure.secure() ? "http://" : "https://") + host, host))
          .as(url)
          .isFalse();
    }
  }

  @Test
  void aSeparateApproverNeedsSignIn() {
    assertThat(refusal("serve", "--separate-approver")).contains("everyone is the same user");
  }

  private Product.Ran add(String name, String role, String password, Path file) {
    InputStream real = System.in;
    System.setIn(new ByteArrayInputStream((password + "\n").getBytes(StandardCharsets.UTF_8)));
    try {
      return Product.run(
          workspace, "users", "add", name, "--role", role, "--users", file.toString());
    } finally {
      System.setIn(real);
    }
  }

  private String refusal(String... args) {
    Product.Ran ran = Product.run(workspace, args);
    assertThat(ran.exit()).isEqualTo(2);
    return ran.err();
  }
}
