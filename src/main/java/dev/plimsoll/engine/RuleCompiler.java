package dev.plimsoll.engine;

import dev.plimsoll.value.Document;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.drools.io.ByteArrayResource;
import org.drools.util.Config;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;

/** Compiles one rule file. */
final class RuleCompiler {
  static {
    // Drools reads its settings through MicroProfile, which searches the thread's class path for
    // files. Opening the jar for that takes a tenth of a short command, and finds nothing.
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      Config.getConfig("drools.dialect.default");
    } finally {
      thread.setContextClassLoader(own);
    }
  }

  private RuleCompiler() {}

  static CompiledFile rules(Document file) {
    DrlSource source = new DrlSource(file);
    return compile(file, source.text(), source.rules());
  }

  /** The queries that test each rule's conditions one after another. */
  static CompiledFile probes(Document file) {
    DrlSource source = new DrlSource(file);
    return compile(file, source.probes(), source.rules());
  }

  static ProjectClassLoader newLoader() {
    return ProjectClassLoader.createProjectClassLoader(RuleCompiler.class.getClassLoader());
  }

  private static CompiledFile compile(Document file, String drl, List<RuleDefinition> rules) {
    ProjectClassLoader loader = newLoader();
    KnowledgeBuilder builder =
        KnowledgeBuilderFactory.newKnowledgeBuilder(
            KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(null, loader));
    try {
      builder.add(
          new ByteArrayResource(drl.getBytes(StandardCharsets.UTF_8), "UTF-8"), ResourceType.DRL);
    } catch (RuntimeException refused) {
      // Drools throws for some mistakes that it has no error of its own for.
      throw CompileErrors.meaning(file, rules, new int[0], String.valueOf(refused.getMessage()));
    }
    Optional<KnowledgeBuilderError> first = builder.getErrors().stream().findFirst();
    if (first.isPresent()) {
      throw CompileErrors.meaning(file, rules, first.get().getLines(), first.get().getMessage());
    }
    return CompiledFile.of(rules, loader, builder.getKnowledgePackages());
  }
}
