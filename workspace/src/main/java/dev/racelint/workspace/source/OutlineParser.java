package dev.racelint.workspace.source;

import java.util.ArrayList;
import java.util.List;

/** Finds the declarations in Java tokens, those of local and anonymous classes included. */
final class OutlineParser {
  /** Classes nested deeper than this are passed over, to spare the stack. */
  private static final int MAX_DEPTH = 200;

  private final Tokens tokens;
  private final List<Declaration> found = new ArrayList<>();
  private int depth;

  private OutlineParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** The declarations, each before those inside it. */
  static List<Declaration> parse(Tokens tokens) {
    OutlineParser parser = new OutlineParser(tokens);
    parser.members(0, tokens.size());
    return List.copyOf(parser.found);
  }

  /** Whether the token is the keyword of a type declaration. */
  static boolean startsType(Tokens tokens, int at) {
    if (!tokens.isWord(at + 1) || tokens.is(at - 1, ".")) {
      return false;
    }
    return tokens.is(at, "class")
        || tokens.is(at, "interface")
        || tokens.is(at, "enum")
        || (tokens.is(at, "record") && (tokens.is(at + 2, "(") || tokens.is(at + 2, "<")));
  }

  private void members(int from, int to) {
    if (depth < MAX_DEPTH) {
      depth++;
      int at = from;
      while (at < to) {
        at = member(at, to) + 1;
      }
      depth--;
    }
  }

  /** Reads the member that begins at a token and returns its last token. */
  private int member(int first, int limit) {
    if (tokens.is(first, "package") || tokens.is(first, "import")) {
      return find(first, limit, ";", ";");
    }
    List<String> suppressions = new ArrayList<>();
    int at = first;
    while (at < limit) {
      if (tokens.is(at, "@") && !tokens.is(at + 1, "interface")) {
        at = annotation(at, suppressions);
      } else if (startsType(tokens, at)) {
        return type(first, at, limit, suppressions);
      } else if (tokens.is(at, "<")) {
        at = closingAngle(at, limit);
      } else if (tokens.is(at, "(") || tokens.is(at, "{")) {
        int body = find(at, limit, "{", ";");
        int last = tokens.is(body, "{") ? tokens.closing(body) : body;
        add(Declaration.Kind.METHOD, tokens.is(at, "(") ? at - 1 : -1, first, last, suppressions);
        code(body, last);
        return last;
      } else if (tokens.is(at, "=") || tokens.is(at, ",") || tokens.is(at, ";")) {
        return at == first ? at : fields(first, at, limit, suppressions);
      }
      at++;
    }
    return limit;
  }

  private int type(int first, int keyword, int limit, List<String> suppressions) {
    int open = find(keyword, limit, "{", "{");
    int close = tokens.closing(open);
    add(Declaration.Kind.CLASS, keyword + 1, first, close, suppressions);
    if (tokens.is(keyword, "record")) {
      int header = find(keyword, open, "(", "(");
      components(header + 1, tokens.closing(header));
    }
    members(tokens.is(keyword, "enum") ? constants(open + 1, close) : open + 1, close);
    return close;
  }

  private void components(int from, int to) {
    List<String> suppressions = new ArrayList<>();
    int first = from;
    for (int at = from; at <= to; at++) {
      if (tokens.is(at, "@")) {
        at = annotation(at, suppressions);
      } else if (tokens.is(at, "<")) {
        at = closingAngle(at, to);
      } else if (at > first && (at == to || tokens.is(at, ","))) {
        add(Declaration.Kind.FIELD, at - 1, first, at - 1, suppressions);
        suppressions.clear();
        first = at + 1;
      }
    }
  }

  /** Reads an enum's constants and returns the token after them. */
  private int constants(int from, int limit) {
    int end = find(from, limit, ";", ";");
    List<String> suppressions = new ArrayList<>();
    for (int at = from; at < end; at++) {
      if (tokens.is(at, "@")) {
        at = annotation(at, suppressions);
      } else if (tokens.isWord(at)) {
        int next = find(at, end, ",", ",");
        add(Declaration.Kind.FIELD, at, at, next - 1, suppressions);
        suppressions.clear();
        int body = find(at, next, "{", "{");
        code(at, body);
        if (body < next) {
          anonymous(body, body);
        }
        at = next;
      }
    }
    return end + 1;
  }

