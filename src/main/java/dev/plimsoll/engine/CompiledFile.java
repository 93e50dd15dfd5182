package dev.plimsoll.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.definition.KiePackage;

/**
 * A compiled rule file, as bytes from which any number of rule books can be made.
 *
 * @param classes those that its {@code declare} statements made, by file name
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record CompiledFile(
    List<RuleDefinition> rules,
    List<RuleNeeds> needs,
    Map<String, byte[]> classes,
    byte[] packages) {

  static CompiledFile of(
      List<RuleDefinition> rules, ProjectClassLoader loader, Collection<KiePackage> packages) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DroolsObjectOutputStream out = new DroolsObjectOutputStream(bytes)) {
      out.writeObject(
          packages.stream()
              .filter(each -> each.getName().startsWith("rules."))
              .toArray(KiePackage[]::new));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    Map<String, byte[]> store = loader.getStore();
    return new CompiledFile(
        List.copyOf(rules),
        needs(rules, packages),
        store == null ? Map.of() : Map.copyOf(store),
        bytes.toByteArray());
  }

  static CompiledFile read(DataInputStream in) throws IOException {
    List<RuleDefinition> rules = CacheFormat.list(in, CompiledFile::rule);
    List<RuleNeeds> needs = CacheFormat.list(in, RuleNeeds::read);
    Map<String, byte[]> classes = new HashMap<>();
    CacheFormat.list(in, each -> Map.entry(CacheFormat.text(each), CacheFormat.bytes(each)))
        .forEach(entry -> classes.put(entry.getKey(), entry.getValue()));
    return new CompiledFile(rules, needs, classes, CacheFormat.bytes(in));
  }

  void write(DataOutputStream out) throws IOException {
    CacheFormat.list(out, rules, rule -> write(out, rule));
    CacheFormat.list(out, needs, each -> each.write(out));
    CacheFormat.list(
        out,
        classes.entrySet(),
        entry -> {
          CacheFormat.texts(out, entry.getKey());
          CacheFormat.bytes(out, entry.getValue());
        });
    CacheFormat.bytes(out, packages);
  }

  /** A fresh copy of the packages. */
  List<KiePackage> load(ProjectClassLoader loader) throws IOException, ClassNotFoundException {
    loader.storeClasses(classes);
    try (DroolsObjectInputStream in =
        new DroolsObjectInputStream(new ByteArrayInputStream(packages), loader)) {
      return List.of((KiePackage[]) in.readObject());
    }
  }

  private static List<RuleNeeds> needs(
      List<RuleDefinition> rules, Collection<KiePackage> packages) {
    Map<String, RuleImpl> compiled = new HashMap<>();
    packages.forEach(
        each -> each.getRules().forEach(rule -> compiled.put(rule.getName(), (RuleImpl) rule)));
    return rules.stream()
        .flatMap(
            rule ->
                Stream.ofNullable(compiled.get(rule.name()))
                    .map(found -> RuleNeeds.of(found, rule)))
        .toList();
  }

  private static RuleDefinition rule(DataInputStream in) throws IOException {
    return new RuleDefinition(
        CacheFormat.text(in),
        CacheFormat.text(in),
        in.readInt(),
        Stage.valueOf(CacheFormat.text(in)),
        CacheFormat.text(in),
        CacheFormat.text(in),
        CacheFormat.text(in),
        CacheFormat.list(in, CacheFormat::text),
        CacheFormat.text(in),
        CacheFormat.text(in));
  }

  private static void write(DataOutputStream out, RuleDefinition rule) throws IOException {
    CacheFormat.texts(out, rule.name(), rule.file());
    out.writeInt(rule.line());
    CacheFormat.texts(out, rule.stage().name(), rule.says(), rule.formula(), rule.source());
    CacheFormat.list(out, rule.conditions(), condition -> CacheFormat.texts(out, condition));
    CacheFormat.texts(out, rule.consequence(), rule.text());
  }
}
