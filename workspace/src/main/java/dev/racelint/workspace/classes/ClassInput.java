package dev.racelint.workspace.classes;

import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;

/**
 * The classes in one class file or archive.
 *
 * @param libraries the jars packed inside it
 * @param messages what could not be read
 */
public record ClassInput(
    FileEntry file, List<NamedClass> classes, List<Archive> libraries, Messages messages) {

  /** Reads a file as a class or, failing that and unless its name says class, as an archive. */
  public static ClassInput read(FileEntry file, FileView files) {
    ClassInput input = new ClassInput(file, new ArrayList<>(), new ArrayList<>(), new Messages());
    if (!file.extension().equals("class")) {
      input.addArchive(new Archive(file.path()));
    } else if (ArchiveLayout.isCode(file.name())) {
      try {
        input.addClass(file.path().toString(), files.read(file));
      } catch (IOException e) {
        input.messages.error(file.path(), e);
      }
    }
    return input;
  }

  private void addArchive(Archive archive) {
    try {
      ArchiveLayout layout = ArchiveLayout.of(archive);
      for (ZipEntry entry : layout.classes().values()) {
        String origin = archive.origin() + "!/" + entry.getName();
        try {
          addClass(origin, archive.read(entry));
        } catch (IOException e) {
          messages.error(origin, e);
        }
      }
      layout.libraries().forEach(entry -> libraries.add(archive.nested(entry)));
      layout.parts().forEach(entry -> addArchive(archive.nested(entry)));
    } catch (IOException e) {
      messages.error(archive.origin(), e);
    } finally {
      archive.release();
    }
  }

  private void addClass(String origin, byte[] bytes) {
    if (!ClassBytes.hasMagic(bytes)) {
      messages.error(origin, bytes.length == 0 ? "the file is empty" : "not a class file");
    } else if (ClassBytes.name(bytes) == null) {
      messages.error(origin, "the class file is truncated or damaged");
    } else {
      classes.add(NamedClass.of(origin, bytes));
    }
  }
}
