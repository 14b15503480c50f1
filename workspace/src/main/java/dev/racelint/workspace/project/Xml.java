package dev.racelint.workspace.project;

import dev.racelint.workspace.io.TextDecoder;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element with its text and child elements. */
record Xml(String name, String text, List<Xml> children) {
  private static final Xml ABSENT = new Xml("", "", List.of());

  /** Parses a document without following its DTD or external entities. */
  static Xml parse(byte[] bytes) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Maven accepts HTML's entities, such as &oslash; in an author's name.
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    try {
      XMLStreamReader reader =
          factory.createXMLStreamReader(new StringReader(TextDecoder.decode(bytes).strip()));
      Deque<List<Xml>> open = new ArrayDeque<>();
      open.push(new ArrayList<>());
      StringBuilder text = new StringBuilder();
      while (reader.hasNext()) {
        reader.next();
        if (reader.isStartElement()) {
          open.push(new ArrayList<>());
          text.setLength(0);
        } else if (reader.isCharacters()) {
          text.append(reader.getText());
        } else if (reader.isEndElement()) {
          List<Xml> children = open.pop();
          open.element().add(new Xml(reader.getLocalName(), text.toString().strip(), children));
          text.setLength(0);
        }
      }
      return open.element().get(0);
    } catch (XMLStreamException | RuntimeException e) {
      throw new IOException(
          "not valid XML: " + String.valueOf(e.getMessage()).replace('\n', ' '), e);
    }
  }

  /** The first element down a path of names; an empty one if there is none. */
  Xml child(String... path) {
    Xml at = this;
    for (String step : path) {
      Xml next = ABSENT;
      for (Xml child : at.children) {
        if (child.name.equals(step)) {
          next = child;
          break;
        }
      }
      at = next;
    }
    return at;
  }

  String textOf(String... path) {
    return child(path).text;
  }
}
