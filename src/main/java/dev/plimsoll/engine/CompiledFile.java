package dev.plimsoll.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.definition.KiePackage;

/** A compiled rule file, as bytes from which any number of rule books can be made. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record CompiledFile(List<RuleDefinition> rules, List<Declared> classes, byte[] packages) {
  /** A class that a {@code declare} statement made. */
  record Declared(String file, byte[] code) {}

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
    List<Declared> classes = new ArrayList<>();
    Optional.ofNullable(loader.getStore())
        .ifPresent(store -> store.forEach((file, code) -> classes.add(new Declared(file, code))));
    return new CompiledFile(rules, classes, bytes.toByteArray());
  }

  /** A fresh copy of the packages. */
  List<KiePackage> load(ProjectClassLoader loader) throws IOException, ClassNotFoundException {
    loader.storeClasses(classes.stream().collect(Collectors.toMap(Declared::file, Declared::code)));
    try (DroolsObjectInputStream in =
        new DroolsObjectInputStream(new ByteArrayInputStream(packages), loader)) {
      return List.of((KiePackage[]) in.readObject());
    }
  }
}
