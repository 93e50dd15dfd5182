package dev.plimsoll.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.definition.KiePackage;

/**
 * A compiled rule file, as bytes from which any number of rule books can be made.
 *
 * @param classes those that its {@code declare} statements made, by file name
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record CompiledFile(List<Clause> clauses, Map<String, byte[]> classes, byte[] packages)
    implements Serializable {

  static CompiledFile of(
      List<Clause> clauses, ProjectClassLoader loader, Collection<KiePackage> packages) {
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
        List.copyOf(clauses), store == null ? Map.of() : Map.copyOf(store), bytes.toByteArray());
  }

  /** A fresh copy of the packages. */
  List<KiePackage> load(ProjectClassLoader loader) throws IOException, ClassNotFoundException {
    loader.storeClasses(classes);
    try (DroolsObjectInputStream in =
        new DroolsObjectInputStream(new ByteArrayInputStream(packages), loader)) {
      return List.of((KiePackage[]) in.readObject());
    }
  }
}
