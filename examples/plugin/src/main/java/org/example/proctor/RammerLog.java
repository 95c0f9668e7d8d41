package org.example.proctor;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gruntlab.method.importing.TestReader;
import org.gruntlab.method.importing.UnreadableFileException;
import org.gruntlab.method.input.TestInputs;
import org.gruntlab.method.text.Text;

/** Reads the log of an imaginary compaction rig, such as {@code samples/BH-1.ram}. */
public final class RammerLog implements TestReader {
  private static final String SIGNATURE = "RAMMER";

  @Override
  public List<String> extensions() {
    return List.of(".ram");
  }

  @Override
  public boolean recognises(byte[] content) {
    return new String(content, StandardCharsets.UTF_8).startsWith(SIGNATURE);
  }

  @Override
  public List<TestInputs> read(byte[] content) throws UnreadableFileException {
    TestInputs test = new TestInputs("proctor");
    List<String> lines = new String(content, StandardCharsets.UTF_8).lines().toList();
    for (int line = 1; line <= lines.size(); line++) {
      String text = lines.get(line - 1).strip();
      try {
        read(text.split("\\s+"), line, test);
      } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
        throw new UnreadableFileException(line, Proctor.TERMS.text("bad-line", Text.of(text)));
      }
    }
    return List.of(test);
  }

  private static void read(String[] words, int line, TestInputs test) {
    switch (words[0]) {
      case "" -> {}
      case SIGNATURE ->
          test.fields()
              .atLine(line)
              .set("borehole", words[1])
              .set("sample", words[2])
              .set("depth", METRE.of(Double.parseDouble(words[3])));
      case "MOULD" ->
          test.fields()
              .set("mould_volume", CM3.of(Double.parseDouble(words[1])))
              .set("mould_mass", GRAM.of(Double.parseDouble(words[2])));
      case "POINT" ->
          test.addRow("points")
              .atLine(line)
              .set("w", PERCENT.of(Double.parseDouble(words[1])))
              .set("mass", GRAM.of(Double.parseDouble(words[2])));
      default -> throw new IllegalArgumentException(words[0]);
    }
  }
}
