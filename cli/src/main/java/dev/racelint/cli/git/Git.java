package dev.racelint.cli.git;

import dev.racelint.cli.CommandFailure;
import dev.racelint.cli.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/**
 * Runs git. It keeps the caller's folder and variables, because in a hook they may name a temporary
 * index by a relative path.
 */
final class Git {
  private final Path folder;
  private final Map<String, String> environment;

  Git(Console console) {
    this.folder = console.folder().toAbsolutePath();
    this.environment = console.environment();
  }

  /** The path that {@code git rev-parse} prints for these arguments. */
  Path path(String... args) {
    List<String> command = new ArrayList<>(List.of("rev-parse"));
    command.addAll(List.of(args));
    String line = text(run(new byte[0], command));
    return folder.resolve(line.substring(0, Math.max(0, line.length() - 1)));
  }

  /** The output's parts, each of which ends in {@code separator}. */
  List<String> records(char separator, String... args) {
    String output = text(run(new byte[0], List.of(args)));
    return Arrays.stream(output.split(String.valueOf(separator)))
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /** The contents of objects, in the order of their ids. */
  List<byte[]> contents(List<String> ids) {
    if (ids.isEmpty()) {
      return List.of();
    }
    byte[] request = (String.join("\n", ids) + "\n").getBytes(StandardCharsets.US_ASCII);
    byte[] output = run(request, List.of("cat-file", "--batch"));
    List<byte[]> contents = new ArrayList<>();
    int position = 0;
    for (String id : ids) {
      int end = position;
      while (output[end] != '\n') {
        end++;
      }
      String header = text(Arrays.copyOfRange(output, position, end));
      if (!header.startsWith(id + " blob ")) {
        throw new CommandFailure("git cannot read an object: " + header);
      }
      int size = Integer.parseInt(header.substring(header.lastIndexOf(' ') + 1));
      contents.add(Arrays.copyOfRange(output, end + 1, end + 1 + size));
      position = end + size + 2;
    }
    return contents;
  }

  private byte[] run(byte[] input, List<String> args) {
    List<String> command = new ArrayList<>(List.of("git", "--no-optional-locks"));
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      Future<byte[]> output = inBackground(() -> drain(process.getInputStream()));
      Future<byte[]> errors = inBackground(() -> drain(process.getErrorStream()));
      try (OutputStream in = process.getOutputStream()) {
        in.write(input);
      }
      if (process.waitFor() != 0) {
        throw new CommandFailure("git: " + text(errors.get()).strip().replace('\n', ' '));
      }
      return output.get();
    } catch (IOException e) {
      throw new CommandFailure("cannot run git", e);
    } catch (ExecutionException e) {
      throw new IllegalStateException("cannot read from git", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for git", e);
    }
  }

  private static Future<byte[]> inBackground(Callable<byte[]> work) {
    FutureTask<byte[]> task = new FutureTask<>(work);
    new Thread(task, "racelint-git").start();
    return task;
  }

  private static byte[] drain(InputStream stream) throws IOException {
    try (stream) {
      return stream.readAllBytes();
    }
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
