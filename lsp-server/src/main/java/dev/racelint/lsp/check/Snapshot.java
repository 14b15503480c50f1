package dev.racelint.lsp.check;

import dev.racelint.workspace.CheckResult;
import java.nio.file.Path;
import java.util.Map;

/** A finished check, with the buffers and settings that went into it. */
public record Snapshot(Map<Path, String> buffers, EditorSettings settings, CheckResult result) {}