  private int fields(int first, int afterName, int limit, List<String> suppressions) {
    int last = find(afterName, limit, ";", ";");
    int name = afterName - 1;
    while (tokens.is(name, "]") || tokens.is(name, "[")) {
      name--;
    }
    add(Declaration.Kind.FIELD, name, first, last, suppressions);
    for (int at = afterName; at < last; at++) {
      if (tokens.opens(at)) {
        at = tokens.closing(at);
      } else if (tokens.is(at, "<") && (tokens.is(at - 1, ".") || startsUpperCase(at + 1))) {
        int close = closingAngle(at, last);
        at = close < last ? close : at;
      } else if (tokens.is(at, ",") && tokens.isWord(at + 1)) {
        add(Declaration.Kind.FIELD, at + 1, first, last, suppressions);
      }
    }
    code(afterName, last);
    return last;
  }

  /** Looks for classes among statements and expressions. */
  private void code(int from, int to) {
    int statement = from;
    for (int at = from; at < to; at++) {
      if (tokens.is(at, "@") && !tokens.is(at + 1, "interface")) {
        at = annotation(at, new ArrayList<>());
      } else if (startsType(tokens, at)) {
        at = Math.max(at, member(statement, to));
      } else if (tokens.is(at, "{") && tokens.is(at - 1, ")")) {
        int creation = creationBefore(tokens.opening(at - 1));
        at = creation < 0 ? at : anonymous(creation, at);
      }
      if (tokens.is(at, ";") || tokens.is(at, "{") || tokens.is(at, "}") || tokens.is(at, ":")) {
        statement = at + 1;
      }
    }
  }

  /** The {@code new} that an argument list belongs to, or -1. */
  private int creationBefore(int arguments) {
    for (int at = arguments - 1; at >= 0; at--) {
      if (tokens.is(at, "new")) {
        return at;
      }
      if (!tokens.isWord(at) && !".<>,?[]@".contains(tokens.get(at))) {
        break;
      }
    }
    return -1;
  }

  private int anonymous(int first, int open) {
    int close = tokens.closing(open);
    add(Declaration.Kind.CLASS, -1, first, close, List.of());
    members(open + 1, close);
    return close;
  }

  /** Reads an annotation and returns its last token. */
  private int annotation(int sign, List<String> suppressions) {
    int name = sign + 1;
    while (tokens.is(name + 1, ".")) {
      name += 2;
    }
    int last = tokens.is(name + 1, "(") ? tokens.closing(name + 1) : name;
    if (tokens.is(name, "SuppressWarnings")) {
      for (int at = name; at < last; at++) {
        String token = tokens.get(at);
        if (token.length() > 2 && token.startsWith("\"")) {
          suppressions.add(token.substring(1, token.length() - 1));
        }
      }
    }
    return last;
  }

  /** The first of two tokens outside brackets, or the limit. */
  private int find(int from, int limit, String one, String other) {
    int at = from;
    while (at < limit && !tokens.is(at, one) && !tokens.is(at, other)) {
      at = (tokens.opens(at) ? tokens.closing(at) : at) + 1;
    }
    return Math.min(at, limit);
  }

  private int closingAngle(int open, int limit) {
    int nesting = 0;
    for (int at = open; at < limit; at++) {
      nesting += tokens.is(at, "<") ? 1 : tokens.is(at, ">") ? -1 : 0;
      if (nesting == 0) {
        return at;
      }
    }
    return limit;
  }

  private boolean startsUpperCase(int at) {
    return tokens.isWord(at) && Character.isUpperCase(tokens.get(at).charAt(0));
  }

  private void add(Declaration.Kind kind, int name, int first, int last, List<String> strings) {
    int start = tokens.start(first);
    int nameStart = name < 0 ? start : tokens.start(name);
    found.add(
        new Declaration(
            kind, tokens.get(name), nameStart, start, tokens.end(last), List.copyOf(strings)));
  }
}
