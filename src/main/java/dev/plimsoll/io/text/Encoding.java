package dev.plimsoll.io.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells a file's encoding from its bytes. */
public final class Encoding {
  private static final int SAMPLE = 1 << 16;
  private static final int SHORTEST_FOREIGN_WORD = 3;
  private static final String CYRILLIC_WORD = "[А-ЯЁ]?[а-яёієї]*|[А-ЯЁ]+";
  private static final String ARABIC_WORD = "[\\p{InArabic}\\u200c-\\u200f]+";

  private Encoding() {}

  /**
   * The code page of Western Windows, in which every byte of a number means what it does in ASCII.
   */
  public static Charset western() {
    return Charset.forName("windows-1252");
  }

  /**
   * UTF-8, 16 or 32, or the Windows code page for Western, Cyrillic or Persian and Arabic text.
   * Empty for any other, since those cannot be told apart on a few words.
   */
  public static Optional<Charset> of(InputStream stream) throws IOException {
    byte[] chunk = stream.readNBytes(SAMPLE);
    Optional<Charset> marked = marked(chunk);
    if (marked.isPresent()) {
      return marked;
    }
    // Only the bytes beyond ASCII tell encodings apart, and the first may come late in a file.
    ByteArrayOutputStream words = new ByteArrayOutputStream();
    boolean inWord = false;
    for (; chunk.length > 0 && words.size() < SAMPLE; chunk = stream.readNBytes(SAMPLE)) {
      for (byte next : chunk) {
        if (next < 0 || inWord) {
          words.write(next < 0 ? next : ' ');
        }
        inWord = next < 0;
      }
    }
    return unmarked(words.toByteArray());
  }

  private static Optional<Charset> marked(byte[] start) {
    String head = new String(start, 0, Math.min(start.length, 4), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\u00ef\u00bb\u00bf")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (head.equals("\u00ff\u00fe\0\0") || head.equals("\0\0\u00fe\u00ff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    // With no mark, UTF-16 shows in the zero half of each digit, space and line end.
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > start.length / 16 && most > 10 * Math.min(zeros[0], zeros[1])) {
      return Optional.of(most == zeros[1] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  private static Optional<Charset> unmarked(byte[] words) {
    String text = new String(words, StandardCharsets.UTF_8);
    long broken = text.chars().filter(c -> c == '\uFFFD').count();
    long sound = text.chars().filter(c -> c != ' ').count() - broken;
    if (broken <= sound) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    // Western words have an accent here and there; words of other scripts have no ASCII at all.
    if (longWords(words, western()).size() * 5L < new String(words, western()).split(" ").length) {
      return Optional.of(western());
    }
    return fitting(words, "windows-1251", CYRILLIC_WORD)
        .or(() -> fitting(words, "windows-1256", ARABIC_WORD));
  }

  private static Optional<Charset> fitting(byte[] words, String name, String word) {
    Charset charset = Charset.forName(name);
    Predicate<String> fits = Pattern.compile(word).asMatchPredicate();
    List<String> decoded = longWords(words, charset);
    return decoded.stream().filter(fits).count() > 0.8 * decoded.size()
        ? Optional.of(charset)
        : Optional.empty();
  }

  private static List<String> longWords(byte[] words, Charset charset) {
    return Arrays.stream(new String(words, charset).split(" "))
        .filter(word -> word.length() >= SHORTEST_FOREIGN_WORD)
        .toList();
  }
}
