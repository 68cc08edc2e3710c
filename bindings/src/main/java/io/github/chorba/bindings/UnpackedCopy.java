package io.github.chorba.bindings;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Set;

/**
 * A short-lived copy of the bundled binary, for the dynamic linker to open.
 *
 * <p>Each load writes a new file in a folder that only this user can enter, and deletes it once
 * loaded. What a killed JVM or Windows leaves behind goes at a later load. Only that folder is ever
 * listed, never the temporary directory around it.
 */
final class UnpackedCopy implements AutoCloseable {
  /** A copy is in use for about a millisecond. */
  private static final long STALE_AFTER_MILLIS = 60_000;

  private static final String PREFIX = "libchorba-";

  private final Path file;
  private final boolean inOwnFolder;

  private UnpackedCopy(Path file, boolean inOwnFolder) {
    this.file = file;
    this.inOwnFolder = inOwnFolder;
  }

  static UnpackedCopy write(byte[] binary, Path temporaryDirectory, String suffix)
      throws IOException {
    Path folder = Files.createDirectories(temporaryDirectory).resolve(folderName());
    boolean usable = claim(folder);
    if (usable) {
      deleteStaleCopies(folder);
    } else {
      folder = Files.createTempDirectory(temporaryDirectory, "chorba-");
    }
    while (true) {
      Path file = folder.resolve(PREFIX + Long.toHexString(System.nanoTime()) + suffix);
      UnpackedCopy copy = new UnpackedCopy(file, !usable);
      try {
        Files.write(file, binary, CREATE_NEW);
        return copy;
      } catch (FileAlreadyExistsException sameNanosecond) {
        // Another JVM took this name. The clock gives a new one.
      } catch (IOException e) {
        copy.close();
        throw e;
      }
    }
  }

  static String folderName() {
    StringBuilder name = new StringBuilder("chorba-");
    for (char letter : System.getProperty("user.name", "").toCharArray()) {
      name.append(letter < 128 && Character.isLetterOrDigit(letter) ? letter : '_');
    }
    return name.toString();
  }

  /** Makes the folder, or checks that it is ours and private. False if someone planted it. */
  private static boolean claim(Path folder) throws IOException {
    boolean posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
    try {
      if (posix) {
        Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
      } else {
        Files.createDirectory(folder);
      }
      return true;
    } catch (FileAlreadyExistsException exists) {
      try {
        return Files.isDirectory(folder, NOFOLLOW_LINKS)
            && Files.getOwner(folder, NOFOLLOW_LINKS).equals(currentUser(folder))
            && (!posix
                || Files.readAttributes(folder, PosixFileAttributes.class, NOFOLLOW_LINKS)
                    .permissions()
                    .equals(ownerOnly));
      } catch (IOException unknownOwner) {
        return false;
      }
    }
  }

  private static UserPrincipal currentUser(Path folder) throws IOException {
    // A container's user often has no name to look up.
    Path self = Path.of("/proc/self");
    return Files.exists(self)
        ? Files.getOwner(self)
        : folder
            .getFileSystem()
            .getUserPrincipalLookupService()
            .lookupPrincipalByName(System.getProperty("user.name", ""));
  }

  private static void deleteStaleCopies(Path folder) {
    File[] copies = folder.toFile().listFiles();
    long staleBefore = System.currentTimeMillis() - STALE_AFTER_MILLIS;
    for (File copy : copies == null ? new File[0] : copies) {
      if (copy.getName().startsWith(PREFIX) && copy.lastModified() < staleBefore) {
        copy.delete();
      }
    }
  }

  Path file() {
    return file;
  }

  /** Windows refuses to delete a loaded library, which then goes as a stale copy. */
  @Override
  public void close() {
    file.toFile().delete();
    if (inOwnFolder) {
      file.toFile().getParentFile().delete();
    }
  }
}
