package dev.plimsoll.bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.kie.api.definition.KiePackage;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSession;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.io.ResourceFactory;

/** The least that a program on Drools can do: load 50 cached rules and fire them once. */
public final class BareDrools {
  private static final int RULES = 50;

  /** A named number. */
  public record Figure(String name, double value) {}

  private BareDrools() {}

  /** Takes the cache's file, and compiles the rules into it if it is not there. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    System.setProperty("drools.jittingThreshold", "-1");
    Path cache = Path.of(args[0]);
    if (!Files.exists(cache)) {
      compile(cache);
    }
    InternalKnowledgeBase base = KnowledgeBaseFactory.newKnowledgeBase();
    try (ObjectInputStream in =
        new DroolsObjectInputStream(new ByteArrayInputStream(Files.readAllBytes(cache)))) {
      base.addPackages(List.of((KiePackage[]) in.readObject()));
    }
    KieSession session = base.newKieSession();
    session.insert(new Figure("step", 2));
    session.insert(new Figure("x0", 1));
    System.out.println(session.fireAllRules());
    session.dispose();
  }

  private static void compile(Path cache) throws IOException {
    StringBuilder drl =
        new StringBuilder("package bare; import " + Figure.class.getCanonicalName() + ";\n");
    for (int i = 0; i < RULES; i++) {
      drl.append(
          """
          rule "%s" when Figure( name == "x%s", value > 0, $x : value ) Figure( name == "step", $step : value )
          then insert(new Figure("x%s", $x + $step)); end
          """
              .formatted(i, i, i + 1));
    }
    KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder();
    builder.add(
        ResourceFactory.newByteArrayResource(drl.toString().getBytes(StandardCharsets.UTF_8)),
        ResourceType.DRL);
    try (ObjectOutputStream out = new DroolsObjectOutputStream(Files.newOutputStream(cache))) {
      out.writeObject(builder.getKnowledgePackages().toArray(KiePackage[]::new));
    }
  }
}
