package dev.plimsoll.io.file;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Records as bytes, for one build's own cache. Their parts may be records, lists, texts, bytes,
 * whole numbers, booleans, enums and classes. Java's serialization would take a tenth of a short
 * command to start.
 */
final class PackedRecords {
  private final Map<String, Class<?>> classes = new HashMap<>();
  private final Map<Class<?>, Constructor<?>> constructors = new HashMap<>();

  static void write(Object item, DataOutputStream out)
      throws IOException, ReflectiveOperationException {
    if (item instanceof Integer number) {
      out.writeByte('I');
      out.writeInt(number);
    } else if (item instanceof Boolean flag) {
      out.writeByte(flag ? 'T' : 'F');
    } else if (item instanceof byte[] bytes) {
      write('B', bytes, out);
    } else if (item instanceof String text) {
      write('S', text.getBytes(StandardCharsets.UTF_8), out);
    } else if (item instanceof Class<?> type) {
      write('C', type.getName().getBytes(StandardCharsets.UTF_8), out);
    } else if (item instanceof Enum<?> constant) {
      write('E', constant.getDeclaringClass().getName().getBytes(StandardCharsets.UTF_8), out);
      write(constant.name(), out);
    } else if (item instanceof List<?> items) {
      out.writeByte('L');
      out.writeInt(items.size());
      for (Object each : items) {
        write(each, out);
      }
    } else {
      write('R', item.getClass().getName().getBytes(StandardCharsets.UTF_8), out);
      for (RecordComponent part : item.getClass().getRecordComponents()) {
        Method accessor = part.getAccessor();
        accessor.setAccessible(true);
        write(accessor.invoke(item), out);
      }
    }
  }

  Object read(DataInputStream in) throws IOException, ReflectiveOperationException {
    int tag = in.readByte();
    return switch (tag) {
      case 'I' -> in.readInt();
      case 'T', 'F' -> tag == 'T';
      case 'B' -> in.readNBytes(in.readInt());
      case 'S' -> text(in);
      case 'C' -> type(in);
      case 'E' -> constant(type(in), (String) read(in));
      case 'L' -> List.of(several(in.readInt(), in));
      default -> {
        Constructor<?> constructor = constructorOf(type(in));
        yield constructor.newInstance(several(constructor.getParameterCount(), in));
      }
    };
  }

  private static void write(char tag, byte[] bytes, DataOutputStream out) throws IOException {
    out.writeByte(tag);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }

  private static Object constant(Class<?> type, String name) throws NoSuchFieldException {
    for (Object constant : type.getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    throw new NoSuchFieldException(name);
  }

  private Object[] several(int count, DataInputStream in)
      throws IOException, ReflectiveOperationException {
    Object[] items = new Object[count];
    for (int i = 0; i < count; i++) {
      items[i] = read(in);
    }
    return items;
  }

  private Class<?> type(DataInputStream in) throws IOException, ClassNotFoundException {
    String name = text(in);
    Class<?> type = classes.get(name);
    if (type == null) {
      type = Class.forName(name, false, PackedRecords.class.getClassLoader());
      classes.put(name, type);
    }
    return type;
  }

  private Constructor<?> constructorOf(Class<?> type) throws NoSuchMethodException {
    Constructor<?> constructor = constructors.get(type);
    if (constructor == null) {
      RecordComponent[] parts = type.getRecordComponents();
      Class<?>[] types = new Class<?>[parts.length];
      for (int i = 0; i < parts.length; i++) {
        types[i] = parts[i].getType();
      }
      constructor = type.getDeclaredConstructor(types);
      constructor.setAccessible(true);
      constructors.put(type, constructor);
    }
    return constructor;
  }
}
