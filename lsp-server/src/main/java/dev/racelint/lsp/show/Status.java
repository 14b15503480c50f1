package dev.racelint.lsp.show;

import java.util.List;

/**
 * The state of the whole workspace, for a status bar.
 *
 * @param state {@code checking}, {@code ready} or {@code failed}
 * @param gaps what was not analyzed and why, a line each
 */
public record Status(String state, int findings, int classes, List<String> gaps) {}
