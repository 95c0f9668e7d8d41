package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gruntlab.io.table.BareTable;
import org.gruntlab.io.table.TableMapping;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Published files, read as they are: an АСИС log with its author's step ends, a GDS workbook
 * published by J. Serrano, and the Karlsruhe fine sand database of Wichtmann and Triantafyllidis.
 */
class RealTablesTest {
  private Laboratory lab;

  @BeforeEach
  void open(@TempDir Path folder) {
    lab = new Laboratory(folder);
  }

  @Test
  void asisStepEnds() throws Exception {
    Checked test = lab.run("", Folders.realData("oedometer/asis-compression.log"));
    assertArrayEquals(
        new double[] {0.05014, 0.09940, 0.19881, 0.29953},
        DoubleStream.of(test.column("steps", "pressure")).filter(value -> value > 0).toArray(),
        5e-6);
    assertArrayEquals(
        new double[] {0.01763, 0.02581, 0.03421, 0.03987},
        DoubleStream.of(test.column("steps", "strain")).filter(value -> value > 0).toArray(),
        5e-6);
  }

  @ParameterizedTest
  @CsvSource({"1, 32.76, 2.71", "21, 40.39, 12.60"})
  void karlsruheDrained(int first, double phi, double cohesion) throws Exception {
    lab.run(
            "as triaxial\\join yes\\set scheme=CD\\map axial_strain=eps1\\map volumetric_strain=epsv\\map deviator=q\\map mean_stress=p",
            IntStream.range(first, first + 5)
                .mapToObj(n -> Folders.realData("triaxial/karlsruhe/TMD" + n + ".dat"))
                .toArray(Path[]::new))
        .assertValue("phi", phi, 0.005, "deg")
        .assertValue("c", cohesion, 0.005, "kPa");
  }

  @ParameterizedTest
  @CsvSource({
    "triaxial/karlsruhe/TMU-MT2.dat, 8, kPa",
    "oedometer/karlsruhe-OE1.dat, 3, -",
    "oedometer/karlsruhe-OE12.dat, 3, -",
    "triaxial/mafra-cu/cisalhamento_cp1.csv, 4, kPa",
    "oedometer/pysigmap-testData.xlsx, 3, ''",
    "consolidation/groundhog-load-step.csv, 2, mm"
  })
  void otherTablesAreFound(String file, int columns, String lastUnit) throws Exception {
    BareTable table = BareTable.read(Folders.realData(file), TableMapping.NONE);
    assertEquals(
        List.of(1, columns, lastUnit),
        List.of(table.headerLine(), table.columns().size(), table.columns().getLast().unit()));
  }

  @Test
  void gdsPeakFromTheRawChannels() throws Exception {
    Checked test =
        lab.run(
            "as triaxial\\where Stage Number=3\\set scheme=CU\\set diameter [mm]=50\\set height [mm]=100\\set net_force=yes"
                + "\\set consolidation_settlement [mm]=2.0518\\set consolidation_volume_change [mm3]=4323.5"
                + "\\map cell_pressure [kPa]=Radial Pressure\\map axial_force [kN]=Load Cell\\map pore_pressure [kPa]=Pore Pressure\\map axial_gauge [mm]=Axial Displacement",
            Folders.realData("triaxial/gds-cu-10m.xlsx"));
    assertEquals(60.35, 1000 * test.column("failures", "deviator")[0], 0.03);
    assertEquals(28.10, 1000 * test.column("failures", "effective_cell_pressure")[0], 0.005);
    // The log's 3.67 % counts from before consolidation.
    assertEquals((3.67 - 2.0518) / 97.9482, test.column("failures", "axial_strain")[0], 1e-4);
  }
}
