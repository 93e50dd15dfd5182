package dev.plimsoll.engine;

import dev.plimsoll.value.Document;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.drools.io.ByteArrayResource;
import org.drools.util.Config;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.definition.KiePackage;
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

  static ProjectClassLoader newLoader() {
    return ProjectClassLoader.createProjectClassLoader(RuleCompiler.class.getClassLoader());
  }

  /** Compiles its rules, or the queries that test each rule's conditions one after another. */
  static CompiledFile compile(Document file, boolean probes) {
    DrlSource source = new DrlSource(file);
    String drl = probes ? source.probes() : source.text();
    ProjectClassLoader loader = newLoader();
    KnowledgeBuilder builder =
        KnowledgeBuilderFactory.newKnowledgeBuilder(
            KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(null, loader));
    try {
      builder.add(
          new ByteArrayResource(drl.getBytes(StandardCharsets.UTF_8), "UTF-8"), ResourceType.DRL);
    } catch (RuntimeException refused) {
      // Drools throws for some mistakes that it has no error of its own for.
      throw CompileErrors.meaning(file, source, new int[0], String.valueOf(refused.getMessage()));
    }
    Optional<KnowledgeBuilderError> first = builder.getErrors().stream().findFirst();
    if (first.isPresent()) {
      throw CompileErrors.meaning(file, source, first.get().getLines(), first.get().getMessage());
    }
    Collection<KiePackage> packages = builder.getKnowledgePackages();
    return CompiledFile.of(probes ? List.of() : source.rules(packages), loader, packages);
  }
}
