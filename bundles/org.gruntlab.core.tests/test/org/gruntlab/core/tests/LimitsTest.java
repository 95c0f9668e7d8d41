package org.gruntlab.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gruntlab.core.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files past each limit, read by a program that has 512 MB. */
class LimitsTest {
  private static final String SHEET =
      "method,direct-shear\n\nnormal_stress [kPa],shear_stress [kPa]\n";
  private static final String AGS = "\"GROUP\",\"PROJ\"\n\"HEADING\",\"PROJ_ID\"\n";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String SPREADSHEET =
      "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String METHOD_ROW =
      "<row r='1'><c t='inlineStr'><is><t>method</t></is></c><c t='inlineStr'><is><t>%s</t></is></c></row>";

  @TempDir private Path folder;
  private final Map<Path, String> expected = new LinkedHashMap<>();

  /** A part of a zip: so many times the body, between a head and a tail. */
  private record Part(String name, String head, String body, int times, String tail) {
    Part(String name, String text) {
      this(name, text, "", 0, "");
    }
  }

  @Test
  void textFiles() throws IOException {
    try (RandomAccessFile sparse =
        new RandomAccessFile(expect("huge.csv", Limit.INPUT_MEGABYTES).toFile(), "rw")) {
      sparse.setLength(Limit.INPUT_MEGABYTES.mostBytes() + 1L);
    }
    Files.writeString(expect("rows.csv", Limit.ROWS), SHEET + "1\n".repeat(24_000_000));
    Files.writeString(expect("returns.csv", Limit.ROWS), SHEET + "\r".repeat(5_000_000) + "1");
    Files.writeString(
        expect("line.csv", Limit.LINE_CHARACTERS), SHEET + " ".repeat(45_000_000) + "я");
    Files.writeString(
        expect("cells.csv", Limit.CELLS), SHEET + ("1,".repeat(99) + "я\n").repeat(240_000));
    Files.writeString(
        expect("columns.csv", Limit.COLUMNS), SHEET + "1,".repeat(Limit.COLUMNS.most()) + "1");
    Files.writeString(
        expect("cell.csv", Limit.CELL_CHARACTERS), SHEET + "\"" + "word\n".repeat(500_000) + "\"");
    Files.writeString(
        expect("cell.ags", Limit.CELL_CHARACTERS),
        AGS + "\"DATA\",\"" + "word\n".repeat(500_000) + "a\"");
    Files.writeString(
        expect("cells.ags", Limit.CELLS), AGS + ("DATA" + ",1".repeat(99) + "\n").repeat(60_000));
    Files.writeString(
        expect("logger.csv", ": read"),
        SHEET.replace("]\n", "]" + ",a,b,c,d,e,f,g,h\n")
            + ("100.25" + ",60.125".repeat(9) + "\n").repeat(100_000));
    assertAnswers();
  }

  @Test
  void workbooks() throws IOException {
    workbook(expect("sound.xlsx", "no-such-method"), "", METHOD_ROW.formatted("no-such-method"), 1);
    workbook(
        expect("bomb.xlsx", Limit.UNPACKED_WORKBOOK_MEGABYTES),
        "",
        " ".repeat(1 << 20),
        Limit.UNPACKED_WORKBOOK_MEGABYTES.most());
    workbook(expect("rows.xlsx", Limit.ROWS), "", "<row/>", Limit.ROWS.most() + 1);
    workbook(
        expect("cells.xlsx", Limit.CELLS), "", "<row>" + "<c/>".repeat(1_000) + "</row>", 5_001);
    workbook(
        expect("columns.xlsx", Limit.COLUMNS), "", "<row r='1'><c r='XFD1'><v>1</v></c></row>", 1);
    workbook(
        expect("cell.xlsx", Limit.CELL_CHARACTERS),
        "",
        METHOD_ROW.formatted("a".repeat(40_000)),
        1);
    workbook(expect("deep.xlsx", Limit.NESTING), "", "<a>", 1_000_000);
    Path outside = Files.writeString(expect("outside.csv", "error"), "direct-shear");
    workbook(
        expect("entity.xlsx", "damaged"),
        "<!DOCTYPE w [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]>",
        METHOD_ROW.formatted("&e;"),
        1);
    assertAnswers();
  }

