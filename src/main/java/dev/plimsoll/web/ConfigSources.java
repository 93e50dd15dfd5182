package dev.plimsoll.web;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSourceLoader;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.config.SmallRyeConfigBuilderCustomizer;
import io.smallrye.config.SysPropConfigSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps Quarkus from taking settings from the current folder. That is usually the workspace, and
 * whoever may write a stock there must not thereby decide how people sign in.
 */
public final class ConfigSources implements SmallRyeConfigBuilderCustomizer {
  /** The files here that Quarkus would have read. */
  static List<String> ignored() {
    return Stream.of(".env", "config/application.properties")
        .filter(name -> Files.isRegularFile(Path.of(name)))
        .toList();
  }

  /** Quarkus's own sources at their own ranks, less those two. */
  @Override
  public void configBuilder(SmallRyeConfigBuilder builder) {
    ClassLoader loader = builder.getClassLoader();
    builder
        .setAddDefaultSources(false)
        .setAddSystemSources(false)
        .setAddPropertiesSources(false)
        .withSources(
            new SysPropConfigSource(),
            new EnvConfigSource(System.getenv(), EnvConfigSource.ORDINAL))
        .withSources(
            PropertiesConfigSourceLoader.inClassPath("application.properties", 250, loader))
        .withSources(
            PropertiesConfigSourceLoader.inClassPath(
                "META-INF/microprofile-config.properties", 100, loader));
  }

  /** It runs after the customizers that add the default sources. */
  @Override
  public int priority() {
    return Integer.MAX_VALUE;
  }
}
