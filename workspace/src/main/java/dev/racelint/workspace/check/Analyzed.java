package dev.racelint.workspace.check;

import dev.racelint.api.Report;
import dev.racelint.workspace.compile.SourceClasses;
import dev.racelint.workspace.locate.ClassIndex;
import java.util.List;

/**
 * One program after analysis.
 *
 * @param compiled the sources that were asked for, without those compiled as dependencies
 */
public record Analyzed(Report report, ClassIndex classes, List<SourceClasses> compiled) {}
