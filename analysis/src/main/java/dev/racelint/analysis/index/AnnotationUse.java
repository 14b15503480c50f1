package dev.racelint.analysis.index;

import java.util.List;

/**
 * An annotation on a class or member.
 *
 * @param values the strings that it is given
 */
public record AnnotationUse(String type, List<String> values) {}
