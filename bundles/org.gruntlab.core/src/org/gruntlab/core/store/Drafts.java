package org.gruntlab.core.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The hidden files in which new content is written, and which a killed program leaves behind. */
final class Drafts {
  private static final String PREFIX = ".gruntlab-";
  private static final String SUFFIX = ".tmp";
  private static final Duration SURELY_ABANDONED = Duration.ofDays(1);
  private static final Set<Path> SWEPT_FOLDERS = ConcurrentHashMap.newKeySet();

  private Drafts() {}

  /** A new name for a draft of this file. */
  static Path of(Path file) {
    return file.resolveSibling(prefix(file) + UUID.randomUUID() + SUFFIX);
  }

  /** Deletes every draft of a file. Only the holder of its lock knows that none is in use. */
  static void sweep(Path file) {
    delete(file.getParent(), prefix(file), Instant.MAX);
  }

  /** Deletes the old drafts of any file, when a folder is first written to. */
  static void sweepOld(Path folder) {
    if (SWEPT_FOLDERS.add(folder)) {
      delete(folder, PREFIX, Instant.now().minus(SURELY_ABANDONED));
    }
  }

  /** The name itself could make the draft's too long. */
  private static String prefix(Path file) {
    byte[] name = file.getFileName().toString().getBytes(StandardCharsets.UTF_8);
    return PREFIX + Sha256.of(name).substring(0, 16) + "-";
  }

  private static void delete(Path folder, String prefix, Instant writtenBefore) {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, prefix + "*" + SUFFIX)) {
      for (Path draft : drafts) {
        if (Files.getLastModifiedTime(draft).toInstant().isBefore(writtenBefore)) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A draft that stays does no harm, and must not stop a save.
    }
  }
}
