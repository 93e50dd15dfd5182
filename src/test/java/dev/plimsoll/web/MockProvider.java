package dev.plimsoll.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/** An OpenID Connect provider on loopback, whose codes are "name:group". */
final class MockProvider implements AutoCloseable {
  static final String SECRET = "the-client-secret-of-32-characters";

  private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  MockProvider() throws IOException, JoseException {
    key.setKeyId("only");
    server.createContext(
        "/.well-known/openid-configuration",
        exchange ->
            answer(
                exchange,
                200,
                """
                {"issuer": "%1$s", "authorization_endpoint": "%1$s/authorize",
                 "token_endpoint": "%1$s/token", "jwks_uri": "%1$s/keys"}"""
                    .formatted(issuer())));
    server.createContext(
        "/keys", exchange -> answer(exchange, 200, new JsonWebKeySet(key).toJson()));
    server.createContext("/token", this::redeem);
    server.start();
  }

  String issuer() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  String token(String name, String group, String audience) {
    return token("id-of-" + name, name, group, audience);
  }

  String token(String subject, String name, String group, String audience) {
    JwtClaims claims = new JwtClaims();
    claims.setIssuer(issuer());
    claims.setAudience(audience);
    claims.setSubject(subject);
    claims.setIssuedAtToNow();
    claims.setExpirationTimeMinutesInTheFuture(10);
    claims.setClaim("preferred_username", name);
    claims.setStringListClaim("groups", group);
    JsonWebSignature signed = new JsonWebSignature();
    signed.setPayload(claims.toJson());
    signed.setKey(key.getPrivateKey());
    signed.setKeyIdHeaderValue(key.getKeyId());
    signed.setAlgorithmHeaderValue("RS256");
    try {
      return signed.getCompactSerialization();
    } catch (JoseException failed) {
      throw new AssertionError(failed);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void redeem(HttpExchange exchange) throws IOException {
    String form =
        URLDecoder.decode(
            new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8),
            StandardCharsets.UTF_8);
    Matcher code = Pattern.compile("\\bcode=(\\w+):([\\w-]+)").matcher(form);
    String client =
        "Basic "
            + Base64.getEncoder()
                .encodeToString(("plimsoll:" + SECRET).getBytes(StandardCharsets.UTF_8));
    if (!code.find()
        || !form.contains("code_verifier=")
        || !client.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      answer(exchange, 400, "{\"error\": \"invalid_grant\"}");
      return;
    }
    String token = token(code.group(1), code.group(2), "plimsoll");
    answer(
        exchange,
        200,
        "{\"id_token\": \"%1$s\", \"access_token\": \"%1$s\", \"token_type\": \"Bearer\"}"
            .formatted(token));
  }

  private static void answer(HttpExchange exchange, int status, String json) throws IOException {
    byte[] body = json.getBytes(StandardCharsets.UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }
}
