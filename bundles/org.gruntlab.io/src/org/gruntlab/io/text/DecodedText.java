package org.gruntlab.io.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/**
 * The text of a file, with line feeds for line ends and no byte-order mark.
 *
 * @param guessed the code page that was inferred, where the file is not Unicode
 */
public record DecodedText(String text, Optional<Charset> guessed) {
  private static final Captions CAPTIONS = Captions.of(DecodedText.class);
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<Charset> CYRILLIC =
      Stream.of("windows-1251", "IBM866", "KOI8-R", "x-MacCyrillic")
          .filter(Charset::isSupported)
          .map(Charset::forName)
          .toList();

  /** The commonest letters of Russian text: the right code page turns most bytes into these. */
  private static final String FREQUENT = "оеаинтсрвлкмдпу";

  /** What stands for a byte that could not be decoded. */
  private static final char LOST = 0xFFFD;

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char CTRL_Z = 0x1A;
  private static final int SNIFFED_BYTES = 2000;

  /** Decodes a file; nothing if it is not text at all. */
  public static Optional<DecodedText> of(byte[] bytes) {
    Optional<String> unicode = strictly(bytes, unicodeForm(bytes)).or(() -> damagedUtf8(bytes));
    Optional<Charset> guessed =
        unicode.isPresent() ? Optional.empty() : Optional.of(codePage(bytes));
    return tidied(unicode.orElseGet(() -> new String(bytes, guessed.orElseThrow())), guessed);
  }

  /** Decodes a file in the encoding that the user named, if any; nothing if it does not fit. */
  public static Optional<DecodedText> of(SourceFile file) {
    return file.encoding().isEmpty()
        ? of(file.content())
        : strictly(file.content(), file.encoding().get())
            .flatMap(text -> tidied(text, Optional.empty()));
  }

  /** The encoding in which a file is read. */
  public static Charset encoding(SourceFile file) {
    return file.encoding()
        .or(() -> of(file).flatMap(DecodedText::guessed))
        .orElseGet(() -> unicodeForm(file.content()));
  }

  private static Optional<DecodedText> tidied(String raw, Optional<Charset> guessed) {
    int start = 0;
    while (start < raw.length() && raw.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    String text = withLineFeeds(raw.substring(start, Math.max(start, endOfText(raw))));
    return text.indexOf('\0') >= 0 ? Optional.empty() : Optional.of(new DecodedText(text, guessed));
  }

  /** Old programs end a file with Ctrl+Z, or pad it with zeros. */
  private static int endOfText(String raw) {
    int blank = raw.stripTrailing().length();
    int end = blank;
    while (end > 0 && (raw.charAt(end - 1) == 0 || raw.charAt(end - 1) == CTRL_Z)) {
      end--;
    }
    return end < blank ? end : raw.length();
  }

  /** Carriage returns before a line feed are dropped, and any other ends a line. */
  public static String withLineFeeds(String raw) {
    if (raw.indexOf('\r') < 0) {
      return raw;
    }
    StringBuilder text = new StringBuilder(raw.length());
    int start = 0;
    for (int first = raw.indexOf('\r'); first >= 0; first = raw.indexOf('\r', start)) {
      text.append(raw.substring(start, first));
      start = first;
      while (start < raw.length() && raw.charAt(start) == '\r') {
        start++;
      }
      text.repeat('\n', raw.startsWith("\n", start) ? 0 : start - first);
    }
    return text.append(raw, start, raw.length()).toString();
  }

  /**
   * Decodes a file, noting a guessed code page, and refuses one with too many or too long lines.
   */
  public static String read(SourceFile file, List<Problem> notes) throws FileException {
    DecodedText decoded =
        of(file)
            .orElseThrow(
                () ->
                    new FileException(
                        file.path(),
                        0,
                        file.encoding()
                            .map(named -> CAPTIONS.text("wrong-encoding", Text.of(named.name())))
                            .orElse(CAPTIONS.text("not-text"))));
    Tally.checkLines(file.path(), decoded.text());
    decoded
        .guessed()
        .ifPresent(
            charset ->
                notes.add(
                    new Problem(
                        file.path(),
                        0,
                        Finding.info("", CAPTIONS.text("code-page", Text.of(charset.name()))))));
    int lost = decoded.text().indexOf(LOST);
    if (lost >= 0) {
      notes.add(
          new Problem(
              file.path(),
              (int) decoded.text().substring(0, lost + 1).lines().count(),
              Finding.warning("", CAPTIONS.text("letter-lost"))));
    }
    return decoded.text();
  }

  /** With no mark, UTF-16 shows by the zero bytes beside its digits and Latin letters. */
  private static Charset unicodeForm(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (head.equals("fffe0000") || head.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (head.startsWith("fffe") || head.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    long evenZeros = IntStream.range(0, sniffed).filter(i -> i % 2 == 0 && bytes[i] == 0).count();
    long oddZeros = IntStream.range(0, sniffed).filter(i -> i % 2 == 1 && bytes[i] == 0).count();
    if (Math.abs(evenZeros - oddZeros) * 10 <= sniffed) {
      return StandardCharsets.UTF_8;
    }
    return oddZeros > evenZeros ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  /** Text in a code page is valid UTF-8 only here and there, by chance. */
  private static Optional<String> damagedUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    long lost = text.chars().filter(letter -> letter == LOST).count();
    long sound = text.chars().filter(letter -> letter > Byte.MAX_VALUE).count() - lost;
    return sound >= 3 * lost ? Optional.of(text) : Optional.empty();
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    // This way is many times faster, but marks a wrong byte instead of refusing it.
    String text = new String(bytes, charset);
    if (text.indexOf(LOST) < 0) {
      return Optional.of(text);
    }
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Accented letters stand among Latin ones; Cyrillic ones stand among each other. */
  private static Charset codePage(byte[] bytes) {
    long amongLatin = 0;
    long apart = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0 && (isLatinLetter(bytes, i - 1) || isLatinLetter(bytes, i + 1))) {
        amongLatin++;
      } else if ((bytes[i] & 0xFF) >= 0xC0 || bytes[i] < 0 && i > 0 && bytes[i - 1] < 0) {
        apart++;
      }
    }
    return apart <= amongLatin
        ? WESTERN
        : CYRILLIC.stream()
            .max(Comparator.comparingLong(charset -> score(bytes, charset)))
            .orElseThrow();
  }

  /** A word in capitals alone fits two code pages, so the usual one gets a head start. */
  private static long score(byte[] bytes, Charset charset) {
    long frequent =
        new String(bytes, charset).chars().filter(letter -> FREQUENT.indexOf(letter) >= 0).count();
    return charset.equals(CYRILLIC.getFirst()) ? frequent * 5 / 4 + 8 : frequent;
  }

  private static boolean isLatinLetter(byte[] bytes, int index) {
    return index >= 0
        && index < bytes.length
        && bytes[index] > 0
        && Character.isLetter(bytes[index]);
  }
}