  @Test
  void projects() throws IOException {
    try (RandomAccessFile sparse =
        new RandomAccessFile(expect("huge.gruntlab", Limit.PROJECT_MEGABYTES).toFile(), "rw")) {
      sparse.setLength(Limit.PROJECT_MEGABYTES.mostBytes() + 1L);
    }
    stateSize(
        project(expect("bomb.gruntlab", Limit.PROJECT_MEGABYTES), "", " ", 1),
        Limit.PROJECT_MEGABYTES.mostBytes() + 1);
    stateSize(
        project(expect("liar.gruntlab", "the checksum of “project.xmi”"), "", " ", 100_000), 1_000);
    project(expect("deep.gruntlab", "has no place"), "", "<boreholes>", 1_000_000);
    project(
        expect("greedy.gruntlab", "does not fit in"), "<elements name='", "a".repeat(1 << 20), 300);
    assertAnswers();
  }

  @Test
  void theManualStatesEachLimit() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("gruntlab.root"), "docs/project-file.md"));
    List<Integer> stated =
        Pattern.compile("(?m)^\\| [^|]+ \\| ([\\d,]+)( MB)? \\|$")
            .matcher(manual)
            .results()
            .map(row -> Integer.valueOf(row.group(1).replace(",", "")))
            .toList();
    assertEquals(Stream.of(Limit.values()).map(Limit::most).toList(), stated);
  }

  private Path expect(String name, Limit limit) {
    return expect(name, limit.exceeded().english());
  }

  private Path expect(String name, String answer) {
    expected.put(folder.resolve(name), answer);
    return folder.resolve(name);
  }

  private void assertAnswers() throws IOException {
    try (Child child = new Child(Child.command("read", folder.toString()))) {
      List<String> said = child.rest();
      expected.forEach(
          (file, answer) ->
              assertTrue(
                  said.stream()
                      .anyMatch(line -> line.startsWith(file.toString()) && line.contains(answer)),
                  () -> file + " in\n" + String.join("\n", said)));
    }
  }

  private static Path project(Path file, String head, String body, int times) throws IOException {
    return zip(
        file,
        new Part("format", "1"),
        new Part(
            "project.xmi",
            "<gruntlab:Project xmlns:gruntlab='urn:gruntlab:project:1' id='p'>" + head,
            body,
            times,
            "</gruntlab:Project>"));
  }

  /** Changes the unpacked size that a zip's index gives for its last part. */
  private static void stateSize(Path file, int bytes) throws IOException {
    byte[] zip = Files.readAllBytes(file);
    int record = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    Files.write(
        file,
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(record + 24, bytes).array());
  }

  private static void workbook(Path file, String prolog, String rows, int times)
      throws IOException {
    String relation =
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='r' Type='"
            + RELATIONS
            + "/%s' Target='%s'/></Relationships>";
    String type =
        "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
    zip(
        file,
        new Part(
            "[Content_Types].xml",
            "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + type.formatted("workbook", "sheet.main")
                + type.formatted("sheet", "worksheet")
                + "</Types>"),
        new Part("_rels/.rels", relation.formatted("officeDocument", "xl/workbook.xml")),
        new Part("xl/_rels/workbook.xml.rels", relation.formatted("worksheet", "sheet.xml")),
        new Part(
            "xl/workbook.xml",
            "<workbook xmlns='"
                + SPREADSHEET
                + "' xmlns:r='"
                + RELATIONS
                + "'><sheets><sheet name='a' sheetId='1' r:id='r'/></sheets></workbook>"),
        new Part(
            "xl/sheet.xml",
            prolog + "<worksheet xmlns='" + SPREADSHEET + "'><sheetData>",
            rows,
            times,
            "</sheetData></worksheet>"));
  }

  private static Path zip(Path file, Part... parts) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      zip.setLevel(1);
      for (Part part : parts) {
        zip.putNextEntry(new ZipEntry(part.name()));
        OutputStream text = new BufferedOutputStream(zip);
        text.write(part.head().getBytes(StandardCharsets.UTF_8));
        byte[] body = part.body().getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < part.times(); i++) {
          text.write(body);
        }
        text.write(part.tail().getBytes(StandardCharsets.UTF_8));
        text.flush();
      }
    }
    return file;
  }
}
