package dev.plimsoll.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/**
 * What tells cheaply whether a file has changed. A copy can keep a file's size and its time of
 * modification, but not its identity and the time of its last change, where the system keeps those.
 */
public record FileStamp(long size, Map<String, Object> marks) {
  public static FileStamp of(Path file) throws IOException {
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    Map<String, Object> found =
        Files.readAttributes(
            file, (unix ? "unix:ctime" : "creationTime") + ",size,lastModifiedTime,fileKey");
    return new FileStamp((Long) Objects.requireNonNull(found.get("size")), found);
  }
}
