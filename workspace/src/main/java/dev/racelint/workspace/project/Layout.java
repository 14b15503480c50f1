package dev.racelint.workspace.project;

import dev.racelint.workspace.io.FileEntry;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the paths of a check stand for.
 *
 * @param classInputs class files and archives to analyze
 * @param libraries jars and class folders that the code depends on
 * @param contextRoots source folders nearby, to find the sources that the inputs refer to
 * @param buildClasses the class folders that the build writes
 * @param foreignClasses those of them that hold code from other languages than Java
 * @param sourceFolders where to look for the sources of class inputs
 * @param javaRelease the newest that a build file asks for, or 0
 */
public record Layout(
    List<JavaFile> sources,
    List<FileEntry> classInputs,
    List<Path> libraries,
    List<Path> contextRoots,
    List<Path> buildClasses,
    List<Path> foreignClasses,
    List<Path> sourceFolders,
    int javaRelease) {

  /** A source file with the encoding that its build declares. */
  public record JavaFile(FileEntry file, @Nullable Charset encoding) {}
}
