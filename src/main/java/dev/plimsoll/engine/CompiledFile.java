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
record CompiledFile(List<Clause> clauses, Map<String, byte[]> classes, byte[] packages) {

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

  static CompiledFile read(DataInputStream in) throws IOException {
    List<Clause> clauses = Wire.list(in, CompiledFile::clause);
    Map<String, byte[]> classes = new HashMap<>();
    Wire.list(in, each -> Map.entry(Wire.text(each), Wire.bytes(each)))
        .forEach(entry -> classes.put(entry.getKey(), entry.getValue()));
    return new CompiledFile(clauses, classes, Wire.bytes(in));
  }

  void write(DataOutputStream out) throws IOException {
    Wire.list(out, clauses, clause -> write(out, clause));
    Wire.list(
        out,
        classes.entrySet(),
        entry -> {
          Wire.texts(out, entry.getKey());
          Wire.bytes(out, entry.getValue());
        });
    Wire.bytes(out, packages);
  }

  /** A fresh copy of the packages. */
  List<KiePackage> load(ProjectClassLoader loader) throws IOException, ClassNotFoundException {
    loader.storeClasses(classes);
    try (DroolsObjectInputStream in =
        new DroolsObjectInputStream(new ByteArrayInputStream(packages), loader)) {
      return List.of((KiePackage[]) in.readObject());
    }
  }

  private static Clause clause(DataInputStream in) throws IOException {
    return new Clause(
        Wire.text(in),
        Wire.text(in),
        in.readInt(),
        Stage.valueOf(Wire.text(in)),
        Wire.text(in),
        Wire.text(in),
        Wire.text(in),
        Wire.list(in, Wire::text),
        Wire.text(in),
        Wire.text(in));
  }

  private static void write(DataOutputStream out, Clause clause) throws IOException {
    Wire.texts(out, clause.name(), clause.file());
    out.writeInt(clause.line());
    Wire.texts(out, clause.stage().name(), clause.says(), clause.formula(), clause.source());
    Wire.list(out, clause.conditions(), condition -> Wire.texts(out, condition));
    Wire.texts(out, clause.consequence(), clause.text());
  }
}
