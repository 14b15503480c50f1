package dev.racelint.workspace.compile;

import dev.racelint.api.Skipped;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.repair.Stub;
import dev.racelint.workspace.source.SourceSummary;
import dev.racelint.workspace.source.Words;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The cache's form of a {@link Compiled}. The cache vouches that the bytes are intact. */
final class CompiledCodec {
  private CompiledCodec() {}

  static void write(Compiled file, DataOutputStream out) throws IOException {
    out.writeLong(file.sourceHash());
    out.writeUTF(file.summary().packageName());
    writeTexts(file.summary().types(), out);
    writeTexts(file.summary().imports(), out);
    file.summary().words().writeTo(out);
    file.mentions().writeTo(out);
    out.writeInt(file.classes().size());
    for (Map.Entry<String, byte[]> type : file.classes().entrySet()) {
      out.writeUTF(type.getKey());
      out.writeInt(type.getValue().length);
      out.write(type.getValue());
    }
    out.writeInt(file.shapes().size());
    for (ClassShape shape : file.shapes()) {
      out.writeUTF(shape.name());
      writeTexts(shape.supertypes(), out);
      out.writeLong(shape.header());
      out.writeInt(shape.members().size());
      for (Map.Entry<Integer, Long> member : shape.members().entrySet()) {
        out.writeInt(member.getKey());
        out.writeLong(member.getValue());
      }
    }
    out.writeInt(file.stubs().size());
    for (Map.Entry<String, Stub> stub : file.stubs().entrySet()) {
      writeTexts(List.of(stub.getKey(), stub.getValue().kind().name()), out);
      out.writeBoolean(stub.getValue().closeable());
      out.writeInt(stub.getValue().elements().size());
      for (Map.Entry<String, Boolean> element : stub.getValue().elements().entrySet()) {
        out.writeUTF(element.getKey());
        out.writeBoolean(element.getValue());
      }
    }
    out.writeInt(file.errors().size());
    for (InputError error : file.errors()) {
      out.writeInt(error.line());
      out.writeUTF(error.cause());
    }
    out.writeInt(file.skipped().size());
    for (Skipped skipped : file.skipped()) {
      out.writeUTF(skipped.subject());
      out.writeUTF(skipped.reason());
    }
    out.writeBoolean(file.lacksMembers());
  }

  static Compiled read(DataInputStream in) throws IOException {
    long sourceHash = in.readLong();
    SourceSummary summary =
        new SourceSummary(in.readUTF(), readTexts(in), readTexts(in), Words.readFrom(in));
    Words mentions = Words.readFrom(in);
    Map<String, byte[]> classes = new TreeMap<>();
    for (int count = in.readInt(); count > 0; count--) {
      String name = in.readUTF();
      byte[] bytes = new byte[in.readInt()];
      in.readFully(bytes);
      classes.put(name, bytes);
    }
    List<ClassShape> shapes = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      ClassShape shape =
          new ClassShape(in.readUTF(), readTexts(in), in.readLong(), new HashMap<>());
      for (int members = in.readInt(); members > 0; members--) {
        shape.members().put(in.readInt(), in.readLong());
      }
      shapes.add(shape);
    }
    Map<String, Stub> stubs = new TreeMap<>();
    for (int count = in.readInt(); count > 0; count--) {
      List<String> nameAndKind = readTexts(in);
      Stub stub =
          new Stub(Stub.Kind.valueOf(nameAndKind.get(1)), in.readBoolean(), new TreeMap<>());
      for (int elements = in.readInt(); elements > 0; elements--) {
        stub.elements().put(in.readUTF(), in.readBoolean());
      }
      stubs.put(nameAndKind.get(0), stub);
    }
    List<InputError> errors = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      errors.add(new InputError("", in.readInt(), in.readUTF()));
    }
    List<Skipped> skipped = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      skipped.add(new Skipped(Skipped.Kind.METHOD, in.readUTF(), in.readUTF()));
    }
    return new Compiled(
        sourceHash, summary, classes, shapes, mentions, stubs, errors, skipped, in.readBoolean());
  }

  private static void writeTexts(List<String> texts, DataOutputStream out) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeUTF(text);
    }
  }

  private static List<String> readTexts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      texts.add(in.readUTF());
    }
    return texts;
  }
}
