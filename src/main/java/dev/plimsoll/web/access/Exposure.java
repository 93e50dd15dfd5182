package dev.plimsoll.web.access;

import dev.plimsoll.problem.BadInputException;
import dev.plimsoll.problem.Location;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where the server listens, and how people prove who they are. One that others could reach without
 * signing in cannot be made.
 *
 * @param url the address that users type, where a reverse proxy stands in front
 */
public record Exposure(
    String host, int port, Optional<URI> url, Optional<UsersFile> users, Optional<Provider> oidc) {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1\\])(:\\d{1,5})?");
  private static final String SIGN_IN =
      "Add users with \"plimsoll users add\" and name their file with --users, or use --oidc.";

  /**
   * An OpenID Connect provider.
   *
   * @param rolesClaim the claim that lists a user's roles
   */
  public record Provider(URI issuer, String client, String rolesClaim) {}

  public Exposure {
    if (port < 0 || port > 65_535) {
      throw refusal(
          "--port",
          "The port is " + port + ".",
          "It must be from 1 to 65535, or 0 for any that is free.");
    }
    if (users.isPresent() && oidc.isPresent()) {
      throw refusal("--oidc", "Both --users and --oidc are given.", "Choose one way to sign in.");
    }
    if (url.filter(given -> !given.toString().matches("https?://[^/?#@]+/?")).isPresent()) {
      throw refusal(
          "--url",
          "The address is not that of a whole site.",
          "Write it like https://advice.example.org, with no path.");
    }
    if (oidc.map(Provider::issuer).filter(issuer -> !isPrivate(issuer)).isPresent()) {
      throw refusal(
          "--oidc",
          "The provider's address is not HTTPS.",
          "Give its issuer URL, starting with https://.");
    }
    boolean loopback = address(host).isLoopbackAddress();
    if (users.isEmpty() && oidc.isEmpty()) {
      if (!loopback) {
        throw refusal(
            "--host",
            "On " + host + ", anyone on the network could change policies without signing in.",
            SIGN_IN);
      }
      if (url.isPresent()) {
        throw refusal(
            "--url", "Behind a proxy, anyone could change policies without signing in.", SIGN_IN);
      }
    }
  }

  public InetAddress address() {
    return address(host);
  }

  public boolean needsSignIn() {
    return users.isPresent() || oidc.isPresent();
  }

  /** Whether users reach the server by HTTPS, so that cookies are kept from plain HTTP. */
  public boolean secure() {
    return url.filter(given -> given.getScheme().equals("https")).isPresent();
  }

  /** A foreign name is refused, since a web page can point its own name at this computer. */
  public boolean allowsHost(String header) {
    return LOOPBACK.matcher(header).matches()
        || url.map(given -> isSite(given, given.getScheme() + "://" + header))
            .orElse(needsSignIn() && !header.isEmpty());
  }

  /** Whether the page that made a request is one of this server's own. */
  public boolean allowsOrigin(String origin, String hostHeader) {
    return url.filter(given -> isSite(given, origin)).isPresent()
        || (origin.equalsIgnoreCase("http://" + hostHeader)
            && (!secure() || LOOPBACK.matcher(hostHeader).matches()));
  }

  /** A browser leaves out its scheme's usual port, and a proxy may put it in. */
  private static boolean isSite(URI site, String origin) {
    String usualPort = site.getScheme().equals("https") ? ":443$" : ":80$";
    return origin
        .replaceFirst(usualPort, "")
        .equalsIgnoreCase(
            site.getScheme() + "://" + site.getAuthority().replaceFirst(usualPort, ""));
  }

  private static boolean isPrivate(URI issuer) {
    return "https".equals(issuer.getScheme())
        || ("http".equals(issuer.getScheme())
            && LOOPBACK.matcher(String.valueOf(issuer.getAuthority())).matches());
  }

  private static InetAddress address(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException unknown) {
      throw refusal(
          "--host",
          "There is no address " + BadInputException.quote(host) + ".",
          "Give one of this computer's, or 0.0.0.0 for all of them.");
    }
  }

  private static BadInputException refusal(String flag, String cause, String cure) {
    return new BadInputException(Location.of(flag), cause, cure);
  }
}
